import { lookupFor } from "./normalized.ts";
import type { Casts } from "./tables.ts";
import type { EnumOptions } from "./types.ts";

/** A function that returns the name of the member that an input means, or else `undefined`. */
export type Cast = (input: unknown) => string | undefined;

/**
 * Creates an enum's `cast` method.
 *
 * `casts` holds the spellings of the enum's members. `family` also holds the spellings of members
 * that `pick` or `omit` left out. Input that matches such an omitted member is refused. Otherwise
 * `normalize` or `fallback` could cast that input to one of the remaining members.
 */
export function createCast(
  casts: Casts,
  family: Casts,
  options: EnumOptions,
  nameOf: Cast,
  isBlank: (input: unknown) => boolean,
): Cast {
  const { accept, normalize, fallback } = options;
  const normalized = normalize && lookupFor(family, normalize);
  const castText: Cast = (input) => family.get(input) ?? normalized?.(input);

  // A symbol such as `Symbol.for("shipped")` matches a member only by name, and not by value or
  // alias. Symbols are not put in the lookup tables, where they would never be freed.
  function castSymbol(symbol: symbol): string | undefined {
    const key = Symbol.keyFor(symbol);
    const name = castText(key);
    if (!key || !name || accept === "value") return undefined;
    const isName = normalize ? normalize(name) === normalize(key) : name === key;
    return isName ? name : undefined;
  }

  // Handles all input that is not an exact spelling. This is a separate function so that `cast`
  // stays small enough for the JavaScript engine to inline.
  function castSlowly(input: unknown): string | undefined {
    if (isBlank(input)) return undefined;
    try {
      const name = typeof input === "symbol" ? castSymbol(input) : castText(input);
      return nameOf(name ?? fallback?.(input));
    } catch {
      // The user's `normalize` or `fallback` function threw. `cast` must never throw, so it refuses
      // the input instead.
      return undefined;
    }
  }

  return (input) =>
    casts.get(input) ??
    (normalize || fallback || typeof input === "symbol" ? castSlowly(input) : undefined);
}
