// Builds the `anyOf` branches of an enum schema in TypeBox 0.34. Each branch serves a particular
// TypeBox feature, such as `Value.Create`, the compiler or `Type.Record`.

import type { Subject } from "@polyenum/core/adapter";
import type { TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";

// The most spellings that `inlinedSpellings` lists as literals. TypeBox's compiled check compares
// the input with each literal in turn, so beyond this number a table lookup is faster.
const MOST_INLINED = 64;
const NEEDS_ESCAPE = /[^\w -]/;

/** Returns one accepted spelling per member, as strings that can serve as an object's keys. */
export const keysOf = (subject: Subject): string[] => subject.choices.map(String);

/**
 * Returns a branch for a TypeBox union that makes `Value.Create` and `Value.Cast` produce `input`.
 * The branch has `input` as its default, and length limits that nothing can meet. Those limits stop
 * `Value.Default` from filling a missing key with that default.
 */
export const sample = (input: unknown): TSchema =>
  Type.String({ minLength: 1, maxLength: 0, default: input });

export const firstMember = (subject: Subject): TSchema => sample(subject.choices[0]);

/**
 * Returns a branch for an enum's TypeBox union that lists the spellings as literals, so that
 * TypeBox's compiler can inline the comparisons. The literals are wrapped in two `not`s, which
 * stops `Value.Convert` from converting other input to them. Returns no branch if there are too
 * many spellings.
 */
export function inlinedSpellings(subject: Subject): TSchema[] {
  if (subject.spellings.length > MOST_INLINED) return [];
  const literalsOf = (type: string): TSchema[] =>
    subject.spellings.filter((item) => typeof item === type).map((item) => Type.Literal(item));
  // `Type.String()` comes first so that a number skips the slow comparison with each string
  // literal.
  const exact = Type.Union([
    Type.Intersect([Type.String(), Type.Union(literalsOf("string"))]),
    ...literalsOf("number"),
  ]);
  // The `anyOf` is for tools that cannot handle a `not`. They read the `anyOf` and look no further.
  return [Type.Not(Type.Not(exact), { anyOf: [firstMember(subject)] })];
}

/**
 * Returns one branch per member for an enum's TypeBox union. When the enum is the key type of a
 * `Type.Record` or `Type.Mapped`, TypeBox reads the keys from these branches.
 *
 * A branch is normally a `Type.TemplateLiteral`, which TypeBox stores as a regular expression.
 * TypeBox cannot read an escaped character back from that expression, so a key such as "a.b" gets a
 * `Type.Literal` instead.
 */
export const memberKeys = (subject: Subject): TSchema[] =>
  keysOf(subject).map((key) =>
    NEEDS_ESCAPE.test(key) ? Type.Literal(key) : Type.TemplateLiteral(key),
  );
