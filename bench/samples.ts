import { type AnyEnum, defineEnum } from "@polyenum/core";

export const SIZES = [4, 250, 10_000];

/**
 * An enum with integer values, and sample inputs for it. The inputs have been through `JSON.parse`,
 * like those of a real request.
 */
export interface Sample {
  readonly E: AnyEnum;
  readonly names: string[];
  readonly values: number[];
  /** A mix of names, integers and decimal strings, such as `"member_1"`, `1` and `"1"`. */
  readonly spellings: unknown[];
  readonly misses: unknown[];
}

export const namesOf = (size: number): string[] =>
  Array.from({ length: size }, (_, index) => `member_${index}`);

export function sampleOf(size: number, count = 1000): Sample {
  let seed = 1;
  const random = (below: number): number => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const parsed = <T>(make: (index: number) => T): T[] =>
    JSON.parse(JSON.stringify(Array.from({ length: count }, () => make(random(size)))));
  return {
    E: defineEnum(namesOf(size), { startAt: 0 }),
    names: parsed((index) => `member_${index}`),
    values: parsed((index) => index),
    spellings: parsed((index) => [`member_${index}`, index, `${index}`][random(3)]),
    misses: parsed((index) => [`nobody_${index}`, size + index, `${size + index}`][random(3)]),
  };
}
