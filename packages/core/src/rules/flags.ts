// Bit flags. They are bigints here, because JavaScript's operators on numbers keep only 32 bits.
import { isText, show, type Value } from "../base/text.ts";
import type { Subject } from "./subject.ts";

/** The bits of an enum's members. */
export interface Flags {
  /** Each member's bits, by its output. */
  readonly bits: ReadonlyMap<unknown, bigint>;
  /** The outputs that are one bit, in declared order. */
  readonly singles: readonly Value[];
  /** All their bits. */
  readonly all: bigint;
  /** The singles in a mask, or nothing if it has a bit that none of them declares. */
  outputsIn(mask: bigint): Value[] | undefined;
}

// This is negative in JavaScript. An enum that has this member has masks that may be negative.
const SIGN_BIT = -0x8000_0000;

/** A member's integer. Throws for one that has none. */
function integerOf(value: Value | undefined): number {
  if (typeof value !== "number" || !Number.isSafeInteger(value)) {
    throw new TypeError(`Flags need an enum of integers, but it holds ${show(value)}`);
  }
  return value;
}

/** Why a mask was refused. */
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

/** The mask in a safe integer, in its decimal string or in a bigint. */
export function readMask(input: unknown): bigint | undefined {
  if (typeof input === "bigint") return input;
  const number = isText(input) && `${Number(input)}` === input ? Number(input) : input;
  return typeof number === "number" && Number.isSafeInteger(number) ? BigInt(number) : undefined;
}
