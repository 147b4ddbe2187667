// biome-ignore-all lint/complexity/useRegexLiterals: regex literals would slow down imports
import { once } from "../base/once.ts";

type Name =
  | "dash"
  | "digit"
  | "leadingColon"
  | "separator"
  | "anyMark"
  | "spacedMark"
  | "wordDot"
  | "apostrophe";

/**
 * Returns the regular expressions for `loose` that use Unicode classes such as `\p{L}`. They are
 * built from strings on first use. Regex literals would be parsed whenever the package is imported,
 * which would add milliseconds to every import.
 */
export const patterns: () => Record<Name, RegExp> = /* @__PURE__ */ once(() => ({
  dash: new RegExp(String.raw`[\p{Pd}\u2212]`, "gu"),
  digit: new RegExp(String.raw`\p{N}`, "u"),
  leadingColon: new RegExp(String.raw`^:(?=[\p{L}_])`, "u"),
  separator: new RegExp(String.raw`(?<=[\p{L}\p{M}\p{N}])[\s_-]+(?=[\p{L}\p{N}])`, "gu"),
  // Matches any punctuation mark or symbol except the underscore. The apostrophes U+02BB and U+02BC
  // are listed separately, because Unicode classes them as letters.
  anyMark: new RegExp(String.raw`(?!_)[\p{P}\p{S}\u02bb\u02bc]`, "u"),
  /**
   * Matches a punctuation mark or symbol, with one optional space on each side. Underscores are
   * excluded, because `loose` treats them as word separators.
   */
  spacedMark: new RegExp(String.raw`( ?)((?!_)[\p{P}\p{S}])( ?)`, "gu"),
  /** Matches a dot after a letter, as in "U.S.", but not before a digit ("v.2") or a dot. */
  wordDot: new RegExp(String.raw`(?<=[\p{L}\p{M}])\.(?![.\p{N}])`, "gu"),
  apostrophe: new RegExp(String.raw`(?<=[\p{L}\p{M}])'(?![\p{N}])`, "gu"),
}));
