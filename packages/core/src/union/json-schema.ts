import type { JsonSchema } from "../base/standard.ts";
import { replaceOptions } from "../enum/derive.ts";
import type { AnyEnum } from "../enum/types.ts";
import { describeAsOf } from "../enum/wire.ts";
import { describeEnum } from "../rules/enum-rule.ts";
import { type Fault, isTerse, type JsonContext } from "../rules/rule.ts";
import { nameSubject } from "../rules/subject.ts";
import { oneMember } from "../rules/tag-enum.ts";
import { fieldLabel, isEnum, isLazy, isUnion, resolve } from "./fields.ts";
import { foreignRule } from "./foreign-rule.ts";
import { hasLocalRef, inlined, rebase } from "./references.ts";
import type { AnyUnion, Field } from "./types.ts";

// A `$ref` into the union's JSON Schema starts with this placeholder, which becomes "#" at the end.
// Until then, "#" means the root of a single field's JSON Schema, and `describeField` rewrites it.
const ROOT = "polyenum:root";
// This limit stops an endless recursion. A function that defines a union, and calls itself inside
// `lazy`, creates a new union at every level, and each would need its own item in `$defs`.
const MOST_DEFINITIONS = 200;

/**
 * A `JsonContext` plus any options of the library that exports the JSON Schema. Those options are
 * passed on to each field's validator.
 */
interface FieldContext extends JsonContext {
  readonly libraryOptions?: Readonly<Record<string, unknown>>;
}

interface Document {
  readonly defsKey: string;
  readonly defs: Record<string, JsonSchema>;
  readonly refs: Map<AnyUnion, string>;
}

// While a union's JSON Schema is being built, this holds its `$defs`. A field such as
// `z.array(unionOf(Tree))` calls `unionJsonSchema` again in the middle of that work. Validators do
// not pass any context along, so the nested call finds the `$defs` here.
let open: Document | undefined;

/**
 * Adds a definition to the `$defs` or `definitions` of the JSON Schema that is being built, and
 * returns a `$ref` to it. `describe` builds the definition, and receives the reference so that the
 * definition can refer to itself.
 */
function define(
  { defs, defsKey }: Document,
  label: string,
  describe: (ref: string) => JsonSchema,
): JsonSchema {
  const count = Object.keys(defs).length;
  if (count >= MOST_DEFINITIONS)
    throw new TypeError(`The ${label} makes a new union at each level, so it has no JSON Schema`);
  const key = `schema${count}`;
  const $ref = `${ROOT}/${defsKey}/${key}`;
  defs[key] = {};
  defs[key] = describe($ref);
  return { $ref };
}

function refer(U: AnyUnion, label: string, context: JsonContext, document: Document): JsonSchema {
  const $ref = document.refs.get(U);
  if ($ref) return { $ref };
  return define(document, label, (ref) => {
    document.refs.set(U, ref);
    return describeVariants(U, context, document);
  });
}

function describeField(
  given: Field,
  label: string,
  context: FieldContext,
  document: Document,
): JsonSchema {
  const field = resolve(given, label);
  if (isEnum(field)) return describeEnum(nameSubject(field), context);
  if (isUnion(field)) {
    return isLazy(given)
      ? refer(field, label, context, document)
      : describeVariants(field, context, document);
  }
  const convert = "~standard" in field ? field["~standard"].jsonSchema?.[context.io] : undefined;
  try {
    if (!convert) throw new Error("it is no Standard JSON Schema");
    const { $schema: _, ...json } = convert({
      target: context.target,
      libraryOptions: { ...context.libraryOptions, style: context.style },
    });
    return hasLocalRef(json) && !json.$id
      ? define(document, label, (ref) => rebase(json, "#", ref))
      : json;
  } catch (cause) {
    const message = `The ${label} has no JSON Schema: ${cause instanceof Error ? cause.message : cause}`;
    // The TypeBox adapter asks for the `"uncoerced"` style whenever it builds a schema, so throwing
    // for that style would make the union unusable there. `{ not: {} }` is returned instead, which
    // makes Ajv refuse any data for this field.
    if (context.style === "uncoerced") return { not: {}, description: message };
    throw new TypeError(message, { cause });
  }
}

function isRequired(given: Field, label: string, { io }: JsonContext): boolean {
  const field = resolve(given, label);
  const faults: Fault[] = [];
  const output = foreignRule(field, label).decode(undefined, faults);
  return faults.length > 0 || (io === "output" && output !== undefined);
}

/**
 * Checks whether a union's `tags` enum, or any field that is an enum, has the `describeAs` option.
 * The options `annotate` and `id` count too, because they imply `describeAs`. Nested unions and
 * `lazy` fields are not searched.
 *
 * @example
 * const Priority = defineEnum({ low: 0, high: 1 }, { describeAs: "name" });
 * isDescribed(defineUnion({ alert: { priority: Priority } })); // => true
 * isDescribed(defineUnion({ ping: {} })); // => false
 */
export function isDescribed({ tags, variants }: AnyUnion): boolean {
  const fields = Object.values(variants).flatMap(Object.values<Field>);
  return [tags, ...fields].some((field) => isEnum(field) && describeAsOf(field.options));
}

/**
 * Returns the enum of tags to use in the JSON Schema. If an enum field has `describeAs` and the
 * tags do not, the tags get `describeAs: "name"`, so that they too list one spelling per member.
 */
function describedTags(U: AnyUnion): AnyEnum {
  const { tags } = U;
  return isDescribed(U) && !describeAsOf(tags.options)
    ? replaceOptions(tags, { describeAs: "name" })
    : tags;
}

function describeVariants(U: AnyUnion, context: JsonContext, document: Document): JsonSchema {
  const tags = describedTags(U);
  // With `describeAs`, the JSON Schema has to suit the strict mode of language model APIs, which
  // accepts `anyOf` but not `oneOf`, and requires `additionalProperties: false` on every object.
  const isStrict = describeAsOf(tags.options) !== undefined && context.style !== "uncoerced";
  const branches = Object.entries(U.variants).flatMap(([name, fields]): JsonSchema[] => {
    const { title: _, ...tag } = describeEnum(nameSubject(oneMember(tags, name)), context);
    const entries = Object.entries(fields);
    const properties = entries.map(([key, field]) => [
      key,
      describeField(field, fieldLabel(name, key), context, document),
    ]);
    const required = entries.filter(([key, field]) =>
      isRequired(field, fieldLabel(name, key), context),
    );
    const object = {
      type: "object",
      properties: Object.fromEntries([[U.tag, tag], ...properties]),
      required: [U.tag, ...required.map(([key]) => key)],
      ...(isStrict && { additionalProperties: false }),
    };
    return entries.length > 0 || isTerse(nameSubject(tags), context) ? [object] : [object, tag];
  });
  return isStrict ? { anyOf: branches } : { oneOf: branches };
}

/**
 * Returns a union's JSON Schema, which has a `oneOf` or `anyOf` of the variants and uses `$ref` for
 * recursion.
 */
export function unionJsonSchema(U: AnyUnion, context: JsonContext): JsonSchema {
  if (open) return refer(U, "union", context, open);
  const defsKey = context.target === "draft-07" ? "definitions" : "$defs";
  const document: Document = { defsKey, defs: {}, refs: new Map([[U, ROOT]]) };
  open = document;
  try {
    const json = describeVariants(U, context, document);
    if (Object.keys(document.defs).length > 0) json[defsKey] = document.defs;
    const whole = rebase(json, ROOT, "#");
    // OpenAPI 3.0 does not allow definitions inside a schema, so each reference is replaced by its
    // target. That is impossible for a recursive union, which keeps its references.
    return context.target === "openapi-3.0" ? (inlined(whole) ?? whole) : whole;
  } finally {
    open = undefined;
  }
}

/**
 * Returns a union's JSON Schema for a caller that uses core directly, without an adapter. Throws
 * for a recursive union in OpenAPI 3.0, where the result would be an invalid document.
 */
export function standaloneJsonSchema(U: AnyUnion, context: JsonContext): JsonSchema {
  const json = unionJsonSchema(U, context);
  if (context.target === "openapi-3.0" && hasLocalRef(json)) {
    throw new TypeError(
      'OpenAPI 3.0 cannot describe a recursive union in one schema: use the target "openapi-3.1"',
    );
  }
  return json;
}
