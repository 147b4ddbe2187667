// Splits SQL or PL/pgSQL into tokens. Postgres stores a quoted function body only as text.

export interface Token {
  readonly kind: "name" | "string" | "number" | "symbol";
  /** A name as Postgres folds it, a string without its outer quotes, or else the token itself. */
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
    // An operator stops before a comment. Only one with an unusual character may end in a sign.
    String.raw`(?<symbol>::|:=|(?=[-+*/<>=]*[~!@#%^&|?])(?:(?!--|/\*)[-+*/<>=~!@#%^&|?])+|(?:(?!--|/\*)[-+*/<>=])*(?!/\*)[*/<>=]|\S)`,
  ].join("|")})`,
  "y",
);

/** Finds the end of a block comment, which may hold other block comments. */
function endOfComment(sql: string, start: number): number | undefined {
  let depth = 1;
  for (const mark of sql.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return start + mark.index + 2;
  }
  return undefined;
}

/** Returns the tokens without the comments, or nothing if the text cannot be split with certainty. */
export function tokenize(sql: string): Token[] | undefined {
  const tokens: Token[] = [];
  const pattern = new RegExp(TOKEN);
  for (let match = pattern.exec(sql); match; match = pattern.exec(sql)) {
    const { comment, escaped, plain, dollar, quoted, word, number, symbol } = match.groups ?? {};
    const add = (kind: Token["kind"], text: string): number =>
      tokens.push({ kind, text, source: match?.[0] ?? "" });
    const string = escaped ?? plain ?? dollar;
    // Whether a backslash before a quote ends the string depends on the caller's settings.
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

/** Postgres folds only the ASCII letters of a name. */
export const foldCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** Returns the keyword, name or symbol at a position, and an empty text for any other token. */
export function wordAt(tokens: readonly Token[], at: number): string {
  const token = tokens[at];
  return token?.kind === "name" || token?.kind === "symbol" ? token.text : "";
}

/** Reads a name such as `shop.orders`, and returns its parts and the position after it. */
export function nameAt(tokens: readonly Token[], at: number): { parts: string[]; end: number } {
  if (tokens[at]?.kind !== "name") return { parts: [], end: at };
  const rest = wordAt(tokens, at + 1) === "." ? nameAt(tokens, at + 2) : { parts: [], end: at + 1 };
  return { parts: [wordAt(tokens, at), ...rest.parts], end: rest.end };
}

/** Returns the position of the bracket that pairs with the one at `at`, in either direction. */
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

/** Whether the code runs SQL that it holds in strings. */
export const runsStrings = (tokens: readonly Token[]): boolean =>
  tokens.some(
    ({ kind, text }) =>
      kind === "name" && /^(execute|\w+_to_xml\w*|dblink\w*|crosstab\d?|ts_stat)$/.test(text),
  );
