// Ajv does not run TypeBox's transforms, so it cannot cast. For an enum schema that returns
// numbers, this file builds keywords that make Ajv's own type coercion turn "0" into 0. A plain
// `type: "number"` would not do, because Ajv would then also turn `null`, `" "` and `false` into 0.
import type { JsonSchema } from "@polyenum/core";
import { casterOf, type Subject } from "@polyenum/core/adapter";
import { schemasIn } from "./schema-tree.ts";

/** A subschema that `JSON.stringify` leaves out, although Ajv still reads its keywords. */
class OmittedFromJson {
  toJSON(): undefined {}
}

export const omittedFromJson = (keywords: JsonSchema): object =>
  Object.assign(new OmittedFromJson(), keywords);

/**
 * Returns the `if` and `then` keywords that make a coercing Ajv turn a spelling such as "1" into
 * the number 1. They belong next to the `enum` keyword that lists the spellings. The result is
 * empty if the schema never returns a number.
 */
export function coercionOf(subject: Subject): JsonSchema {
  const cast = casterOf(subject);
  const decimals = subject.spellings.filter((spelling) => {
    const output = cast(spelling);
    return typeof output === "number" && spelling === String(output);
  });
  if (decimals.length === 0) return {};
  // If Ajv's coercion is off, "0" stays a string. A defined enum still accepts that string. A
  // native enum rejects it, because its input type allows only the members themselves.
  const number = { type: "number" };
  const then = subject.kind === "native" ? number : { anyOf: [number, { type: "string" }] };
  // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
  return { if: omittedFromJson({ enum: decimals }), then: omittedFromJson(then) };
}

/**
 * Returns a copy of a JSON Schema with the keywords in `coercion` added next to each `enum`, also
 * inside `items`, `anyOf` and `allOf`. Those keywords come from `coercionOf`, and make Ajv turn "1"
 * into 1.
 */
export function coercing(keywords: JsonSchema, coercion?: JsonSchema): JsonSchema {
  const copy = { ...keywords, ...("enum" in keywords && coercion) };
  for (const items of schemasIn(keywords.items)) copy.items = coercing(items, coercion);
  for (const key of ["anyOf", "allOf"].filter((keyword) => keyword in keywords)) {
    copy[key] = schemasIn(keywords[key]).map((part) => coercing(part, coercion));
  }
  return copy;
}

/**
 * Checks whether an enum's spellings include "" or "false". Such an enum's schema must not have
 * `type: "string"`, because Fastify's Ajv would turn `null` into "" or `false` into "false", and
 * then accept the result as a member.
 */
export const isCoercedTo = (spellings: readonly unknown[]): boolean =>
  spellings.includes("") || spellings.includes("false");
