// biome-ignore-all lint/complexity/useRegexLiterals: explained below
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
 * The patterns of `loose` that have Unicode classes, made on first use. As literals they would be
 * parsed whenever the package is imported, and add milliseconds to that.
 */
export const patterns: () => Record<Name, RegExp> = /* @__PURE__ */ once(() => ({
  dash: new RegExp(String.raw`[\p{Pd}\u2212]`, "gu"),
  digit: new RegExp(String.raw`\p{N}`, "u"),
  leadingColon: new RegExp(String.raw`^:(?=[\p{L}_])`, "u"),
  separator: new RegExp(String.raw`(?<=[\p{L}\p{M}\p{N}])[\s_-]+(?=[\p{L}\p{N}])`, "gu"),
  // Unicode counts two of the apostrophes as letters.
  anyMark: new RegExp(String.raw`(?!_)[\p{P}\p{S}\u02bb\u02bc]`, "u"),
  /** A punctuation mark or symbol with the spaces around it. `loose` itself deals with underscores. */
  spacedMark: new RegExp(String.raw`( ?)((?!_)[\p{P}\p{S}])( ?)`, "gu"),
  /** A dot that ends a word or an abbreviation, as in "U.S." but not in ".NET" or "v.2". */
  wordDot: new RegExp(String.raw`(?<=[\p{L}\p{M}])\.(?![.\p{N}])`, "gu"),
  apostrophe: new RegExp(String.raw`(?<=[\p{L}\p{M}])'(?![\p{N}])`, "gu"),
}));
