// Matches text that is not an exact spelling. A `normalize` function, such as one that lowercases
// text, is applied to both the input and the spellings before they are compared.
import { isText } from "../base/text.ts";
import type { Casts } from "./tables.ts";

// Input longer than this is never normalized, so that an attacker cannot slow the app down with
// huge input.
const LONGEST_TEXT = 1000;

/** A function that returns the name of the member that an input matches, or else `undefined`. */
export type Lookup = (input: unknown) => string | undefined;

/**
 * Creates a lookup that finds the member whose spelling equals the input once both are normalized.
 * If spellings of two members normalize to the same text, that text matches neither member. The
 * spellings are normalized on the first lookup, because most enums never need one.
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

/**
 * The function given as an enum's `normalize` option. It may have a `~lookup` property, which
 * replaces the default way of matching text. `loose` uses that property to try again when no member
 * matches, this time ignoring some punctuation.
 */
export interface Normalize {
  (text: string): string;
  readonly "~lookup"?: (casts: Casts) => Lookup;
}

/**
 * Creates the lookup for a `normalize` function. It uses the function's `~lookup` property if there
 * is one, as there is on `loose`, and `normalizedLookup` otherwise.
 */
export const lookupFor = (casts: Casts, normalize: Normalize): Lookup =>
  normalize["~lookup"]?.(casts) ?? normalizedLookup(casts, normalize);
