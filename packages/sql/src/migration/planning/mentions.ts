// Searches the source text of a function, a policy or a view for a label.

import { kindOf, type NamedType, type UserFunction } from "../catalogue/functions.ts";
import { nameAt, type Token, wordAt } from "../catalogue/tokens.ts";

/** The source code to search: a function's body, or the definition of a policy or a view. */
export type Code = Pick<UserFunction, "body" | "tokens" | "isParsed" | "texts">;

/**
 * Returns a pattern that matches the label in single, double or dollar quotes, or as an item of an
 * array literal such as `{new,sent}`.
 */
export function mentionOf(label: string): RegExp {
  // A quote or a backslash in the label matches any run of quotes and backslashes, because each
  // level of nested quoting doubles that character or puts a backslash before it.
  const text = label.replace(/['"\\]+|[$^.*+?()[\]{}|]/g, (found) =>
    /['"\\]/.test(found) ? `['"\\\\]+` : `\\${found}`,
  );
  return new RegExp(`['"$]${text}['"$]|\\{(?:[^{}]*,)?\\s*${text}\\s*[,}]`);
}

/**
 * Finds the type that the constant at position `at` is cast to, and returns that type's `kind`,
 * such as "text" for `'a'::varchar`. Returns "unknown" if there is no cast. It also does so if the
 * result is cast again or joined with `||`.
 */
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
 * Returns the tokens in which to search for a label, or undefined if the code has no tokens. It
 * leaves out strings that are cast to an unrelated type, such as a date or another enum. If
 * Postgres has parsed the code, it also leaves out constants such as `'sent'::status`, because a
 * rename updates those.
 */
export function searchedTokens(
  { tokens, isParsed }: Code,
  types: readonly NamedType[],
): Token[] | undefined {
  return tokens?.filter((token, at) => {
    if (token.kind !== "string") return true;
    const kind = castOf(tokens, at, types);
    // A row literal such as `'(1,sent)'::orders` is searched even in parsed code, because the label
    // may be in one of its text fields.
    const isRenamed = isParsed && kind === "holder" && !/^\(|^\{"\(/.test(token.text);
    return kind !== "other" && !isRenamed;
  });
}

/**
 * Returns the text in which to search for a label. The text joins the tokens from `searchedTokens`,
 * or is the whole body if that could not be split into tokens. For a function, the strings in its
 * parameter defaults and `SET` clauses are added.
 */
export function searchedText(routine: Code, types: readonly NamedType[]): string {
  const sources = searchedTokens(routine, types)?.map(({ source }) => source);
  return (sources?.join("") ?? routine.body) + routine.texts;
}
