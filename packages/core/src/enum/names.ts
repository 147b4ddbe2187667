// A native enum can have several keys for one value, as in `{ Admin: 5, Root: 5 }`. `fromNative`
// makes the first key the member's name, and calls each later key a synonym of that name.
import type { AnyEnum } from "./types.ts";

/**
 * Returns the member's name if `written` is that name or a synonym (a native enum's later key for
 * the same value). Returns `undefined` for anything else, including values and aliases.
 */
export function nameOf(E: AnyEnum, written: unknown): string | undefined {
  // The assertion is needed because `AnyEnum.is` is not a type guard. A guard for `string` would
  // wrongly tell the compiler that any input which is not a name is not a string either.
  return E.is(written) ? (written as string) : E["~lineage"].synonyms.get(written);
}

/** Returns a member's synonyms: the later keys that have the same value in the native enum. */
export const synonymsOf = (E: AnyEnum, name: string): string[] =>
  [...E["~lineage"].synonyms].filter(([, of]) => of === name).map(([synonym]) => String(synonym));
