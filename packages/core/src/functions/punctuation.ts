// When text matches no member, the `loose` normalizer tries again and ignores small differences in
// punctuation. `withPlainPunctuation` and `withoutWordMarks` remove those differences, and
// `hasPunctuation` tells `loose` whether another attempt could help.
import { isText } from "../base/text.ts";
import { patterns } from "./patterns.ts";

const SINGLE_QUOTE = /[‘’‚‛′ʻʼ´`]/g;
const DOUBLE_QUOTE = /[“”„‟″«»]/g;

/** Checks whether the input is text that contains a punctuation mark or symbol other than `_`. */
export const hasPunctuation = (input: unknown): boolean =>
  isText(input) && patterns().anyMark.test(input);

const withPlainQuotes = (text: string): string =>
  text.replace(SINGLE_QUOTE, "'").replace(DOUBLE_QUOTE, '"');

/**
 * Straightens curly quotes, writes "…" as three dots, and removes most spaces around punctuation,
 * so "a / b" gives "a/b".
 */
export function withPlainPunctuation(given: string): string {
  const text = withPlainQuotes(given).replaceAll("…", "...").replace(/\s+/g, " ").trim();
  return text.replace(
    patterns().spacedMark,
    (spaced, before: string, mark: string, after: string, at: number) => {
      // Keep the spaces around a hyphen that may be a minus sign. "level -1" differs from
      // "level-1", and "- 1" may be a bullet point instead of the number -1.
      const mayBeSign = mark === "-" && (at === 0 || (before !== "" && after === ""));
      // Keep the spaces around a dot or comma between two digits, because "1, 2" is not the decimal
      // number "1,2".
      const splitsNumbers =
        ".,".includes(mark) &&
        patterns().digit.test(text.charAt(at - 1)) &&
        patterns().digit.test(text.charAt(at + spaced.length));
      return mayBeSign || splitsNumbers ? spaced : mark;
    },
  );
}

/**
 * Removes the dots of abbreviations and the apostrophes of words: "U.S." gives "US", and "don't"
 * gives "dont".
 */
export const withoutWordMarks = (text: string): string =>
  withPlainQuotes(text).replace(patterns().wordDot, "").replace(patterns().apostrophe, "");
