// Works out whether a function may compare an enum's labels by their order, as `a < b` does. If a
// body is written as a string, Postgres has not parsed it, so the types of its values are unknown.
// Every such comparison is therefore reported, unless one of its sides clearly has a "plain" type.
// That means a type whose order cannot depend on the labels, such as a number, text or a time.

import { kindOf, type NamedType, parametersOf, type UserFunction } from "../catalogue/functions.ts";
import { nameAt, pairOf, type Token, wordAt } from "../catalogue/tokens.ts";

// Matches anything that looks like a comparison by order, such as `<`, `BETWEEN` or `max(`. It is
// used for a function body that has no tokens, and for SQL inside strings.
const COMPARES_IN_TEXT =
  /(?<![-=<>#@])(<=?|>=?)(?![<>@])|\b(between|order\s+by|(min|max|least|greatest|enum_\w+)\s*\()/i;

const SORTING_CALL =
  /^(enum_\w+|width_bucket|array_sort|bt\w+cmp|(array|record)_([lg][te]|\w+er))$/;
const PLAIN_CALL = /^(count|sum|avg|abs|round|(char_|array_)?length|cardinality|now|extract)$/;
const PLAIN_KEYWORD = /^(current_(date|time|timestamp)|localtimestamp)$/;
// The keywords that can appear next to a value. They must not be mistaken for SQL identifiers,
// because two identifiers side by side may be a declaration, as in `total integer`, or a value and
// its alias, as in `SELECT status s`.
const KEYWORD =
  /^(select|return|where|and|or|not|if|elsif|when|then|else|end|case|while|loop|by|on|having|between|is|in|like|ilike|from|into|limit|offset|asc|desc|nulls|order|group|distinct|set|declare|begin|perform|returning|union|join|for)$/;

/**
 * Checks whether a kind of type is "plain", which means that the order of its values cannot depend
 * on the order of the migrated enum's labels. Text, numbers and times are plain.
 */
export const isPlainKind = (kind: NamedType["kind"] | undefined): boolean =>
  kind === "text" || kind === "other";

/**
 * Returns a test for whether an SQL identifier in `routine` certainly has a type such as a number
 * or text (see `isPlainKind`). The identifier must match at least one parameter, variable or
 * column, and every match must have such a type. Keywords such as `current_date` pass too.
 */
function plainNamesOf(
  routine: UserFunction,
  tokens: readonly Token[],
  types: readonly NamedType[],
  columns: ReadonlyMap<string, boolean>,
): (name: string) => boolean {
  const word = (at: number): string => wordAt(tokens, at);
  const isName = (at: number): boolean => tokens[at]?.kind === "name" && !KEYWORD.test(word(at));
  const isPlainType = (at: number): boolean => isPlainKind(kindOf(types, nameAt(tokens, at).parts));
  const readsTables = tokens.some((_, at) => /^(from|update|into)$/.test(word(at)));

  /**
   * Returns what one use of an SQL identifier, at position `at`, reveals about its type. The result
   * is `[true]` if the identifier is declared there as a number, text or the like. It is `[false]`
   * if the identifier may hold a label, as an alias may. It is `[]` if this use reveals nothing.
   */
  function evidenceAt(at: number): boolean[] {
    if (/^(declare|;)$/.test(word(at - 1)) && isName(at + 1))
      return [isPlainType(word(at + 1) === "constant" ? at + 2 : at + 1)];
    if (!readsTables) return [];
    let open = at - 1;
    while (word(open) === "," && isName(open - 1)) open -= 2;
    const isInAliasList =
      word(open) === "(" &&
      isName(open - 1) &&
      (isName(open - 2) || word(open - 2) === ")" || word(pairOf(tokens, open) + 1) === "as") &&
      !/^(min|max|sum|avg|count)$/.test(word(open - 1));
    const isAlias =
      isName(at - 1) || /^([)\]]|end)$/.test(word(at - 1)) || tokens[at - 1]?.kind === "string";
    // In a subquery, `f(x)` makes a column named `f`, and `x::status` makes a column named `x`.
    // Either column may hold a label.
    const namesColumn = word(at + 1) === "(" || (word(at + 1) === "::" && !isPlainType(at + 2));
    return isAlias || isInAliasList || namesColumn ? [false] : [];
  }

  return (name) => {
    const evidence = [
      ...parametersOf(routine)
        .filter((parameter) => parameter.name === name)
        .map(({ type }) => isPlainKind(types.find(({ oid }) => oid === type)?.kind)),
      ...(readsTables && columns.has(name) ? [columns.get(name)] : []),
      ...types.filter((type) => type.kind === "holder" && type.name === name).map(() => false),
      ...tokens.flatMap((_, at) => (word(at) === name ? evidenceAt(at) : [])),
    ];
    return PLAIN_KEYWORD.test(name) || (evidence.length > 0 && evidence.every(Boolean));
  };
}

/**
 * Checks whether a function's body may compare an enum's labels by their order, for example with
 * `<`, `max` or `ORDER BY`. If in doubt, it returns true. `columns` maps a column name to true if
 * every column with that name has a type such as a number or text (see `isPlainKind`).
 */
export function mayCompareLabels(
  routine: UserFunction,
  types: readonly NamedType[],
  columns: ReadonlyMap<string, boolean>,
): boolean {
  if (!routine.tokens) return COMPARES_IN_TEXT.test(routine.body);
  const { tokens } = routine;
  const word = (at: number): string => wordAt(tokens, at);
  const isPlainName = plainNamesOf(routine, tokens, types, columns);

  /** Checks whether the value whose last token is at `at` is clearly a number, text or the like. */
  function endsPlain(at: number): boolean {
    if (word(at) === ")") return PLAIN_CALL.test(word(pairOf(tokens, at) - 1));
    if (tokens[at]?.kind !== "name") return tokens[at]?.kind === "number";
    const start = word(at - 1) === "." ? at - 2 : at;
    return word(start - 1) === "::"
      ? isPlainKind(kindOf(types, nameAt(tokens, start).parts))
      : isPlainName(word(at));
  }

  /**
   * Returns the position after the value that starts at `at`, if that value is clearly a number,
   * text or the like. Returns undefined if the value may be an enum's label.
   */
  function afterPlain(at: number): number | undefined {
    const start = word(at) === "-" ? at + 1 : at;
    let end = Math.max(nameAt(tokens, start).end, start + 1);
    if (word(start) === "(") return undefined;
    if (word(end) === "(") end = pairOf(tokens, end) + 1;
    while (word(end) === "::") end = nameAt(tokens, end + 1).end;
    return word(end) !== "[" && endsPlain(end - 1) ? end : undefined;
  }

  function sortsByPlain(at: number): boolean {
    let end = afterPlain(at);
    // In `ORDER BY 1`, the number stands for a column of the result, which may hold a label.
    if (end === undefined || tokens[at]?.kind === "number") return false;
    while (/^(asc|desc|nulls|first|last)$/.test(word(end))) end++;
    if (word(end) === ",") return sortsByPlain(end + 1);
    return end === tokens.length || /^([);]|limit|offset|fetch|for|loop|into)$/.test(word(end));
  }

  return tokens.some(({ kind, text }, at) => {
    if (kind === "string") return routine.isOpaque && COMPARES_IN_TEXT.test(text);
    if (/^(\*?[<>]=?|between)$/.test(text))
      return !endsPlain(word(at - 1) === "not" ? at - 2 : at - 1) && !afterPlain(at + 1);
    if (text === "order" && word(at + 1) === "by") return !sortsByPlain(at + 2);
    if (word(at + 1) !== "(") return text === "enumsortorder";
    return /^(min|max|least|greatest)$/.test(text) ? !afterPlain(at + 2) : SORTING_CALL.test(text);
  });
}
