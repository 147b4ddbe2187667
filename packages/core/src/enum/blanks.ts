// Blank input means "no value". `""`, white space, `null` and `undefined` are blank by default, and
// an enum's `blank` option lists further blank inputs, such as "N/A". This file reads that option.
import { isList } from "../base/objects.ts";
import type { Value } from "../base/text.ts";
import { lookupFor } from "./normalized.ts";
import { badDefinition } from "./read-members.ts";
import type { EnumOptions } from "./types.ts";

/** Returns the inputs that the `blank` option lists. A number such as `0` also adds `"0"`. */
export function blanksOf({ blank = [] }: EnumOptions): Value[] {
  if (!isList(blank)) badDefinition("blank is invalid: give a list");
  return blank.flatMap((one) => [one, `${one}`]);
}

/**
 * Returns a function that checks whether the `blank` option lists an input. If the enum has a
 * `normalize` option, the check also compares the normalized forms, so "n/a" can match "N/A".
 * `lookupIn` creates the function that compares normalized text.
 */
export function listedBlankTest(
  options: EnumOptions,
  lookupIn: typeof lookupFor = lookupFor,
): (input: unknown) => boolean {
  const blanks = new Map<unknown, string>(blanksOf(options).map((one) => [one, "blank"]));
  const normalized = options.blank && options.normalize && lookupIn(blanks, options.normalize);
  return (input) => {
    try {
      return blanks.has(input) || !!normalized?.(input);
    } catch {
      // The user's `normalize` function threw. Casting must never throw, so the input simply does
      // not count as blank.
      return false;
    }
  };
}
