// TypeBox checks a schema by its keywords, but creates, cleans, converts and compares it by its
// kind. Ours cannot be of the kind `Enum`, for which `Decode` converts `null` to member 0.
import type { JsonSchema, Value } from "@polyenum/core";

// TypeBox compares unions by recursion, and does so in each `Decode` of a union around ours.
const MOST_COMPARED = 200;

/** What TypeBox passes over, and takes to hold any other schema. */
export const OPAQUE: JsonSchema = { "~kind": "Unknown" };

/** What TypeBox compares as the union of these literals, but never converts to one of them. */
export function literals(values: readonly Value[]): JsonSchema {
  if (values.length > MOST_COMPARED) return OPAQUE;
  const anyOf = values.map((value) => ({ "~kind": "Literal", const: value }));
  const union = { "~kind": "Union", anyOf };
  // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
  return { "~kind": "Dependent", if: union, then: union, else: union };
}

/**
 * The kind of a schema that TypeBox treats as `target` in all but checking, and that its operators
 * keep whole, with its codec. `sample` is the input that `Create` and `Repair` give.
 *
 * A `Cyclic` stands for `$defs[$ref]`. This one has no `$ref`, which checkers would follow.
 */
export function standingFor(target: JsonSchema, sample: () => unknown): JsonSchema {
  // `Create` passes the schema. `Default` passes nothing, and must leave a missing key missing.
  const create = (schema?: unknown): unknown => (schema ? sample() : undefined);
  return { "~kind": "Cyclic", $defs: { undefined: { ...target, default: create } } };
}

/** The schema that one of ours stands for, if any. */
export const targetOf = (schema: unknown): unknown => Object(schema).$defs?.undefined;

/**
 * The kind of a union. `Decode` cleans an `Intersect` as the one object that its parts make, which
 * would remove a variant's fields. Given an `Any`, it cleans and decodes each part on its own.
 */
export const SELF_CLEANING: JsonSchema = { "~kind": "Any", "~unsafe": null };
