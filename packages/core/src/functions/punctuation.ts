// The differences in punctuation that `loose` ignores when nothing else matches.
import { isText } from "../base/text.ts";
import { patterns } from "./patterns.ts";

const SINGLE_QUOTE = /[‘’‚‛′ʻʼ´`]/g;
const DOUBLE_QUOTE = /[“”„‟″«»]/g;

/** Whether the input is text that the functions in this file could change. */
export const hasPunctuation = (input: unknown): boolean =>
  isText(input) && patterns().anyMark.test(input);

const withPlainQuotes = (text: string): string =>
  text.replace(SINGLE_QUOTE, "'").replace(DOUBLE_QUOTE, '"');

/** Returns the text with straight quotes, and without the spaces that only surround punctuation. */
export function withPlainPunctuation(given: string): string {
  const text = withPlainQuotes(given).replaceAll("…", "...").replace(/\s+/g, " ").trim();
  return text.replace(
    patterns().spacedMark,
    (spaced, before: string, mark: string, after: string, at: number) => {
      // "level -1" is not "level-1", and "- 1" may be an item of a list.
      const mayBeSign = mark === "-" && (at === 0 || (before !== "" && after === ""));
      // "1, 2" is not the decimal number "1,2".
      const splitsNumbers =
        ".,".includes(mark) &&
        patterns().digit.test(text.charAt(at - 1)) &&
        patterns().digit.test(text.charAt(at + spaced.length));
      return mayBeSign || splitsNumbers ? spaced : mark;
    },
  );
}

/** Returns the text without the dots of abbreviations and the apostrophes of words. */
export const withoutWordMarks = (text: string): string =>
  withPlainQuotes(text).replace(patterns().wordDot, "").replace(patterns().apostrophe, "");
