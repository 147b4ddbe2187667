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

/**
 * Combines the values of the given members into one integer, called a bit mask.
 *
 * The enum's values must be integers. Throws an `EnumError` if an item does not mean a member.
 *
 * @example
 * const Access = defineEnum({ read: 1, write: 2, admin: 4 });
 * toMask(Access, ["read", "admin"]); // => 5
 */
export function toMask<E extends AnyEnum>(
  E: E,
  names: readonly (Infer<E> | InferInput<E>)[],
): number;
/**
 * Combines the given members of a native enum into one integer, called a bit mask.
 *
 * @example
 * const Access = { Read: 1, Write: 2, Admin: 4 } as const;
 * toMask(Access, [Access.Read, Access.Admin]); // => 5
 */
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
 * Returns the names of the members whose bits are set in a bit mask, in declared order.
 *
 * Only members whose value is a single bit are returned, so a member such as `all: 7` is left out.
 * The mask may be a number, a decimal string or a bigint. Throws an `EnumError` if the mask has a
 * bit that belongs to no single-bit member.
 *
 * @example
 * const Access = defineEnum({ read: 1, write: 2, admin: 4 });
 * fromMask(Access, 5); // => ["read", "admin"]
 */
export function fromMask<E extends AnyEnum>(E: E, mask: number | string | bigint): Infer<E>[];
/**
 * Returns the members of a native enum whose bits are set in a bit mask, in declared order.
 *
 * Only members whose value is a single bit are returned.
 *
 * @example
 * const Access = { Read: 1, Write: 2, Admin: 4 } as const;
 * fromMask(Access, 5); // => [Access.Read, Access.Admin]
 */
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
