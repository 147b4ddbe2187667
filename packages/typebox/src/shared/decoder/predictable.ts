// Decides for which schemas `decoderOf` can predict the result of TypeBox's `Decode`. For all other
// schemas, `decoderOf` has to call `Decode` itself.
import type { JsonSchema } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import type { Check } from "../own-codec.ts";
import { codecOf, hooksOf, kindOf } from "../schema-node.ts";
import { ANNOTATION, namedSchemas, schemasIn } from "../schema-tree.ts";
import { isContainer } from "../values.ts";

const SCALAR = /^(String|Number|Integer|BigInt|Boolean|Null|Literal|Enum|TemplateLiteral|Never)$/;
const MODIFIER = /^(~(kind|optional|readonly|immutable|codec|unsafe|polyenum)|toJSON)$/;
const STRUCTURE =
  /^(type|required|(patternP|additionalP|p)roperties|(minI|maxI|additionalI|i)tems|a(ny|ll)Of|\$ref|\$defs)$/;

/**
 * Checks whether a schema describes a primitive value. TypeBox's `Decode` returns a valid primitive
 * unchanged, unless the schema has a transform.
 */
export const isScalar = (schema: JsonSchema): boolean => SCALAR.test(kindOf(schema) ?? "");

/**
 * Checks whether TypeBox treats a value of this schema as a single unit, and never fills in
 * defaults or drops keys inside it. That is true of primitives, and of every polyenum schema except
 * a `recordOf`.
 */
const isWhole = (schema: JsonSchema): boolean =>
  hooksOf(schema) ? !hooksOf(schema)?.record : isScalar(schema);

/**
 * Checks whether `decoderOf` can predict what TypeBox's `Decode` does with this schema's top-level
 * keywords.
 *
 * `tidies` is true for TypeBox 1.x, which fills in defaults and drops undeclared keys before it
 * validates. There, a keyword such as `minProperties` may pass on the raw input and still fail in
 * `Decode`.
 */
export function isPredictable(schema: JsonSchema, tidies: boolean): boolean {
  const isOurs = !!hooksOf(schema);
  if (!isOurs && isObject(schema.additionalProperties)) return false;
  if (!tidies) return true;
  const isKnown = (keyword: string): boolean =>
    [ANNOTATION, MODIFIER, STRUCTURE].some((known) => known.test(keyword)) ||
    (["enum", "if", "then", "definitions"].includes(keyword) && isOurs) ||
    (keyword === "uniqueItems" && schemasIn(schema.items).every(isScalar));
  return Object.getOwnPropertyNames(schema).every(isKnown);
}

/**
 * Merges the parts of an intersection into one object schema. Returns `undefined` if that could
 * change the result of decoding, as when two parts declare the same key, or a part has a transform,
 * a `default` or `additionalProperties`.
 */
export function mergedObject(schema: JsonSchema): JsonSchema | undefined {
  const parts = schemasIn(schema.allOf);
  const isOpenObject = (part: JsonSchema): boolean =>
    kindOf(part) === "Object" &&
    isPredictable(part, true) &&
    !codecOf(part) &&
    !["$id", "default", "additionalProperties"].some((keyword) => keyword in part);
  if (parts.length === 0 || !parts.every(isOpenObject)) return undefined;
  if ("unevaluatedProperties" in schema || "additionalProperties" in schema) return undefined;
  const fields = parts.flatMap((part) => namedSchemas(part.properties));
  const properties = Object.fromEntries(fields);
  return Object.keys(properties).length === fields.length ? { properties } : undefined;
}

/**
 * Returns a function that checks whether one branch of a `Type.Union` might accept a value. TypeBox
 * 1.x first fills in defaults and drops undeclared keys, so the check has to be generous. It may
 * pass a value that the branch then rejects.
 */
export function mightTakeCheck(branch: JsonSchema, checkOf: (schema: JsonSchema) => Check): Check {
  if (isWhole(branch)) return checkOf(branch);
  const kind = kindOf(branch);
  if (kind === "Array" || kind === "Tuple") return Array.isArray;
  if (kind === "Object") {
    const tags = namedSchemas(branch.properties)
      .filter(([, field]) => isWhole(field))
      .map(([key, field]) => ({ key, check: checkOf(field) }));
    return (value) =>
      isObject(value) &&
      tags.every(({ key, check }) => value[key] === undefined || check(value[key]));
  }
  const check = checkOf(branch);
  return (value) => isContainer(value) || check(value);
}
