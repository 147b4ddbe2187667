import { type Lookup, normalizedLookup } from "../enum/normalized.ts";
import type { Casts } from "../enum/tables.ts";
import { patterns } from "./patterns.ts";
import { hasPunctuation, withoutWordMarks, withPlainPunctuation } from "./punctuation.ts";

const FULL_WIDTH = /[\uff00-\uffef]+/g;
const INVISIBLE = /[\u200b\u2060\ufeff]/g;
// What the Turkish İ leaves behind in lower case.
const DOTTED_I = /i\u0307/g;
// Not three zeros: in much of the world "1.000" is a thousand.
const WHOLE_NUMBER = /^(-?)0*(\d+)(?:\.(?!000$)0+)?$/;

/** What stays of a run of separators: nothing, unless it carries meaning. */
function separate(run: string, at: number, text: string): string {
  if (!patterns().digit.test(text.charAt(at + run.length))) return "";
  const isSign = run.length > 1 && run.endsWith("-");
  if (isSign) return "_-";
  return patterns().digit.test(text.charAt(at - 1)) ? "_" : "";
}

/** Replaces full-width forms and unusual dashes, and removes invisible characters. */
const withPlainCharacters = (text: string): string =>
  text
    // Only these forms, as NFKC on the whole would turn 10² into 102.
    .replace(FULL_WIDTH, (run) => run.normalize("NFKC"))
    .replace(INVISIBLE, "")
    .replace(patterns().dash, "-");

function fold(text: string): string {
  return (
    withPlainCharacters(text)
      .trim()
      .replace(patterns().leadingColon, "")
      .normalize()
      // Through both cases, so that ß meets SS and a final sigma meets the other.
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
 * Makes three attempts, each more forgiving than the one before. A single function could not both
 * ignore a punctuation mark and tell apart two members that differ only in that mark.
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
    // Without any punctuation, the later attempts would only repeat the first.
    if (name || !(spellingsHavePunctuation || hasPunctuation(input))) return name;
    return second(input) ?? third(input);
  };
}

/**
 * A `normalize` option for text as people type it and spreadsheets save it.
 *
 * It ignores letter case, surrounding space, Unicode form, word separators, a leading colon and padding
 * zeros. If no member matches, the enum also ignores the shape of quotes, the spaces around
 * punctuation, and the dots and apostrophes in words. Signs, symbols and the separators between digits
 * always count.
 *
 * @example
 * const Task = defineEnum({ in_progress: 1, done: 2 }, { normalize: loose });
 * Task.cast(" In Progress "); // => "in_progress"
 */
export const loose: (text: string) => string = /* @__PURE__ */ Object.assign(fold, {
  "~lookup": looseLookup,
});
