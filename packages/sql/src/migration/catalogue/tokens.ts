// Splits SQL or PL/pgSQL code into tokens. If a function's body is written as a string, usually
// between `$$` marks, Postgres stores only its text, so a migration has to analyse that text
// itself.

export interface Token {
  readonly kind: "name" | "string" | "number" | "symbol";
  /**
   * The token's content. A string or a quoted SQL identifier has its outer quotes removed, and an
   * unquoted identifier or keyword is in lower case. A number or a symbol is unchanged.
   */
  readonly text: string;
  /** The token as it was written, with the white space before it. */
  readonly source: string;
}

const TOKEN = new RegExp(
  String.raw`\s*(?:${[
    String.raw`(?<comment>--[^\n\r]*|/\*)`,
    String.raw`[eE]'(?<escaped>(?:[^'\\]|\\[^]|'')*)'`,
    "'(?<plain>(?:[^']|'')*)'",
    String.raw`(?<tag>\$(?:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)?\$)(?<dollar>[^]*?)\k<tag>`,
    '"(?<quoted>(?:[^"]|"")*)"',
    String.raw`(?<word>\$\d+|[A-Za-z_\x80-\uffff][\w$\x80-\uffff]*)`,
    String.raw`(?<number>\d+(?:\.\d+)?)`,
    // As in Postgres, an operator ends where a comment starts, and it can end in `+` or `-` only if
    // it contains one of `~!@#%^&|?`. So `<-` is two tokens, but `@-` is one.
    String.raw`(?<symbol>::|:=|(?=[-+*/<>=]*[~!@#%^&|?])(?:(?!--|/\*)[-+*/<>=~!@#%^&|?])+|(?:(?!--|/\*)[-+*/<>=])*(?!/\*)[*/<>=]|\S)`,
  ].join("|")})`,
  "y",
);

/**
 * Returns the position after a block comment, or undefined if the comment is never closed. `start`
 * is the position after its opening mark. Block comments can be nested in Postgres.
 */
function endOfComment(sql: string, start: number): number | undefined {
  let depth = 1;
  for (const mark of sql.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return start + mark.index + 2;
  }
  return undefined;
}

/**
 * Splits code into tokens, leaving out comments. Returns undefined if the code cannot be split with
 * certainty, for example because a quote or a comment is never closed.
 */
export function tokenize(sql: string): Token[] | undefined {
  const tokens: Token[] = [];
  const pattern = new RegExp(TOKEN);
  for (let match = pattern.exec(sql); match; match = pattern.exec(sql)) {
    const { comment, escaped, plain, dollar, quoted, word, number, symbol } = match.groups ?? {};
    const add = (kind: Token["kind"], text: string): number =>
      tokens.push({ kind, text, source: match?.[0] ?? "" });
    const string = escaped ?? plain ?? dollar;
    // Give up on a quote that is never closed, and on a string such as 'a\'. Whether that backslash
    // escapes the quote depends on the session's `standard_conforming_strings`.
    if (symbol === "'" || symbol === '"' || /(?<!\\)(\\\\)*\\('|$)/.test(plain ?? ""))
      return undefined;
    if (comment === "/*") {
      const end = endOfComment(sql, pattern.lastIndex);
      if (end === undefined) return undefined;
      pattern.lastIndex = end;
    } else if (string !== undefined) add("string", string);
    else if (quoted !== undefined) add("name", quoted.replaceAll('""', '"'));
    else if (word) add("name", foldCase(word));
    else if (number) add("number", number);
    else if (symbol) add("symbol", symbol);
  }
  return tokens;
}

/**
 * Converts an unquoted SQL identifier to lower case as Postgres does, which changes only ASCII
 * letters.
 */
export const foldCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/**
 * Returns the text of the keyword, SQL identifier or symbol at position `at`. Returns "" if the
 * token there is a string or a number, or if there is no token.
 */
export function wordAt(tokens: readonly Token[], at: number): string {
  const token = tokens[at];
  return token?.kind === "name" || token?.kind === "symbol" ? token.text : "";
}

/**
 * Reads the SQL identifier that starts at position `at`, such as `orders` or `shop.orders`. Returns
 * its dot-separated parts and the position after it. If no identifier starts there, `parts` is
 * empty.
 */
export function nameAt(tokens: readonly Token[], at: number): { parts: string[]; end: number } {
  if (tokens[at]?.kind !== "name") return { parts: [], end: at };
  const rest = wordAt(tokens, at + 1) === "." ? nameAt(tokens, at + 2) : { parts: [], end: at + 1 };
  return { parts: [wordAt(tokens, at), ...rest.parts], end: rest.end };
}

/**
 * Returns the position of the bracket that matches the bracket at `at`. It searches forwards from
 * an opening bracket, and backwards from a closing bracket.
 */
export function pairOf(tokens: readonly Token[], at: number): number {
  const step = /^[([]$/.test(wordAt(tokens, at)) ? 1 : -1;
  let position = at;
  for (let depth = 0; tokens[position]; position += step) {
    if (/^[([]$/.test(wordAt(tokens, position))) depth++;
    if (/^[)\]]$/.test(wordAt(tokens, position))) depth--;
    if (depth === 0) break;
  }
  return position;
}

/**
 * Checks whether the code may run a string as SQL, as `EXECUTE`, `query_to_xml` and `dblink` do.
 */
export const runsStrings = (tokens: readonly Token[]): boolean =>
  tokens.some(
    ({ kind, text }) =>
      kind === "name" && /^(execute|\w+_to_xml\w*|dblink\w*|crosstab\d?|ts_stat)$/.test(text),
  );
