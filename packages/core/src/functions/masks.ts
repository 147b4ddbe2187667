import { EnumError } from "../base/issue.ts";
import { isList } from "../base/objects.ts";
import { show } from "../base/text.ts";
import { enumIssue } from "../enum/enum-issue.ts";
import { flagsIn, readMask } from "../enum/flags.ts";
import type { Infer, InferInput } from "../enum/infer.ts";
import type { AnyEnum } from "../enum/types.ts";

/** The bits of these members, as one integer. Throws `EnumError` for what is no member. */
export function toMask<E extends AnyEnum>(
  E: E,
  names: readonly (Infer<E> | InferInput<E>)[],
): number {
  if (!isList(names)) throw new TypeError(`toMask needs a list of names, not ${show(names)}`);
  const { bits } = flagsIn(E);
  return Number(names.reduce((mask, name) => mask | (bits.get(E.load(E.dump(name))) ?? 0n), 0n));
}

/**
 * The names of the one-bit members in a mask, in declared order. The mask may also be a decimal
 * string or a bigint. Throws `EnumError` for a bit that no such member declares.
 */
export function fromMask<E extends AnyEnum>(E: E, mask: number | string | bigint): Infer<E>[] {
  const flags = flagsIn(E);
  const bits = readMask(mask);
  const names = bits === undefined ? undefined : flags.namesIn(bits);
  if (names) return names;
  const advice = `expected a whole number with no bit outside ${flags.all}`;
  throw new EnumError([enumIssue(mask, E.names, advice, "mask")]);
}
