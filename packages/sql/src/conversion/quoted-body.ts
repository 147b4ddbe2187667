// Searches a function's body for uses of the column that is being converted. A "quoted body" is a
// body that is written as a string, usually between `$$` marks. Postgres does not record what such
// a body uses, so this file searches the body's text. When in doubt, it assumes that the column is
// used.

import { foldCase } from "../migration/catalogue/tokens.ts";

/** The column to look for in a function's body, which is the column that is being converted. */
export interface Search {
  readonly column: string;
  readonly isInteger: boolean;
  /** The names of the tables, views and functions whose rows contain the column. */
  readonly sources: readonly string[];
}

/**
 * A pattern for the names of the built-in functions that turn a row into text or JSON. Converting a
 * text column to an enum type does not change their results, because the row prints the same.
 */
export const WRITES_ROW =
  "to_jsonb?|row_to_json|jsonb?_agg|jsonb?_build_(?:object|array)|concat|concat_ws|format";

const TOKEN =
  /--.*|\/\*[\s\S]*?\*\/|[Ee]'(?:[^'\\]|\\[\s\S]|'')*'|'(?:[^']|'')*'|(\$\w*\$)[\s\S]*?\1|"(?:[^"]|"")*"|[\p{L}\p{N}_$]+|::|<>|!=|\S/gu;
const STRING = /^[Ee]?('|\$\w*\$)([\s\S]*)\1$/;

/**
 * Splits a function's body into words and symbols, without its comments. A string is replaced by a
 * fixed token: `'label'` if the string is one of `labels`, and `'text'` if not. But if the body has
 * the word EXECUTE, it may run its strings as SQL, so each string is split into tokens instead.
 */
export function tokensOf(body: string, labels: readonly string[]): string[] {
  const runsStrings = /\bexecute\b/i.test(body);
  return (body.match(TOKEN) ?? []).flatMap((token) => {
    if (/^(--|\/\*)/.test(token)) return [];
    if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
    const text = STRING.exec(token)?.[2]?.replaceAll("''", "'");
    if (text === undefined) return foldCase(token);
    if (runsStrings) return tokensOf(text, labels);
    return labels.includes(text) ? "'label'" : "'text'";
  });
}

/**
 * One token of a function's body, with the tokens before and after it. `before` and `after` each
 * hold several tokens joined by spaces, so that a regular expression can match them.
 */
interface Place {
  readonly token: string;
  readonly before: string;
  readonly after: string;
  /** Whether the token is in the list of tables that follows FROM or JOIN. */
  readonly isInFrom: boolean;
}

function placesIn(tokens: readonly string[]): Place[] {
  let isInFrom = false;
  return tokens.map((token, at) => {
    if (/^(from|join|select|where|on|by|[(;])$/.test(token)) isInFrom = /^(from|join)$/.test(token);
    const before = ` ${tokens.slice(Math.max(0, at - 5), at).join(" ")}`;
    return { token, before, after: `${tokens.slice(at + 1, at + 40).join(" ")} `, isInFrom };
  });
}

/**
 * Checks whether the token is a row from which the SQL takes one field, like `r` in `r.id` or
 * `(r).id`. `r.*` and `f(r).id` do not count, because they use the whole row.
 */
const picksField = ({ before, after }: Place): boolean =>
  /^\. [^*]/.test(after) ||
  (/^\) \. [^*]/.test(after) && / (select|return|and|or|not|if|where|\W+) \($/.test(before));

/**
 * Checks whether the token is turned into text or JSON, as `r` is in `to_jsonb(r)` or `r::text`.
 */
const isWritten = ({ before, after }: Place): boolean =>
  new RegExp(` (${WRITES_ROW}) \\($`).test(before) || after.startsWith(":: text ");

/**
 * Checks whether the token is used in a way that works the same for a text column and an enum
 * column, such as `s = 'sent'`, `s IN ('sent', 'lost')`, `s IS NULL` or `s::text`.
 */
const isPlainTest = ({ after }: Place): boolean =>
  /^((=|<>|!=) 'label' (?!::|\|)|(not )?in \( ('label' ,? ?)+\)|is (not )?null |:: text )/.test(
    after,
  );

const namesColumn = (place: Place, { column, isInteger }: Search): boolean =>
  place.token === column && (isInteger || !isPlainTest(place));

const takesRow = (place: Place, { isInteger }: Search): boolean =>
  !picksField(place) && (isInteger || !isWritten(place));

/**
 * Checks whether a function's body uses the column being converted, or a whole row that the
 * function receives, in a way that the conversion may affect. `tokens` is the body. `parameters`
 * names the parameters that hold a row of the table, and the result is false if there are none.
 */
export const readsParameter = (
  tokens: readonly string[],
  parameters: readonly string[],
  search: Search,
): boolean =>
  parameters.length > 0 &&
  placesIn(tokens).some(
    (place) =>
      namesColumn(place, search) || (parameters.includes(place.token) && takesRow(place, search)),
  );

// Matches the keywords and symbols that can follow a table's name and are not an alias for it.
const NO_ALIAS =
  /^([^\p{L}_].*|where|join|inner|left|right|full|cross|natural|on|using|order|group|having|limit|offset|union|intersect|except|for|set|values|select|from|into|loop|returning)$/u;

/**
 * Checks whether a table's name or alias means the table itself here, as in `FROM orders`, and not
 * one of its rows, as in `to_jsonb(orders)`.
 */
const namesTable = ({ before, after, isInFrom }: Place): boolean =>
  (isInFrom && !after.startsWith("::")) ||
  / (update|into|truncate)( \S+ \.)?( \w+( as)?)?$/.test(before) ||
  after.startsWith("%");

/**
 * Checks whether a function's body may behave differently once the column is converted. For that,
 * the body must mention a table, view or function in `search.sources`. It must also use the column
 * or a whole row in a way that the conversion may affect.
 */
export function readsTable(tokens: readonly string[], search: Search): boolean {
  const names = tokens.flatMap((token, at) => {
    if (!search.sources.includes(token)) return [];
    const alias = tokens[at + (tokens[at + 1] === "as" ? 2 : 1)];
    return alias === undefined || NO_ALIAS.test(alias) ? token : [token, alias];
  });
  if (names.length === 0) return false;
  const places = placesIn(tokens);
  // Collect the names and aliases of the other tables, so that `u.status` in `FROM users u` is not
  // taken for the column being converted. If the body has a `*`, none are collected, because `u`
  // may have copied that column with `SELECT *`.
  const others = places
    .filter(({ before }) => / (from|join)( \S+ \.)?( \w+( as)?)?$/.test(before))
    .map(({ token }) => token)
    .filter((token) => !names.includes(token) && !tokens.includes("*"));
  return places.some((place) => {
    const { token, before } = place;
    if (token === "*")
      return search.isInteger && /(?<! exists \() (select|distinct|returning|[.,])$/.test(before);
    if (namesColumn(place, search)) return !others.some((other) => before.endsWith(` ${other} .`));
    return names.includes(token) && !namesTable(place) && takesRow(place, search);
  });
}
