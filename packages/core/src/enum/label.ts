import type { AnyEnum, Member } from "./types.ts";

const isUpperCase = (text: string): boolean => text === text.toUpperCase();

/** Whether capitals are the style of these names (`NOT_FOUND`), and not acronyms (`USD`). */
export const areShouted = (names: readonly string[]): boolean =>
  names.every(isUpperCase) && names.some((name) => name.length > 3);

/** Whether capitals are the enum's style. A derived enum has the style of its parent. */
export const isShouted = (E: AnyEnum): boolean => E["~lineage"].shouted ?? areShouted(E.names);

const SEPARATOR = /[\s_]+|(?<=\p{L})-(?=\p{L})/u;
// In turn: before a capitalized word; before an acronym, unless one letter leads it; after an acronym.
// It is text, because Node would parse a literal on every import, which is slow for Unicode classes.
const CAMEL_HUMP =
  "(?<=[\\p{Ll}\\d])(?=\\p{Lu}\\p{Ll})|(?<=.\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})";
/** An acronym with a small first letter, such as `iOS`, `mRNA` or `pH`. */
const STYLED = /^\p{Ll}\p{Lu}/u;

/** The words of a name, whatever case it is written in. */
export const wordsOf = (name: string): string[] =>
  name
    .split(SEPARATOR)
    .flatMap((part) => part.split(new RegExp(CAMEL_HUMP, "u")))
    .filter(Boolean);

/** A member's explicit label, or else one made from its name. */
export function labelFor({ name, label }: Member, shouted: boolean): string {
  if (label !== undefined) return label;
  // `extend` can add a name such as `parseURL` to an enum that is otherwise in capitals.
  const hasAcronyms = !shouted || !isUpperCase(name);
  const isAcronym = (word: string): boolean =>
    STYLED.test(word) || (hasAcronyms && word.length > 1 && isUpperCase(word));
  const text = wordsOf(name)
    .map((word) => (isAcronym(word) ? word : word.toLowerCase()))
    .join(" ");
  if (STYLED.test(text)) return text;
  return text.replace(/^./u, (first) => first.toUpperCase()) || name;
}
