// Converts between an enum's members and bit masks. Masks are bigints here, because JavaScript's
// bitwise operators keep only 32 bits of a number.
import { isText, show, type Value } from "../base/text.ts";
import type { Subject } from "./subject.ts";

/**
 * An enum's members, seen as bit flags. Each member is identified by its output, which is the name
 * or value that the schema returns for it.
 */
export interface Flags {
  /** A map from each member's output to the bits of its value. */
  readonly bits: ReadonlyMap<unknown, bigint>;
  /** The outputs of the members whose value has exactly one bit set, in declared order. */
  readonly singles: readonly Value[];
  /** The mask in which the bit of every member in `singles` is set. */
  readonly all: bigint;
  /**
   * Returns the members of `singles` whose bit is set in the mask. Returns `undefined` if the mask
   * also has a bit that is not in `all`.
   */
  outputsIn(mask: bigint): Value[] | undefined;
}

// This is `1 << 31`, which is negative in JavaScript. If an enum has a member with this value, its
// masks may be negative too.
const SIGN_BIT = -0x8000_0000;

/** Returns a member's value if it is a safe integer, and throws a `TypeError` otherwise. */
function integerOf(value: Value | undefined): number {
  if (typeof value !== "number" || !Number.isSafeInteger(value)) {
    throw new TypeError(`Flags need an enum of integers, but it holds ${show(value)}`);
  }
  return value;
}

/** Returns the part of an error message that says which masks are valid. */
export const maskAdvice = ({ all }: Flags): string =>
  `expected a whole number with no bit outside ${all}`;

const isOneBit = (bits: bigint): boolean => bits > 0n && (bits & (bits - 1n)) === 0n;

export function flagsIn(subject: Subject): Flags {
  const isSigned = subject.values.includes(SIGN_BIT);
  const unsigned = (mask: bigint): bigint =>
    isSigned && mask < 0 && mask >= SIGN_BIT ? BigInt.asUintN(32, mask) : mask;
  const bits = new Map(
    subject.outputs.map((output, index) => [
      output,
      unsigned(BigInt(integerOf(subject.values[index]))),
    ]),
  );
  const singles = [...bits].filter(([, bit]) => isOneBit(bit));
  const all = singles.reduce((mask, [, bit]) => mask | bit, 0n);
  return {
    bits,
    singles: singles.map(([output]) => output),
    all,
    outputsIn(given) {
      const mask = unsigned(given);
      if ((mask & all) !== mask) return undefined;
      return singles.filter(([, bit]) => (mask & bit) !== 0n).map(([output]) => output);
    },
  };
}

/**
 * Reads a mask from a safe integer, its decimal string or a bigint. Returns `undefined` for any
 * other input.
 */
export function readMask(input: unknown): bigint | undefined {
  if (typeof input === "bigint") return input;
  const number = isText(input) && `${Number(input)}` === input ? Number(input) : input;
  return typeof number === "number" && Number.isSafeInteger(number) ? BigInt(number) : undefined;
}
