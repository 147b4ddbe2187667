// TypeBox checks a schema by its keywords, but creates, cleans, converts and compares it by its
// kind. Ours cannot be of the kind `Enum`, for which `Decode` converts `null` to member 0.
import type { JsonSchema, Value } from "@polyenum/core";
import { nodeOf } from "../../shared/schema-node.ts";

// TypeBox compares unions by recursion, and does so in each `Decode` of a union around ours.
const MOST_COMPARED = 200;

/** What TypeBox passes over, and takes to hold any other schema. */
export const OPAQUE: JsonSchema = { "~kind": "Unknown" };

/** TypeBox's union of some schemas. */
export const either = (anyOf: readonly JsonSchema[]): JsonSchema => ({ "~kind": "Union", anyOf });

const dependent = (condition: JsonSchema, then: JsonSchema, otherwise: JsonSchema): JsonSchema => ({
  "~kind": "Dependent",
  if: condition,
  then,
  else: otherwise,
});

/** What TypeBox compares as the union of these literals, but never converts to one of them. */
export function literals(values: readonly Value[]): JsonSchema {
  if (values.length > MOST_COMPARED) return OPAQUE;
  const union = either(values.map((value) => ({ "~kind": "Literal", const: value })));
  // With these conditions TypeBox sees that `Null` is none of the literals, without reading them.
  const scalar = either([{ "~kind": "String" }, { "~kind": "Number" }]);
  return dependent(scalar, union, dependent({ "~kind": "Never" }, union, {}));
}

/**
 * A schema that TypeBox walks as `target`, but does not check by it. A `Cyclic` stands for
 * `$defs[$ref]`. Checkers would follow a `$ref`, so this one has none, and the look-up finds the
 * definition that is named "undefined".
 *
 * `Partial` and its kin rebuild a `Cyclic` from its definitions alone, and ours would then check
 * nothing. The definition that is `null` makes them throw instead.
 */
export const alias = (target: JsonSchema, definitions?: JsonSchema): JsonSchema => ({
  "~kind": "Cyclic",
  $defs: { ...definitions, undefined: target, null: null },
});

/**
 * The kind of a schema that TypeBox treats as `target` in all but checking, and that its operators
 * keep whole, with its codec. `sample` is the input that `Create` and `Repair` give.
 */
export function standingFor(
  target: JsonSchema,
  sample: () => unknown,
  definitions?: JsonSchema,
): JsonSchema {
  // `Create` passes the schema. `Default` passes nothing, and must leave a missing key missing.
  const create = (schema?: unknown): unknown => (schema ? sample() : undefined);
  return alias({ ...target, default: create }, definitions);
}

/** The name under which a `recordOf` defines TypeBox's own record of its values. */
export const RECORD = "~record";

/** That record, if the schema is a `recordOf`. */
export const recordBehind = (schema: unknown): unknown => nodeOf(schema).$defs?.[RECORD];

/**
 * The kind of a union. `Decode` cleans an `Intersect` as the one object that its parts make, which
 * would remove a variant's fields. Given an `Any`, it cleans and decodes each part on its own.
 */
export const SELF_CLEANING: JsonSchema = { "~kind": "Any", "~unsafe": null };
