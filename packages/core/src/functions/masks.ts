import { EnumError } from "../base/issue.ts";
import { isList } from "../base/objects.ts";
import { show } from "../base/text.ts";
import { enumIssue } from "../enum/enum-issue.ts";
import type { Infer, InferInput } from "../enum/infer.ts";
import type { NativeEnum, NativeMember } from "../enum/native.ts";
import type { AnyEnum } from "../enum/types.ts";
import { flagsIn, maskAdvice, readMask } from "../rules/flags.ts";
import type { Source } from "../rules/subject.ts";
import { subjectOf } from "../rules/subject-of.ts";

/** The bits of these members, as one integer. Throws `EnumError` for what is no member. */
export function toMask<E extends AnyEnum>(
  E: E,
  names: readonly (Infer<E> | InferInput<E>)[],
): number;
/** The bits of these members of a native enum, as one integer. */
export function toMask<const X extends NativeEnum>(
  X: X,
  members: readonly NativeMember<X>[],
): number;
export function toMask(source: Source, members: readonly unknown[]): number {
  if (!isList(members)) throw new TypeError(`toMask needs a list of names, not ${show(members)}`);
  const subject = subjectOf(source);
  const { bits } = flagsIn(subject);
  let mask = 0n;
  for (const member of members) {
    const bit = bits.get(subject.outputOf(member) ?? subject.cast(member));
    if (bit === undefined) throw new EnumError([subject["~issue"](member)]);
    mask |= bit;
  }
  return Number(mask);
}

/**
 * The names of the one-bit members in a mask, in declared order. The mask may also be a decimal
 * string or a bigint. Throws `EnumError` for a bit that no such member declares.
 */
export function fromMask<E extends AnyEnum>(E: E, mask: number | string | bigint): Infer<E>[];
/** The one-bit members of a native enum in a mask, in declared order. */
export function fromMask<const X extends NativeEnum>(
  X: X,
  mask: number | string | bigint,
): NativeMember<X>[];
export function fromMask(source: Source, mask: unknown): unknown[] {
  const subject = subjectOf(source);
  const flags = flagsIn(subject);
  const bits = readMask(mask);
  const names = bits === undefined ? undefined : flags.outputsIn(bits);
  if (names) return names;
  throw new EnumError([enumIssue(mask, subject.outputs.map(String), maskAdvice(flags), "mask")]);
}
