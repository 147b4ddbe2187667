// Whether a quoted body turns a label into text. Postgres has not parsed such a body, so the search
// goes by the names of columns and parameters.

import { kindOf, type NamedType } from "../catalogue/functions.ts";
import { nameAt, pairOf, runsStrings, type Token, tokenize, wordAt } from "../catalogue/tokens.ts";

export interface Names {
  /** The columns and parameters that may hold a label. */
  readonly labels: ReadonlySet<string>;
  /** The parameters that are known to be constants. */
  readonly constants: ReadonlySet<string>;
}

const WRITES_ROW = /^(to_jsonb?|row_to_json)$/;
const WRITES_VALUE = /^(concat|concat_ws|format|text|to_jsonb?|jsonb?_build_\w+|array_to_string)$/;

/** Whether the tokens at `at` are `= 'new'` or `IN ('new', 'held')`, which only test for constants. */
function testsForConstants(tokens: readonly Token[], at: number, { constants }: Names): boolean {
  const isConstant = (token: Token | undefined): boolean =>
    token?.kind === "string" || (token?.kind === "name" && constants.has(token.text));
  const start = wordAt(tokens, at) === "not" ? at + 1 : at;
  if (wordAt(tokens, start) === "in") {
    const items = tokens.slice(start + 2, pairOf(tokens, start + 1));
    return items.every((item) => isConstant(item) || item.text === ",");
  }
  return (
    /^(=|<>|!=)$/.test(wordAt(tokens, at)) &&
    isConstant(tokens[at + 1]) &&
    !/^(\|\||[(.])$/.test(wordAt(tokens, at + 2))
  );
}

/** Whether the body casts a label to text, other than to test it for constants. */
export function castsToText(
  tokens: readonly Token[],
  types: readonly NamedType[],
  names: Names,
): boolean {
  const word = (at: number): string => wordAt(tokens, at);
  const isDynamic = runsStrings(tokens);
  return tokens.some(({ kind, text }, at) => {
    if (kind === "string" && isDynamic)
      return castsToText(tokenize(text.replaceAll("''", "'")) ?? [], types, names);
    if (kind !== "name") return false;
    if (word(at + 1) === "(" && (WRITES_ROW.test(text) || WRITES_VALUE.test(text))) {
      const given = tokens.slice(at + 2, pairOf(tokens, at + 1));
      const mayBeRow = WRITES_ROW.test(text) && given.length === 1 && names.labels.size > 0;
      return mayBeRow || given.some((item) => item.kind === "name" && names.labels.has(item.text));
    }
    if (!names.labels.has(text)) return false;
    if (word(at + 1) === "||" || word(word(at - 1) === "." ? at - 3 : at - 1) === "||") return true;
    const isCall = word(at + 1) === "as";
    if (!isCall && word(at + 1) !== "::") return false;
    const { parts, end } = nameAt(tokens, at + 2);
    return (
      kindOf(types, parts) === "text" && !testsForConstants(tokens, isCall ? end + 1 : end, names)
    );
  });
}
