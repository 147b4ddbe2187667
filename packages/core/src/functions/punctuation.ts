// The differences in punctuation that `loose` ignores when nothing else matches.
import { isText } from "../base/text.ts";

// Unicode counts two of the apostrophes as letters.
const ANY_MARK = /(?!_)[\p{P}\p{S}ʻʼ]/u;
const SINGLE_QUOTE = /[‘’‚‛′ʻʼ´`]/g;
const DOUBLE_QUOTE = /[“”„‟″«»]/g;
/** A punctuation mark or symbol with the spaces around it. `loose` itself deals with underscores. */
const SPACED_MARK = /( ?)((?!_)[\p{P}\p{S}])( ?)/gu;
const DIGIT = /\p{N}/u;
/** A dot that ends a word or an abbreviation, as in "U.S." but not in ".NET" or "v.2". */
const WORD_DOT = /(?<=[\p{L}\p{M}])\.(?![.\p{N}])/gu;
const APOSTROPHE = /(?<=[\p{L}\p{M}])'(?![\p{N}])/gu;

/** Whether the input is text that the functions in this file could change. */
export const hasPunctuation = (input: unknown): boolean => isText(input) && ANY_MARK.test(input);

const withPlainQuotes = (text: string): string =>
  text.replace(SINGLE_QUOTE, "'").replace(DOUBLE_QUOTE, '"');

/** Returns the text with straight quotes, and without the spaces that only surround punctuation. */
export function withPlainPunctuation(given: string): string {
  const text = withPlainQuotes(given).replaceAll("…", "...").replace(/\s+/g, " ").trim();
  return text.replace(
    SPACED_MARK,
    (spaced, before: string, mark: string, after: string, at: number) => {
      // "level -1" is not "level-1", and "- 1" may be an item of a list.
      const mayBeSign = mark === "-" && (at === 0 || (before !== "" && after === ""));
      // "1, 2" is not the decimal number "1,2".
      const splitsNumbers =
        ".,".includes(mark) &&
        DIGIT.test(text.charAt(at - 1)) &&
        DIGIT.test(text.charAt(at + spaced.length));
      return mayBeSign || splitsNumbers ? spaced : mark;
    },
  );
}

/** Returns the text without the dots of abbreviations and the apostrophes of words. */
export const withoutWordMarks = (text: string): string =>
  withPlainQuotes(text).replace(WORD_DOT, "").replace(APOSTROPHE, "");
