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

// Stands for the root while a field's own references, which also start with "#", are moved.
const ROOT = "polyenum:root";
// A generic union that calls itself in `lazy` makes new unions for ever.
const MOST_DEFINITIONS = 200;

/** A `JsonContext` with the exporter's own options, which the fields' validators are given too. */
interface FieldContext extends JsonContext {
  readonly libraryOptions?: Readonly<Record<string, unknown>>;
}

interface Document {
  readonly defsKey: string;
  readonly defs: Record<string, JsonSchema>;
  readonly refs: Map<AnyUnion, string>;
}

// A field's validator may ask for a union's schema while that union is being described, and no
// validator hands a context on, so the document is kept here.
let open: Document | undefined;

/** Adds a definition. `describe` gets its reference, as it may refer to itself. */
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
    // A TypeBox schema must be built all the same. Ajv then refuses what it cannot check.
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

/** Whether a union's tags, or one of its own enum fields, have `describeAs`. */
export function isDescribed({ tags, variants }: AnyUnion): boolean {
  const fields = Object.values(variants).flatMap(Object.values<Field>);
  return [tags, ...fields].some((field) => isEnum(field) && describeAsOf(field.options));
}

/** The tags. They are described by name if they do not say, but an enum field has `describeAs`. */
function describedTags(U: AnyUnion): AnyEnum {
  const { tags } = U;
  return isDescribed(U) && !describeAsOf(tags.options)
    ? replaceOptions(tags, { describeAs: "name" })
    : tags;
}

function describeVariants(U: AnyUnion, context: JsonContext, document: Document): JsonSchema {
  const tags = describedTags(U);
  // The strict modes of language models take only `anyOf`, and only closed objects.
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

/** A union's JSON Schema: a `oneOf`, with `$ref` for recursion. */
export function unionJsonSchema(U: AnyUnion, context: JsonContext): JsonSchema {
  if (open) return refer(U, "union", context, open);
  const defsKey = context.target === "draft-07" ? "definitions" : "$defs";
  const document: Document = { defsKey, defs: {}, refs: new Map([[U, ROOT]]) };
  open = document;
  try {
    const json = describeVariants(U, context, document);
    if (Object.keys(document.defs).length > 0) json[defsKey] = document.defs;
    const whole = rebase(json, ROOT, "#");
    // OpenAPI 3.0 has no place for definitions inside a schema.
    return context.target === "openapi-3.0" ? (inlined(whole) ?? whole) : whole;
  } finally {
    open = undefined;
  }
}

/** The same, for a caller who asked core itself. It throws rather than give an invalid document. */
export function standaloneJsonSchema(U: AnyUnion, context: JsonContext): JsonSchema {
  const json = unionJsonSchema(U, context);
  if (context.target === "openapi-3.0" && hasLocalRef(json)) {
    throw new TypeError(
      'OpenAPI 3.0 cannot describe a recursive union in one schema: use the target "openapi-3.1"',
    );
  }
  return json;
}
