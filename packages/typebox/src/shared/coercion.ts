// Ajv runs no transform. Where a schema gives numbers, these keywords have a coercing Ajv turn "0"
// into 0. A bare `type` would also turn `null`, `" "` and `false` into 0.
import type { JsonSchema } from "@polyenum/core";
import { casterOf, type Subject } from "@polyenum/core/adapter";
import { schemasIn } from "./schema-tree.ts";

/** Keywords that Ajv reads, and that JSON leaves out. */
class OmittedFromJson {
  toJSON(): undefined {}
}

export const omittedFromJson = (keywords: JsonSchema): object =>
  Object.assign(new OmittedFromJson(), keywords);

/** The keywords that go beside an `enum` of the spellings. There are none if no output is a number. */
export function coercionOf(subject: Subject): JsonSchema {
  const cast = casterOf(subject);
  const decimals = subject.spellings.filter((spelling) => {
    const output = cast(spelling);
    return typeof output === "number" && spelling === String(output);
  });
  if (decimals.length === 0) return {};
  // An Ajv that does not coerce refuses "0" for a native enum, whose input is typed as its members.
  const number = { type: "number" };
  const then = subject.kind === "native" ? number : { anyOf: [number, { type: "string" }] };
  // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
  return { if: omittedFromJson({ enum: decimals }), then: omittedFromJson(then) };
}

/** A rule's keywords, with those of `coercionOf` beside each `enum`. */
export function coercing(keywords: JsonSchema, coercion?: JsonSchema): JsonSchema {
  const copy = { ...keywords, ...("enum" in keywords && coercion) };
  for (const items of schemasIn(keywords.items)) copy.items = coercing(items, coercion);
  for (const key of ["anyOf", "allOf"].filter((keyword) => keyword in keywords)) {
    copy[key] = schemasIn(keywords[key]).map((part) => coercing(part, coercion));
  }
  return copy;
}

/** Whether Fastify's Ajv would turn `null` or `false` into one of these, given `type: "string"`. */
export const isCoercedTo = (spellings: readonly unknown[]): boolean =>
  spellings.includes("") || spellings.includes("false");
