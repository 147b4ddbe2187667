// Splits the tokens of a function's body into statements. The split is only approximate: `THEN` and
// `ELSE` always end a statement, even inside a `CASE` expression.

import { nameAt, type Token, wordAt } from "./tokens.ts";

export interface Statement {
  /** The statement's tokens. A PL/pgSQL assignment has the sign `:=`, even if the code used `=`. */
  readonly tokens: readonly Token[];
  /** Whether the statement declares a PL/pgSQL variable. */
  readonly isDeclaration: boolean;
}

const BOUNDARY = /^(;|declare|begin|then|else|loop)$/;

/**
 * Returns a statement's tokens with its assignment sign, if it has one, changed to `:=`. PL/pgSQL
 * also allows `=` for an assignment, and `DEFAULT` in a declaration.
 */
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

/** Checks whether a function's body is PL/pgSQL and not SQL, by looking for the word `BEGIN`. */
export const isProcedural = (tokens: readonly Token[]): boolean =>
  tokens.some((_, at) => wordAt(tokens, at) === "begin");

/** Splits a PL/pgSQL function's body into statements. An SQL body counts as one statement. */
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

/**
 * Returns the variables that a PL/pgSQL statement assigns to, such as `x` in `x := 1`, in
 * `SELECT 1 INTO x` and in `FOR x IN …`.
 */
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
