// Splits a quoted body into statements. The split is rough, as it also ends a statement inside CASE.

import { nameAt, type Token, wordAt } from "./tokens.ts";

export interface Statement {
  /** The tokens, in which every assignment is written as `:=`. */
  readonly tokens: readonly Token[];
  /** Whether the statement declares a variable of PL/pgSQL. */
  readonly isDeclaration: boolean;
}

const BOUNDARY = /^(;|declare|begin|then|else|loop)$/;

/** PL/pgSQL also assigns with `=`, and with `DEFAULT` in a declaration. */
function markAssignment(tokens: readonly Token[], isDeclaration: boolean): Token[] {
  const sign = isDeclaration
    ? tokens.findIndex((_, at) => /^(:?=|default)$/.test(wordAt(tokens, at)))
    : nameAt(tokens, 0).end;
  return tokens.map((token, at) =>
    at === sign && /^(=|default)$/.test(wordAt(tokens, at))
      ? { ...token, kind: "symbol", text: ":=" }
      : token,
  );
}

/** Whether a quoted body is written in PL/pgSQL, and not in SQL. */
export const isProcedural = (tokens: readonly Token[]): boolean =>
  tokens.some((_, at) => wordAt(tokens, at) === "begin");

/** Returns the statements of a quoted body. A body in SQL counts as one statement. */
export function statementsIn(body: readonly Token[]): Statement[] {
  if (!isProcedural(body)) return [{ tokens: body, isDeclaration: false }];
  const statements: Statement[] = [];
  let [start, isDeclaration] = [0, false];
  for (let at = 0; at <= body.length; at++) {
    const word = wordAt(body, at);
    if (at < body.length && !BOUNDARY.test(word)) continue;
    const tokens = markAssignment(body.slice(start, at), isDeclaration);
    if (tokens.length > 0) statements.push({ tokens, isDeclaration });
    if (word === "declare" || word === "begin") isDeclaration = word === "declare";
    start = at + 1;
  }
  return statements;
}

/** Returns the names that a statement assigns to, with `:=`, with `INTO` or as a loop's variables. */
export function targetsOf(tokens: readonly Token[]): string[] {
  const words = tokens.map((_, at) => wordAt(tokens, at));
  if (words.includes(":=") && !words.slice(0, words.indexOf(":=")).includes("("))
    return nameAt(tokens, 0).parts;
  const listFrom = (at: number): string[] => {
    const { parts, end } = nameAt(tokens, words[at] === "strict" ? at + 1 : at);
    return words[end] === "," ? [...parts, ...listFrom(end + 1)] : parts;
  };
  return words.flatMap((word, at) =>
    /^(into|for|foreach)$/.test(word) && words[at - 1] !== "insert" ? listFrom(at + 1) : [],
  );
}
