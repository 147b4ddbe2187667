import type { AnyUnion } from "@polyenum/core";
import {
  isObject,
  once,
  type Rule,
  refusalOf,
  typed,
  unionRule,
  valueAt,
  variantsOf,
} from "@polyenum/core/adapter";
import * as v from "valibot";
import { described, EXPORTED } from "./described.ts";
import { enumOf } from "./enum-of.ts";
import { foreignSchema } from "./foreign-schema.ts";
import { isValibot, nativeRule } from "./native-rule.ts";
import { runRule, withRun } from "./rule-schema.ts";
import type { Api } from "./types.ts";

/**
 * Checks whether core can write the JSON Schema of a whole tagged union. Core cannot if a field has
 * no Standard JSON Schema, as is the case for an ordinary valibot schema.
 */
function coreDescribes(rule: Rule): boolean {
  try {
    rule.jsonSchema?.(EXPORTED);
    return true;
  } catch (error) {
    // Only the error for a field that core cannot describe has a `cause`. For any other error the
    // result is true, so that exporting the schema calls core again and the user sees the error.
    return !(error instanceof Error && error.cause);
  }
}

/**
 * Creates the `v.lazy` schema for a recursive field.
 *
 * valibot's JSON Schema exporter adds a definition for every `v.lazy` that it meets. If core writes
 * the JSON Schema of the whole tagged union (`isDescribed`), those definitions would be unused. In
 * that case, the `pipe` property, which the exporter reads, holds a `v.any` that parses in the same
 * way.
 */
function lazySchema(get: () => v.GenericSchema, isDescribed: () => boolean): v.GenericSchema {
  const lazy = v.lazy(once(get));
  const closed = withRun(v.any(), ({ value }, config) => lazy["~run"]({ value }, config));
  return Object.defineProperty({ ...lazy }, "pipe", {
    enumerable: true,
    get: () => [isDescribed() ? closed : lazy],
  });
}

/**
 * Wraps a tagged union's rule so that invalid fields stay in the result. Core leaves them out, but
 * `v.partialCheck` may need to read the valid parts of an invalid field.
 */
const keepingParts = (rule: Rule): Pick<Rule, "decode"> => ({
  decode(input, faults, config) {
    const output = rule.decode(input, faults, config);
    if (faults.length === 0 || !isObject(output)) return output;
    const refused = faults.flatMap(({ kind, path: [key, ...below], received }) => {
      if (key === undefined) return [];
      return [[key, kind === "native" && below.length === 0 ? received : valueAt(input, [key])]];
    });
    return { ...Object.fromEntries(refused), ...output };
  },
});

function createSchema(U: AnyUnion): v.GenericSchema {
  const rule = unionRule(U, (field) => (isValibot(field) ? nativeRule(field) : undefined));
  const parsing = keepingParts(rule);
  const isDescribed = once(() => coreDescribes(rule));
  const options = variantsOf<v.GenericSchema>(U, {
    enum: enumOf,
    union: schemaOf,
    lazy: (get) => lazySchema(get, isDescribed),
    other: (field, check, label) =>
      isValibot(field) ? field : foreignSchema(field, check, label, isDescribed),
  }).map(({ tag, fields }) => v.object({ [U.tag]: enumOf(tag), ...fields }));

  const { message } = refusalOf(U.tags);
  const variant = v.variant(U.tag, options, message && ((issue) => message(issue.input)));
  const runOptions = variant["~run"];
  withRun(variant, function (dataset, config) {
    if (this.options === options) return runRule(parsing, dataset, config);
    // Different `options` mean that a tool has copied this schema and replaced its variants, for
    // example to coerce form text. The new variants accept only objects, so the rule first expands
    // a bare tag such as `"dot"` into `{ type: "dot" }`.
    const tagged = isObject(dataset.value) ? dataset : runRule(rule, dataset, config);
    return tagged.issues ? tagged : runOptions.call(this, { value: tagged.value }, config);
  });

  return described(variant, {
    jsonSchema(context) {
      // valibot exports a `v.variant` as a `oneOf`. That key is cleared explicitly, because core's
      // JSON Schema may use `anyOf` and would then not overwrite it.
      return isDescribed() ? { oneOf: undefined, ...rule.jsonSchema?.(context) } : {};
    },
  });
}

// Each tagged union gets only one schema. Tools that walk a recursive schema stop when they meet
// the same object again, so they would never stop if each level were a new object.
const schemas = /* @__PURE__ */ new WeakMap<AnyUnion, v.GenericSchema>();

function schemaOf(U: AnyUnion): v.GenericSchema {
  const schema = schemas.get(U) ?? createSchema(U);
  schemas.set(U, schema);
  return schema;
}

/**
 * Creates a valibot schema for a tagged union that was made with `defineUnion`.
 *
 * The schema picks the variant by its tag, and reports only that variant's issues.
 *
 * @example
 * const Shape = defineUnion({ circle: { radius: v.number() }, dot: {} });
 * v.parse(unionOf(Shape), { type: "circle", radius: 2 }); // => { type: "circle", radius: 2 }
 * v.parse(unionOf(Shape), "dot"); // => { type: "dot" }
 */
export const unionOf: Api["unionOf"] = (U) => typed(schemaOf(U));
