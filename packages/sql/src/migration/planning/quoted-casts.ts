// Decides whether a quoted body may convert between a label and text, with or without a cast.
// It does not follow a value through the body, so it errs on the side of saying yes.

import { kindOf, type NamedType, type UserFunction } from "../catalogue/functions.ts";
import { targetsOf } from "../catalogue/statements.ts";
import { nameAt, pairOf, type Token, wordAt } from "../catalogue/tokens.ts";
import { type QuotedBody, readQuotedBody } from "./quoted-names.ts";

interface Scope {
  readonly body: QuotedBody;
  readonly types: readonly NamedType[];
  /** The names that may stand for a label, or for a row that holds a label. */
  readonly labels: ReadonlySet<string>;
  /** The parameters that are known to be constants. */
  readonly constants: ReadonlySet<string>;
}

/** The reason that is given for a body which runs SQL from strings, or is in another language. */
export const UNSEARCHABLE = "may use the type in code that cannot be searched";

const WRITES_TEXT = /json|xml|^(concat|concat_ws|format|quote_\w+|array_to_string|hstore|\w+_out)$/;
const READS_RECORD = /^((jsonb?_)?(to|populate)_record(set)?|json_table|xmltable)$/;
const COMPARISON = /^(=|<>|!=|<=?|>=?|&&|@>|<@)$/;
// These words and signs hand a value on without changing its type.
const HANDS_ON =
  /^([(),.[\]%]|::|:=|select|distinct|into|strict|return|next|not|null|constant|type|rowtype|for|foreach|in|array|array_agg|unnest|coalesce|min|max)$/;

const isConstant = (token: Token | undefined, { constants }: Scope): boolean =>
  token?.kind === "string" ||
  (token?.kind === "name" && (token.text === "null" || constants.has(token.text)));

/** Whether the brackets that open at `at` hold only constants. */
const listsConstants = (tokens: readonly Token[], at: number, scope: Scope): boolean =>
  tokens
    .slice(at + 1, pairOf(tokens, at))
    .every((item) => isConstant(item, scope) || item.text === ",");

/** Whether the tokens at `at` are `= 'new'` or `IN ('new', 'held')`, which only test for constants. */
function testsForConstants(tokens: readonly Token[], at: number, scope: Scope): boolean {
  const start = wordAt(tokens, at) === "not" ? at + 1 : at;
  if (wordAt(tokens, start) === "in") return listsConstants(tokens, start + 1, scope);
  return (
    /^(=|<>|!=)$/.test(wordAt(tokens, at)) &&
    isConstant(tokens[at + 1], scope) &&
    !/^(\|\||[(.])$/.test(wordAt(tokens, at + 2))
  );
}

/** Whether the token at `at` reads a label, and does more than compare it or sort by it. */
function takesLabel(tokens: readonly Token[], at: number, scope: Scope): boolean {
  const word = (position: number): string => wordAt(tokens, position);
  let start = at;
  while (word(start - 1) === ".") start -= 2;
  const before = word(start - 1);
  if (word(at) === "*") {
    const isAllColumns = start < at || /^(select|distinct|returning|,)$/.test(before);
    return isAllColumns && word(start - 3) !== "exists" && scope.body.rows.size > 0;
  }
  if (!scope.labels.has(word(at)) || word(at + 1) === ".") return false;
  if (scope.body.rows.has(word(at)) && !scope.body.values.has(word(at))) {
    // A table is not read as a whole row where it is listed, or where it is given an alias.
    const isListed = /^(from|join|update|into|as)$/.test(before) && word(start - 2) !== "distinct";
    if (isListed || scope.body.rows.has(before) || scope.body.rows.has(word(at + 1))) return false;
  }

  const end = word(at + 1) === "(" ? pairOf(tokens, at + 1) + 1 : at + 1;
  const after = word(end);
  if (before === "||" || after === "||" || after === "[") return true;
  if (after === "::" || (after === "as" && word(start - 2) === "cast")) {
    const afterType = nameAt(tokens, end + 1).end;
    return !testsForConstants(tokens, after === "as" ? afterType + 1 : afterType, scope);
  }
  return !(
    COMPARISON.test(before) ||
    COMPARISON.test(after) ||
    /^(is|in|not|between)$/.test(after) ||
    before === "by" ||
    (before === "(" && after === ")" && /^(any|all|using|count)$/.test(word(start - 2)))
  );
}

/** Whether the token at `at` casts something to text, or writes something as text. */
function writesText(tokens: readonly Token[], at: number, { types }: Scope): boolean {
  const word = wordAt(tokens, at);
  if (word === "::" || word === "as") return kindOf(types, nameAt(tokens, at + 1).parts) === "text";
  const isCall = wordAt(tokens, at + 1) === "(";
  return word === "||" || (isCall && (WRITES_TEXT.test(word) || kindOf(types, [word]) === "text"));
}

/** Whether the token at `at` casts something other than a constant to the type. */
function castsToType(tokens: readonly Token[], at: number, scope: Scope): boolean {
  const { holders, rows } = scope.body;
  const word = (position: number): string => wordAt(tokens, position);
  if (READS_RECORD.test(word(at))) return holders.size > 0;
  const isCast = word(at) === "::" || word(at) === "as";
  if (word(at - 1) === ".") return false;
  const { parts, end } = nameAt(tokens, isCast ? at + 1 : at);
  const name = parts.at(-1) ?? "";
  if (!holders.has(name) || kindOf(scope.types, parts) === "other") return false;
  // A cast can also be written as a call of the type's name.
  if (!isCast) return word(end) === "(" && !rows.has(name) && !listsConstants(tokens, end, scope);
  if (word(at) === "as" && !/^[)[]$/.test(word(end))) return false;
  const isList = word(at - 1) === "]";
  const start = isList ? pairOf(tokens, at - 1) - 1 : at - 1;
  // CAST converts all that is in its brackets, while `::` converts only the nearest value.
  if (word(at) === "as" && word(start - 1) !== "(") return true;
  return isList
    ? word(start) !== "array" || !listsConstants(tokens, start + 1, scope)
    : !isConstant(tokens[start], scope);
}

/** Whether a statement of PL/pgSQL stores or returns, as a label, what may not be a label. */
function assignsToType(tokens: readonly Token[], scope: Scope): boolean {
  const { body, labels } = scope;
  const word = (at: number): string => wordAt(tokens, at);
  const returnsLabel = body.returnsLabel && word(0) === "return" && word(1) !== "query";
  if (!returnsLabel && !targetsOf(tokens).some((name) => labels.has(name))) return false;
  let isInClause = false;
  for (let at = 0; at < tokens.length; at++) {
    // The clauses of a query only choose its rows, and a function's arguments are not its result.
    if (/^(from|order)$/.test(word(at))) isInClause = true;
    else if (/^(\)|into|union)$/.test(word(at))) isInClause = false;
    else if (word(at) === "(" && (isInClause || labels.has(word(at - 1)))) at = pairOf(tokens, at);
    else if (word(at) === "*" && !isInClause) {
      const from = tokens.findIndex(({ text }, position) => position > at && text === "from");
      if (!labels.has(nameAt(tokens, from + 1).parts.at(-1) ?? "")) return true;
    } else if (!isInClause && !HANDS_ON.test(word(at)) && word(at + 1) !== ".") {
      const isLabel = labels.has(word(at)) || body.holders.has(word(at));
      if (!isLabel && !isConstant(tokens[at], scope)) return true;
    }
  }
  return false;
}

/**
 * Says how a body may convert between a label and text, if it may. `constants` are its parameters,
 * if every caller gives it only constants.
 */
export function findConversion(
  body: QuotedBody,
  types: readonly NamedType[],
  constants: ReadonlySet<string>,
): string | undefined {
  const parameters = body.parameters.filter((name) => !constants.has(name));
  const labels = new Set([...body.values, ...body.rows, ...parameters]);
  const scope: Scope = { body, types, labels, constants };
  const anywhere = (test: typeof takesLabel): boolean =>
    body.statements.some(({ tokens }) => tokens.some((_, at) => test(tokens, at, scope)));

  if (body.isOpaque) {
    const mayUseType =
      body.returnsLabel ||
      body.values.size + parameters.length > 0 ||
      [...body.holders].some((name) => !body.rows.has(name)) ||
      (body.rows.size > 0 && /json|::\s*text/i.test(body.text));
    return mayUseType ? UNSEARCHABLE : undefined;
  }
  if (anywhere(takesLabel) && (body.storesText || anywhere(writesText)))
    return "may turn the type into text";
  const assigns =
    body.isProcedural && body.statements.some(({ tokens }) => assignsToType(tokens, scope));
  return assigns || anywhere(castsToType) ? "may make the type from text" : undefined;
}

/** Whether a function with a quoted body only compares labels, or hands them on as labels. */
export function keepsLabels(
  routine: UserFunction,
  types: readonly NamedType[],
  functions: readonly UserFunction[],
): boolean {
  if (routine.isParsed || routine.takesAnyType) return false;
  const body = readQuotedBody(routine, types, functions);
  return !body.isOpaque && !findConversion(body, types, new Set());
}
