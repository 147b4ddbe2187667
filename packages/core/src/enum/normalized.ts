import { isText } from "../text.ts";

/**
 * Finds the name for text that equals a spelling once both are normalized. Text that two members
 * share matches neither. The index is built on first use, as most enums never need it.
 */
export function normalizedLookup(
  casts: Map<unknown, string>,
  normalize: (text: string) => string,
): (input: unknown) => string | undefined {
  let index: Map<string, string | undefined> | undefined;
  return (input) => {
    // The limit keeps hostile input from making a normalizer slow.
    if (!isText(input) || input.length > 1000) return;
    if (!index) {
      const built = new Map<string, string | undefined>();
      for (const [spelling, name] of casts) {
        const text = normalize(`${spelling}`);
        built.set(text, built.has(text) && built.get(text) !== name ? undefined : name);
      }
      index = built;
    }
    return index.get(normalize(input));
  };
}
