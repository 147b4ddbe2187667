// The schemas for which `decoderOf` can predict what TypeBox's `Decode` gives.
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

/** Whether TypeBox leaves a valid value of this schema as it is, but for a transform. */
export const isScalar = (schema: JsonSchema): boolean => SCALAR.test(kindOf(schema) ?? "");

/** Whether a schema is read as a whole, with nothing inside it to fill or to clean. */
const isWhole = (schema: JsonSchema): boolean =>
  hooksOf(schema) ? !hooksOf(schema)?.record : isScalar(schema);

/**
 * Whether a schema's kind tells all. Where TypeBox tidies a value before it checks, a keyword such
 * as `minProperties` may hold before that and fail after it.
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

/** An intersection as one object, if its parts are open objects that share no key. */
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

/** Whether a union's branch might take a value, once TypeBox 1.x has filled and cleaned it. */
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
