import { isText } from "../base/text.ts";
import type { Casts } from "./tables.ts";

// Keeps hostile input from making a normalizer slow.
const LONGEST_TEXT = 1000;

/**
 * Finds the name for text that equals a spelling once both are normalized. Text that two members
 * share matches neither. The index is built on first use, as most enums never need it.
 */
export function normalizedLookup(
  casts: Casts,
  normalize: (text: string) => string,
): (input: unknown) => string | undefined {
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
