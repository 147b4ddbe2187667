// Builds the `anyOf` branches of an enum schema in TypeBox 0.34. Each branch serves a particular
// TypeBox feature, such as `Value.Create`, the compiler or `Type.Record`.

import type { Subject } from "@polyenum/core/adapter";
import type { TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";

// Compiled code compares the input with each inlined spelling in turn. With more spellings than
// this, a single table lookup is faster.
const MOST_INLINED = 64;
const NEEDS_ESCAPE = /[^\w -]/;

/** Returns one accepted spelling per member, as strings that can serve as an object's keys. */
export const keysOf = (subject: Subject): string[] => subject.choices.map(String);

/**
 * Returns a branch for a TypeBox union, whose only job is to make `Value.Create` and `Value.Cast`
 * produce `input`. No value can match the branch, so `Value.Default` never uses its default to fill
 * a missing key.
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
  // Check that the input is a string first, because comparing a number with each string is slow.
  const exact = Type.Union([
    Type.Intersect([Type.String(), Type.Union(literalsOf("string"))]),
    ...literalsOf("number"),
  ]);
  // Some tools cannot handle a `not`. If they find an `anyOf`, they read it and look no further.
  return [Type.Not(Type.Not(exact), { anyOf: [firstMember(subject)] })];
}

/**
 * Returns the branches of an enum's TypeBox union from which `Type.Record` and `Type.Mapped` read
 * their keys, one per member.
 *
 * Each key is normally a template literal, which TypeBox stores as a regular expression. TypeBox
 * cannot read an escaped character back from that expression, so a key such as "a.b" is a
 * `Type.Literal` instead.
 */
export const memberKeys = (subject: Subject): TSchema[] =>
  keysOf(subject).map((key) =>
    NEEDS_ESCAPE.test(key) ? Type.Literal(key) : Type.TemplateLiteral(key),
  );
