import { isList } from "../base/objects.ts";
import type { Value } from "../base/text.ts";
import { lookupFor } from "./normalized.ts";
import { badDefinition } from "./read-members.ts";
import type { EnumOptions } from "./types.ts";

/** The exact inputs that the option `blank` adds. */
export function blanksOf({ blank = [] }: EnumOptions): Value[] {
  if (!isList(blank)) badDefinition("blank is invalid: give a list");
  return blank.flatMap((one) => [one, `${one}`]);
}

/** Returns a function that tells whether an input is one that the option `blank` adds. */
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
      // As in casting, input that breaks the user's function is refused.
      return false;
    }
  };
}
