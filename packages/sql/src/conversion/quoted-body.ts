// Postgres does not parse a function's quoted body, so this searches its words. In doubt, it finds a use.

/** What to search a body for. */
export interface Search {
  readonly column: string;
  readonly isInteger: boolean;
  /** The names of the tables, views and functions that give rows with the column in them. */
  readonly sources: readonly string[];
}

/** Postgres's own functions that write a row as text or JSON, where a label looks as the text did. */
export const WRITES_ROW =
  "to_jsonb?|row_to_json|jsonb?_agg|jsonb?_build_(?:object|array)|concat|concat_ws|format";

const TOKEN =
  /--.*|\/\*[\s\S]*?\*\/|[Ee]'(?:[^'\\]|\\[\s\S]|'')*'|'(?:[^']|'')*'|(\$\w*\$)[\s\S]*?\1|"(?:[^"]|"")*"|[\p{L}\p{N}_$]+|::|<>|!=|\S/gu;
const STRING = /^[Ee]?('|\$\w*\$)([\s\S]*)\1$/;

/**
 * Splits a body into names and symbols. A string becomes `'label'` or `'text'`, unless the body may
 * run it as SQL.
 */
export function tokensOf(body: string, labels: readonly string[]): string[] {
  const runsStrings = /\bexecute\b/i.test(body);
  return (body.match(TOKEN) ?? []).flatMap((token) => {
    if (/^(--|\/\*)/.test(token)) return [];
    if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
    const text = STRING.exec(token)?.[2]?.replaceAll("''", "'");
    if (text === undefined) return token.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    if (runsStrings) return tokensOf(text, labels);
    return labels.includes(text) ? "'label'" : "'text'";
  });
}

/** A token with its neighbours, which are joined by spaces so that a pattern can match them. */
interface Place {
  readonly token: string;
  readonly before: string;
  readonly after: string;
  /** Whether it stands in the list of tables after FROM. */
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

/** `r.id` or `(r).id`, but not `r.*` or `f(r).id`. */
const picksField = ({ before, after }: Place): boolean =>
  /^\. [^*]/.test(after) ||
  (/^\) \. [^*]/.test(after) && / (select|return|and|or|not|if|where|\W+) \($/.test(before));

const isWritten = ({ before, after }: Place): boolean =>
  new RegExp(` (${WRITES_ROW}) \\($`).test(before) || after.startsWith(":: text ");

/** Whether text and a label behave alike here. */
const isPlainTest = ({ after }: Place): boolean =>
  /^((=|<>|!=) 'label' (?!::|\|)|(not )?in \( ('label' ,? ?)+\)|is (not )?null |:: text )/.test(
    after,
  );

const namesColumn = (place: Place, { column, isInteger }: Search): boolean =>
  place.token === column && (isInteger || !isPlainTest(place));

const takesRow = (place: Place, { isInteger }: Search): boolean =>
  !picksField(place) && (isInteger || !isWritten(place));

/** Whether a body may notice the conversion through one of these parameters, which hold rows. */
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

// What may follow a table's name, and is not its alias.
const NO_ALIAS =
  /^([^\p{L}_].*|where|join|inner|left|right|full|cross|natural|on|using|order|group|having|limit|offset|union|intersect|except|for|set|values|select|from|into|loop|returning)$/u;

/** Whether a name stands for a table here, and not for one of its rows. */
const namesTable = ({ before, after, isInFrom }: Place): boolean =>
  (isInFrom && !after.startsWith("::")) ||
  / (update|into|truncate)( \S+ \.)?( \w+( as)?)?$/.test(before) ||
  after.startsWith("%");

/** Whether a body names the table, and also the column or a whole row. */
export function readsTable(tokens: readonly string[], search: Search): boolean {
  const names = tokens.flatMap((token, at) => {
    if (!search.sources.includes(token)) return [];
    const alias = tokens[at + (tokens[at + 1] === "as" ? 2 : 1)];
    return alias === undefined || NO_ALIAS.test(alias) ? token : [token, alias];
  });
  if (names.length === 0) return false;
  const places = placesIn(tokens);
  // In `u.status`, the column is another table's, unless `u` may have copied it with a star.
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
