import { lookupFor } from "./normalized.ts";
import type { Casts } from "./tables.ts";
import type { EnumOptions } from "./types.ts";

/** Gives the name for an input, if it has one. */
export type Cast = (input: unknown) => string | undefined;

/**
 * An enum's `cast`. `family` also holds the members that `pick` or `omit` left out. They compete for
 * the input and then lose it, so that a subset never gives another answer than its parent.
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

  // A symbol stands for a name only. It stays out of the tables, as it would never be freed.
  function castSymbol(symbol: symbol): string | undefined {
    const key = Symbol.keyFor(symbol);
    const name = castText(key);
    if (!key || !name || accept === "value") return undefined;
    const isName = normalize ? normalize(name) === normalize(key) : name === key;
    return isName ? name : undefined;
  }

  // Everything but an exact spelling, kept apart so that `cast` stays small enough to inline.
  function castSlowly(input: unknown): string | undefined {
    if (isBlank(input)) return undefined;
    try {
      const name = typeof input === "symbol" ? castSymbol(input) : castText(input);
      return nameOf(name ?? fallback?.(input));
    } catch {
      // Casting never throws, so input that breaks the user's function is refused.
      return undefined;
    }
  }

  return (input) =>
    casts.get(input) ??
    (normalize || fallback || typeof input === "symbol" ? castSlowly(input) : undefined);
}
