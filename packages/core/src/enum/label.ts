// Makes a readable label, such as "Jet ski", from a member's name, such as `jet_ski`.
import type { AnyEnum, Member } from "./types.ts";

const isUpperCase = (text: string): boolean => text === text.toUpperCase();

/**
 * Checks whether an enum's names are all in capitals as a matter of style, like `NOT_FOUND`. If no
 * name is longer than three characters, as with `USD` and `EUR`, the names count as acronyms
 * instead, and the result is false.
 */
export const areShouted = (names: readonly string[]): boolean =>
  names.every(isUpperCase) && names.some((name) => name.length > 3);

/**
 * Checks whether an enum's names are in capitals as a matter of style, like `NOT_FOUND`. For an
 * enum from `pick` or a similar function, the answer is that of the original enum, so that both
 * enums make the same labels.
 */
export const isShouted = (E: AnyEnum): boolean => E["~lineage"].shouted ?? areShouted(E.names);

const SEPARATOR = /[\s_]+|(?<=\p{L})-(?=\p{L})/u;
// Matches the word boundaries in a camelCase name. The three alternatives split before a
// capitalized word (`jet|Ski`), before an acronym (`parse|URL`, but not `iOS`), and after an
// acronym (`URL|Parser`). The pattern is a string because Node would parse a regex literal on every
// import, which is slow for Unicode classes.
const CAMEL_HUMP =
  "(?<=[\\p{Ll}\\d])(?=\\p{Lu}\\p{Ll})|(?<=.\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})";
/** Matches an acronym that starts with a lowercase letter, such as `iOS`, `mRNA` or `pH`. */
const STYLED = /^\p{Ll}\p{Lu}/u;

/** Splits a name into words, whether it is in camelCase, snake_case, kebab-case or has spaces. */
export const wordsOf = (name: string): string[] =>
  name
    .split(SEPARATOR)
    .flatMap((part) => part.split(new RegExp(CAMEL_HUMP, "u")))
    .filter(Boolean);

/**
 * Returns the member's `label`, or makes a label from its name if it has none. `shouted` says that
 * the enum's names are in capitals as a matter of style, so `NOT_FOUND` becomes "Not found".
 */
export function labelFor({ name, label }: Member, shouted: boolean): string {
  if (label !== undefined) return label;
  // A word in capitals counts as an acronym, unless the whole name is in capitals as a matter of
  // style. If `extend` adds `parseURL` to an enum of names like `NOT_FOUND`, "URL" stays as it is.
  const hasAcronyms = !shouted || !isUpperCase(name);
  const isAcronym = (word: string): boolean =>
    STYLED.test(word) || (hasAcronyms && word.length > 1 && isUpperCase(word));
  const text = wordsOf(name)
    .map((word) => (isAcronym(word) ? word : word.toLowerCase()))
    .join(" ");
  if (STYLED.test(text)) return text;
  return text.replace(/^./u, (first) => first.toUpperCase()) || name;
}
