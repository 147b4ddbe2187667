// The branches by which TypeBox reads an enum. None is a bare literal, to which `Value.Convert`
// would turn `false`, `"01"` or a symbol.
import type { AnyEnum } from "@polyenum/core";
import { Kind, Literal, Not, String as StringOf, type TSchema, Union } from "@sinclair/typebox";
import { schemaOf } from "./branches.ts";

// Past this many, one look-up is quicker than comparing with each.
const MOST_INLINED = 64;
const PATTERN_SAFE = /^[\p{L}\p{N}_ :/-]+$/u;

const choicesOf = (E: AnyEnum): readonly unknown[] =>
  E.options.accept === "value" ? E.values : E.names;

/** One accepted spelling a member, as an object's keys. */
export const keysOf = (E: AnyEnum): string[] => choicesOf(E).map(String);

/** What `Value.Create` and `Value.Cast` give. Nothing fits it, so a missing key never gets it. */
export const firstMember = (E: AnyEnum): TSchema =>
  StringOf({ minLength: 1, maxLength: 0, default: choicesOf(E)[0] });

/** The spellings under a double `not`, which the compiler inlines and `Value.Convert` skips. */
export function inlinedSpellings(E: AnyEnum): TSchema[] {
  if (E.spellings.length > MOST_INLINED) return [];
  return ["number", "string"].flatMap((type) => {
    const anyOf = E.spellings
      .filter((spelling) => typeof spelling === type)
      .map((spelling) => schemaOf({ [Kind]: "Literal", const: spelling }));
    // `anyOf` says the same, for tools that cannot walk a `not`.
    return anyOf.length > 0 ? [Not(Not(Union(anyOf)), { type, anyOf })] : [];
  });
}

/** Where `Type.Record` and `Type.Mapped` find their keys. */
export function memberKeys(E: AnyEnum): TSchema[] {
  const plain = keysOf(E).filter((key) => PATTERN_SAFE.test(key));
  const pattern = `^(${plain.join("|")})$`;
  // TypeBox cannot read an escape back from a pattern, so the other keys are literals after all.
  const others = keysOf(E).filter((key) => !PATTERN_SAFE.test(key));
  return [
    ...(plain.length > 0 ? [schemaOf({ [Kind]: "TemplateLiteral", type: "string", pattern })] : []),
    ...others.map((key) => Literal(key)),
  ];
}
