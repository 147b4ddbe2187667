import { isText } from "../base/text.ts";
import type { Casts } from "./tables.ts";

// Keeps hostile input from making a normalizer slow.
const LONGEST_TEXT = 1000;

/** Finds the name for an input. */
export type Lookup = (input: unknown) => string | undefined;

/**
 * Finds the name for text that equals a spelling once both are normalized. Text that two members
 * share matches neither. The index is built on first use, as most enums never need it.
 */
export function normalizedLookup(casts: Casts, normalize: (text: string) => string): Lookup {
  let index: Map<string, string | undefined> | undefined;

  function buildIndex(): Map<string, string | undefined> {
    const names = new Map<string, string | undefined>();
    for (const [spelling, name] of casts) {
      const text = normalize(`${spelling}`);
      const isShared = names.has(text) && names.get(text) !== name;
      names.set(text, isShared ? undefined : name);
    }
    return names;
  }

  return (input) => {
    if (!isText(input) || input.length > LONGEST_TEXT) return undefined;
    index ??= buildIndex();
    return index.get(normalize(input));
  };
}

/** A `normalize` option. `loose` brings a look-up of its own, which has more than one attempt. */
export interface Normalize {
  (text: string): string;
  readonly "~lookup"?: (casts: Casts) => Lookup;
}

/** Returns the function's own look-up if it has one, and otherwise `normalizedLookup`. */
export const lookupFor = (casts: Casts, normalize: Normalize): Lookup =>
  normalize["~lookup"]?.(casts) ?? normalizedLookup(casts, normalize);
