import type { AnyEnum } from "./types.ts";

/** The name behind what code may write as one: a name, or a native enum's synonym for it. */
export function nameOf(E: AnyEnum, written: unknown): string | undefined {
  // `AnyEnum` leaves out the guard, since a string that is no name is still a string.
  return E.is(written) ? (written as string) : E["~lineage"].synonyms.get(written);
}

/** A native enum's later names for a member. */
export const synonymsOf = (E: AnyEnum, name: string): string[] =>
  [...E["~lineage"].synonyms].filter(([, of]) => of === name).map(([synonym]) => String(synonym));
