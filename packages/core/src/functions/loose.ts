import { type Lookup, normalizedLookup } from "../enum/normalized.ts";
import type { Casts } from "../enum/tables.ts";
import { patterns } from "./patterns.ts";
import { hasPunctuation, withoutWordMarks, withPlainPunctuation } from "./punctuation.ts";

const FULL_WIDTH = /[\uff00-\uffef]+/g;
const INVISIBLE = /[\u200b\u2060\ufeff]/g;
// Matches an "i" followed by a combining dot, which is what the Turkish "İ" becomes in lower case.
const DOTTED_I = /i\u0307/g;
// Matches a whole number with padding zeros, such as "007" or "7.00". Exactly three zeros after the
// dot do not count as padding, because in much of the world "1.000" means a thousand.
const WHOLE_NUMBER = /^(-?)0*(\d+)(?:\.(?!000$)0+)?$/;

/**
 * Returns the replacement for a run of spaces, underscores and hyphens between two words. Most runs
 * are removed, so "level 1" matches "level1". A separator is kept between two digits ("1 2" is not
 * "12"), and so is a minus sign ("level -1" is not "level 1").
 */
function separate(run: string, at: number, text: string): string {
  if (!patterns().digit.test(text.charAt(at + run.length))) return "";
  const isSign = run.length > 1 && run.endsWith("-");
  if (isSign) return "_-";
  return patterns().digit.test(text.charAt(at - 1)) ? "_" : "";
}

/**
 * Replaces full-width characters (such as "Ａ") and unusual dashes with their ordinary forms, and
 * removes invisible characters.
 */
const withPlainCharacters = (text: string): string =>
  text
    // Apply Unicode's NFKC normalization only to the full-width characters. On the whole text, it
    // would also turn "10²" into "102".
    .replace(FULL_WIDTH, (run) => run.normalize("NFKC"))
    .replace(INVISIBLE, "")
    .replace(patterns().dash, "-");

/** Reduces text to the form in which `loose` compares it, so "In Progress" gives "inprogress". */
function fold(text: string): string {
  return (
    withPlainCharacters(text)
      .trim()
      .replace(patterns().leadingColon, "")
      .normalize()
      // Lower case alone is not enough. Going through upper case as well makes "ß" match "SS", and
      // makes the two lowercase forms of the Greek sigma ("ς" and "σ") match each other.
      .toLowerCase()
      .replace(DOTTED_I, "i")
      .toUpperCase()
      .replace(patterns().separator, separate)
      .replace(WHOLE_NUMBER, "$1$2")
      .toLowerCase()
      .normalize()
  );
}

/**
 * Creates the lookup that an enum uses with `normalize: loose`. The lookup makes up to three
 * attempts. The first keeps punctuation. The second treats curly quotes as straight ones, and
 * ignores the spaces around punctuation. The third also ignores dots and apostrophes in words.
 *
 * A single attempt would not be enough. "US" should match a member named "U.S.", but an enum that
 * has both of those members must still tell them apart.
 */
function looseLookup(casts: Casts): Lookup {
  const foldPunctuation = (text: string): string =>
    fold(withPlainPunctuation(withPlainCharacters(text)));
  const first = normalizedLookup(casts, fold);
  const second = normalizedLookup(casts, foldPunctuation);
  const third = normalizedLookup(casts, (text) =>
    foldPunctuation(withoutWordMarks(withPlainCharacters(text))),
  );
  const spellingsHavePunctuation = [...casts.keys()].some(hasPunctuation);
  return (input) => {
    const name = first(input);
    // Stop if a member was found. Also stop if neither the input nor any spelling has punctuation,
    // because the later attempts would then only repeat the first.
    if (name || !(spellingsHavePunctuation || hasPunctuation(input))) return name;
    return second(input) ?? third(input);
  };
}

/**
 * Makes an enum accept text as people type it and as spreadsheets save it. Pass this function as
 * the enum's `normalize` option.
 *
 * The enum then ignores letter case, surrounding space, word separators, Unicode form, a leading
 * colon (":done") and padding zeros ("007"). If no member matches, the enum tries again with curly
 * quotes straightened, and without the spaces around punctuation. A last attempt also ignores the
 * dots and apostrophes in words. Plus and minus signs, symbols, and the separators between digits
 * are never ignored.
 *
 * @example
 * const Task = defineEnum({ in_progress: 1, done: 2 }, { normalize: loose });
 * Task.cast(" In Progress "); // => "in_progress"
 */
export const loose: (text: string) => string = /* @__PURE__ */ Object.assign(fold, {
  "~lookup": looseLookup,
});
