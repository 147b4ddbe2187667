// Searches the text of a function for a label.

import { kindOf, type NamedType, type UserFunction } from "../catalogue/functions.ts";
import { nameAt, type Token, wordAt } from "../catalogue/tokens.ts";

/** A function, or the definition of a policy or a view. */
export type Code = Pick<UserFunction, "body" | "tokens" | "isParsed" | "texts">;

/** Matches a label in quotes of any kind, or as an item of an array's text. */
export function mentionOf(label: string): RegExp {
  // Each level of quoting doubles a quote or a backslash, or puts a backslash before it.
  const text = label.replace(/['"\\]+|[$^.*+?()[\]{}|]/g, (found) =>
    /['"\\]/.test(found) ? `['"\\\\]+` : `\\${found}`,
  );
  return new RegExp(`['"$]${text}['"$]|\\{(?:[^{}]*,)?\\s*${text}\\s*[,}]`);
}

/** Returns the kind of type that the constant at `at` is cast to, unless it is then cast again. */
export function castOf(
  tokens: readonly Token[],
  at: number,
  types: readonly NamedType[],
): NamedType["kind"] {
  const word = (offset: number): string => wordAt(tokens, at + offset);
  const isCast = word(1) === "::" || (word(1) === "as" && word(-1) === "(" && word(-2) === "cast");
  if (!isCast) return "unknown";
  const { parts, end } = nameAt(tokens, at + 2);
  let next = end;
  while (/^[)[\]]$/.test(wordAt(tokens, next))) next++;
  const isCastAgain =
    /^(::|\|\|)$/.test(wordAt(tokens, next)) ||
    (wordAt(tokens, next) === "as" && kindOf(types, nameAt(tokens, next + 1).parts) === "text");
  return isCastAgain ? "unknown" : kindOf(types, parts);
}

/**
 * Returns the tokens of a body that may hold a label as text. That leaves out the constants of
 * other types, and those of the enum in a parsed body, which Postgres renames itself.
 */
export function searchedTokens(
  { tokens, isParsed }: Code,
  types: readonly NamedType[],
): Token[] | undefined {
  return tokens?.filter((token, at) => {
    if (token.kind !== "string") return true;
    const kind = castOf(tokens, at, types);
    // The text of a row may have fields of any type.
    const isRenamed = isParsed && kind === "holder" && !/^\(|^\{"\(/.test(token.text);
    return kind !== "other" && !isRenamed;
  });
}

/** Returns the text of a function in which a label counts as mentioned. */
export function searchedText(routine: Code, types: readonly NamedType[]): string {
  const sources = searchedTokens(routine, types)?.map(({ source }) => source);
  return (sources?.join("") ?? routine.body) + routine.texts;
}
