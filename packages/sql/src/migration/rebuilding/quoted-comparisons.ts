// Whether a quoted body may compare labels by their order. Postgres has not parsed such a body, so
// every comparison counts, unless one of its sides is plainly a number, a text, a time or the like.

import { kindOf, type NamedType, parametersOf, type UserFunction } from "../catalogue/functions.ts";
import { nameAt, pairOf, runsStrings, type Token, wordAt } from "../catalogue/tokens.ts";

// For text that cannot be split into tokens, and for SQL inside strings.
const COMPARES_IN_TEXT =
  /(?<![-=<>#@])(<=?|>=?)(?![<>@])|\b(between|order\s+by|(min|max|least|greatest|enum_\w+)\s*\()/i;

const SORTING_CALL =
  /^(enum_\w+|width_bucket|array_sort|bt\w+cmp|(array|record)_([lg][te]|\w+er))$/;
const PLAIN_CALL = /^(count|sum|avg|abs|round|(char_|array_)?length|cardinality|now|extract)$/;
const PLAIN_KEYWORD = /^(current_(date|time|timestamp)|localtimestamp)$/;
// The keywords that can stand next to a value. Any other name there may declare or rename it.
const KEYWORD =
  /^(select|return|where|and|or|not|if|elsif|when|then|else|end|case|while|loop|by|on|having|between|is|in|like|ilike|from|into|limit|offset|asc|desc|nulls|order|group|distinct|set|declare|begin|perform|returning|union|join|for)$/;

/** Whether a value of this kind of type never sorts by the order of the labels. */
export const isPlainKind = (kind: NamedType["kind"] | undefined): boolean =>
  kind === "text" || kind === "other";

/** Returns a test of whether a name in the body is certain to have a plain type. */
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

  /** What one use of a name says of its type: plain, possibly not plain, or nothing. */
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
    // A call or a cast in a subquery gives its name to a column.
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

/** `columns` says for each column name whether all columns of that name have a plain type. */
export function mayCompareLabels(
  routine: UserFunction,
  types: readonly NamedType[],
  columns: ReadonlyMap<string, boolean>,
): boolean {
  if (!routine.tokens) return COMPARES_IN_TEXT.test(routine.body);
  const { tokens } = routine;
  const word = (at: number): string => wordAt(tokens, at);
  const isPlainName = plainNamesOf(routine, tokens, types, columns);

  /** Whether the value that ends at `at` is plain. */
  function endsPlain(at: number): boolean {
    if (word(at) === ")") return PLAIN_CALL.test(word(pairOf(tokens, at) - 1));
    if (tokens[at]?.kind !== "name") return tokens[at]?.kind === "number";
    const start = word(at - 1) === "." ? at - 2 : at;
    return word(start - 1) === "::"
      ? isPlainKind(kindOf(types, nameAt(tokens, start).parts))
      : isPlainName(word(at));
  }

  /** If the value that starts at `at` is plain, returns the position after it. */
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
    // A number here stands for a column of the result.
    if (end === undefined || tokens[at]?.kind === "number") return false;
    while (/^(asc|desc|nulls|first|last)$/.test(word(end))) end++;
    if (word(end) === ",") return sortsByPlain(end + 1);
    return end === tokens.length || /^([);]|limit|offset|fetch|for|loop|into)$/.test(word(end));
  }

  const isDynamic = runsStrings(tokens);
  return tokens.some(({ kind, text }, at) => {
    if (kind === "string") return isDynamic && COMPARES_IN_TEXT.test(text);
    if (/^(\*?[<>]=?|between)$/.test(text))
      return !endsPlain(word(at - 1) === "not" ? at - 2 : at - 1) && !afterPlain(at + 1);
    if (text === "order" && word(at + 1) === "by") return !sortsByPlain(at + 2);
    if (word(at + 1) !== "(") return text === "enumsortorder";
    return /^(min|max|least|greatest)$/.test(text) ? !afterPlain(at + 2) : SORTING_CALL.test(text);
  });
}
