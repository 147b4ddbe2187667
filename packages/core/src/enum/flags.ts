// Bit flags. They are bigints here, because JavaScript's operators on numbers keep only 32 bits.
import { isText, show } from "../base/text.ts";
import type { AnyEnum, Member } from "./types.ts";

/** The bits of an enum's members. */
export interface Flags {
  /** Each member's bits, by its name. */
  readonly bits: ReadonlyMap<unknown, bigint>;
  /** The names of the members that are one bit, in declared order. */
  readonly singles: readonly string[];
  /** All their bits. */
  readonly all: bigint;
  /** The singles in a mask, or nothing if it has a bit that none of them declares. */
  namesIn(mask: bigint): string[] | undefined;
}

// What `1 << 31` gives in JavaScript. An enum that has this member has masks that may be negative.
const SIGN_BIT = -(2 ** 31);

/** A member's integer. Throws for one that has none. */
export function numberOf({ name, value }: Member): number {
  // Where a schema returns values, they stand in the place of the names.
  const number = isText(name) ? value : name;
  if (isText(number) || !Number.isSafeInteger(number)) {
    throw new TypeError(`Flags need an enum of integers, but it holds ${show(number)}`);
  }
  return number;
}

/** Why a mask was refused. */
export const maskAdvice = ({ all }: Flags): string =>
  `expected a whole number with no bit outside ${all}`;

const isOneBit = (bits: bigint): boolean => bits > 0n && (bits & (bits - 1n)) === 0n;

export function flagsIn(E: AnyEnum): Flags {
  const isSigned = E.members.map(numberOf).includes(SIGN_BIT);
  const unsigned = (mask: bigint): bigint =>
    isSigned && mask < 0 && mask >= SIGN_BIT ? BigInt.asUintN(32, mask) : mask;
  const bits = new Map(
    E.members.map((member) => [member.name, unsigned(BigInt(numberOf(member)))]),
  );
  const singles = [...bits].filter(([, bit]) => isOneBit(bit));
  const all = singles.reduce((mask, [, bit]) => mask | bit, 0n);
  return {
    bits,
    singles: singles.map(([name]) => name),
    all,
    namesIn(given) {
      const mask = unsigned(given);
      if ((mask & all) !== mask) return undefined;
      return singles.filter(([, bit]) => (mask & bit) !== 0n).map(([name]) => name);
    },
  };
}

/** The mask in a safe integer, in its decimal string or in a bigint. */
export function readMask(input: unknown): bigint | undefined {
  if (typeof input === "bigint") return input;
  const number = isText(input) && `${Number(input)}` === input ? Number(input) : input;
  return typeof number === "number" && Number.isSafeInteger(number) ? BigInt(number) : undefined;
}
