const FULL_WIDTH = /[\uff00-\uffef]+/g;
const INVISIBLE = /[\u200b\u2060\ufeff]/g;
// What the Turkish İ leaves behind in lower case.
const DOTTED_I = /i\u0307/g;
const DASH = /[\p{Pd}\u2212]/gu;
const SEPARATOR = /(?<=[\p{L}\p{M}\p{N}])[\s_-]+(?=[\p{L}\p{N}])/gu;
// Not three zeros: in much of the world "1.000" is a thousand.
const WHOLE_NUMBER = /^(-?)0*(\d+)(?:\.(?!000$)0+)?$/;

/** What stays of a run of separators: nothing, unless it carries meaning. */
function separate(run: string, at: number, text: string): string {
  if (!/\p{N}/u.test(text.charAt(at + run.length))) return "";
  const isSign = run.length > 1 && run.endsWith("-");
  if (isSign) return "_-";
  return /\p{N}/u.test(text.charAt(at - 1)) ? "_" : "";
}

/**
 * A `normalize` option for text as people type it and spreadsheets save it. It ignores letter
 * case, surrounding space, Unicode form, word separators, a leading colon and padding zeros. A
 * sign, a trailing mark and a separator between digits still count.
 */
export function loose(text: string): string {
  return (
    text
      // Only these forms, as NFKC on the whole would turn 10² into 102.
      .replace(FULL_WIDTH, (run) => run.normalize("NFKC"))
      .replace(INVISIBLE, "")
      .replace(DASH, "-")
      .trim()
      .replace(/^:(?=[\p{L}_])/u, "")
      .normalize()
      // Through both cases, so that ß meets SS and a final sigma meets the other.
      .toLowerCase()
      .replace(DOTTED_I, "i")
      .toUpperCase()
      .replace(SEPARATOR, separate)
      .replace(WHOLE_NUMBER, "$1$2")
      .toLowerCase()
      .normalize()
  );
}
