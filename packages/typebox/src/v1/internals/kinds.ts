// TypeBox 1.x validates with a schema's keywords. But to create, clean or convert a value, or to
// compare two schemas, it looks at the schema's kind (the hidden `~kind` key). This file builds the
// kinds of polyenum schemas. A schema that casts cannot use the kind `Enum`, because `Decode`
// converts input before validating it. For an enum such as `{ pending: 0 }`, it would turn `null`
// into 0 and accept it as "pending".
import type { JsonSchema, Value } from "@polyenum/core";
import { nodeOf } from "../../shared/schema-node.ts";

// If an enum has more spellings than this, `literals` presents it to TypeBox as `Unknown` instead
// of as a union of literals. TypeBox compares unions recursively, and repeats that comparison in
// each `Decode` of a `Type.Union` that contains the enum, so a very large union would be too
// costly.
const MOST_COMPARED = 200;

/**
 * The kind `Unknown`. TypeBox does not clean or convert values of this kind. When it compares
 * schemas, it treats every other schema as a subtype of `Unknown`.
 */
export const OPAQUE: JsonSchema = { "~kind": "Unknown" };

/** Creates a schema of the kind `Union` with the given branches. */
export const either = (anyOf: readonly JsonSchema[]): JsonSchema => ({ "~kind": "Union", anyOf });

const dependent = (condition: JsonSchema, then: JsonSchema, otherwise: JsonSchema): JsonSchema => ({
  "~kind": "Dependent",
  if: condition,
  then,
  else: otherwise,
});

/**
 * Returns a schema that TypeBox treats as a union of these literals when it compares schemas.
 * Unlike a real union, it never makes TypeBox convert an input to one of the literals. With more
 * than `MOST_COMPARED` values, it returns the kind `Unknown` instead.
 */
export function literals(values: readonly Value[]): JsonSchema {
  if (values.length > MOST_COMPARED) return OPAQUE;
  const union = either(values.map((value) => ({ "~kind": "Literal", const: value })));
  // `dependent` builds an if/then/else schema. Its conditions, `scalar` and `Never`, let TypeBox
  // conclude that `null` is none of the literals, without comparing `null` with each literal.
  const scalar = either([{ "~kind": "String" }, { "~kind": "Number" }]);
  return dependent(scalar, union, dependent({ "~kind": "Never" }, union, {}));
}

/**
 * Returns hidden keys that make TypeBox create, clean and decode values as if the schema were
 * `target`, without validating against `target`.
 *
 * The keys give the schema the kind `Cyclic`, which TypeBox resolves to `$defs[$ref]`. The `$ref`
 * is left out on purpose, because validators would follow it. TypeBox therefore looks up
 * `$defs[undefined]`, and finds `target` under the name "undefined".
 *
 * `Type.Partial` and similar operators rebuild a `Cyclic` from its definitions alone, which would
 * produce a schema that validates nothing. The `null` definition makes them throw instead.
 */
export const alias = (target: JsonSchema, definitions?: JsonSchema): JsonSchema => ({
  "~kind": "Cyclic",
  $defs: { ...definitions, undefined: target, null: null },
});

/**
 * Returns the hidden keys that give a polyenum schema its TypeBox kind. TypeBox then treats the
 * schema as `target` for everything except validation. TypeBox's type operators do not rebuild the
 * schema, so it keeps its codec. `sample` returns the input that `Value.Create` and `Value.Repair`
 * should produce.
 */
export function standingFor(
  target: JsonSchema,
  sample: () => unknown,
  definitions?: JsonSchema,
): JsonSchema {
  // Both `Value.Create` and `Value.Default` call this function, but only `Create` passes the
  // schema. For `Default` the function returns `undefined`, so that a missing key stays missing.
  const create = (schema?: unknown): unknown => (schema ? sample() : undefined);
  return alias({ ...target, default: create }, definitions);
}

/** The key in `$defs` under which a `recordOf` schema stores the TypeBox record for its values. */
export const RECORD = "~record";

/** Returns the inner TypeBox record of a `recordOf` schema, or `undefined` for any other schema. */
export const recordBehind = (schema: unknown): unknown => nodeOf(schema).$defs?.[RECORD];

/**
 * The hidden keys that give a `unionOf` schema its TypeBox kind. TypeBox need not clean the input,
 * because the `unionOf` rule drops undeclared keys itself.
 *
 * The kind is `Any` because of `Type.Intersect`. `Decode` normally merges the parts of an
 * intersection into one object and drops all other keys, which would remove the variant's fields.
 * If one part is `Any`, `Decode` instead cleans and decodes each part separately.
 */
export const SELF_CLEANING: JsonSchema = { "~kind": "Any", "~unsafe": null };
