import type { Subject } from "@polyenum/core/adapter";
import type { TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";

// Past this many, one look-up is quicker than comparing with each.
const MOST_INLINED = 64;
const NEEDS_ESCAPE = /[^\w -]/;

/** One accepted spelling a member, as an object's keys. */
export const keysOf = (subject: Subject): string[] => subject.choices.map(String);

/** What `Value.Create` and `Value.Cast` give. Nothing fits it, so a missing key never gets it. */
export const sample = (input: unknown): TSchema =>
  Type.String({ minLength: 1, maxLength: 0, default: input });

export const firstMember = (subject: Subject): TSchema => sample(subject.choices[0]);

/** The spellings under a double `not`, which the compiler inlines and `Value.Convert` skips. */
export function inlinedSpellings(subject: Subject): TSchema[] {
  if (subject.spellings.length > MOST_INLINED) return [];
  const literalsOf = (type: string): TSchema[] =>
    subject.spellings.filter((item) => typeof item === type).map((item) => Type.Literal(item));
  // The type comes first, as comparing a string with a number is slow.
  const exact = Type.Union([
    Type.Intersect([Type.String(), Type.Union(literalsOf("string"))]),
    ...literalsOf("number"),
  ]);
  // Tools that cannot walk a `not` stop at an `anyOf`.
  return [Type.Not(Type.Not(exact), { anyOf: [firstMember(subject)] })];
}

/**
 * Where `Type.Record` and `Type.Mapped` find their keys. TypeBox cannot read an escape back from a
 * pattern, so a key that would need one is a literal after all.
 */
export const memberKeys = (subject: Subject): TSchema[] =>
  keysOf(subject).map((key) =>
    NEEDS_ESCAPE.test(key) ? Type.Literal(key) : Type.TemplateLiteral(key),
  );
