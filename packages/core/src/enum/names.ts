// A native enum can have several keys for one value, as in `{ Admin: 5, Root: 5 }`. `fromNative`
// makes the first key the member's name, and calls each later key a synonym of that name.
import type { AnyEnum } from "./types.ts";

/**
 * Returns the member's name if `written` is that name or a synonym, such as `Root` in the native
 * enum `{ Admin: 5, Root: 5 }`. Returns `undefined` for any other spelling or input.
 */
export function nameOf(E: AnyEnum, written: unknown): string | undefined {
  // The assertion is needed because `AnyEnum.is` is not a type guard. If it were, the compiler
  // would wrongly conclude from a false result that the input is not a string.
  return E.is(written) ? (written as string) : E["~lineage"].synonyms.get(written);
}

/**
 * Returns the extra keys that a member had in its native enum. For `Admin` in
 * `{ Admin: 5, Root: 5 }`, the result is `["Root"]`.
 */
export const synonymsOf = (E: AnyEnum, name: string): string[] =>
  [...E["~lineage"].synonyms].filter(([, of]) => of === name).map(([synonym]) => String(synonym));
