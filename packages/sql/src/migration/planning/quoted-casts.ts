// Decides whether a quoted body may convert between a label and text, with or without a cast. A
// quoted body is a function body that is written as a string, which Postgres does not parse. The
// search does not trace values through the body, so it reports a conversion when in doubt.

import { kindOf, type NamedType, type UserFunction } from "../catalogue/functions.ts";
import { targetsOf } from "../catalogue/statements.ts";
import { nameAt, pairOf, type Token, wordAt } from "../catalogue/tokens.ts";
import { type QuotedBody, readQuotedBody } from "./quoted-names.ts";

/** What the checks in this file know about the function body that they search. */
interface Scope {
  readonly body: QuotedBody;
  readonly types: readonly NamedType[];
  /**
   * The SQL identifiers in the function that may yield a label or a row that holds a label, such as
   * the column `status` or the table `orders`.
   */
  readonly labels: ReadonlySet<string>;
  /**
   * The function's parameters, such as `role` and `$1`, if they are known to receive only
   * constants.
   */
  readonly constants: ReadonlySet<string>;
}

/**
 * The words that a warning uses for a function whose body cannot be analysed. For example, the body
 * may run SQL from strings, or be in a language other than SQL and PL/pgSQL.
 */
export const UNSEARCHABLE = "may use the type in code that cannot be searched";

const WRITES_TEXT = /json|xml|^(concat|concat_ws|format|quote_\w+|array_to_string|hstore|\w+_out)$/;
const READS_RECORD = /^((jsonb?_)?(to|populate)_record(set)?|json_table|xmltable)$/;
const COMPARISON = /^(=|<>|!=|<=?|>=?|&&|@>|<@)$/;
// These keywords, functions and symbols pass a value on without changing its type.
const HANDS_ON =
  /^([(),.[\]%]|::|:=|select|distinct|into|strict|return|next|not|null|constant|type|rowtype|for|foreach|in|array|array_agg|unnest|coalesce|min|max)$/;

const isConstant = (token: Token | undefined, { constants }: Scope): boolean =>
  token?.kind === "string" ||
  (token?.kind === "name" && (token.text === "null" || constants.has(token.text)));

/** Checks whether the brackets that open at position `at` hold only constants. */
const listsConstants = (tokens: readonly Token[], at: number, scope: Scope): boolean =>
  tokens
    .slice(at + 1, pairOf(tokens, at))
    .every((item) => isConstant(item, scope) || item.text === ",");

/**
 * Checks whether the tokens from position `at` test for equality with constants, as `= 'new'` and
 * `NOT IN ('new', 'held')` do.
 */
function testsForConstants(tokens: readonly Token[], at: number, scope: Scope): boolean {
  const start = wordAt(tokens, at) === "not" ? at + 1 : at;
  if (wordAt(tokens, start) === "in") return listsConstants(tokens, start + 1, scope);
  return (
    /^(=|<>|!=)$/.test(wordAt(tokens, at)) &&
    isConstant(tokens[at + 1], scope) &&
    !/^(\|\||[(.])$/.test(wordAt(tokens, at + 2))
  );
}

/**
 * Checks whether the token at position `at` may yield a label that the code uses for more than
 * comparing or sorting. The result is true for `status` in `lower(status)`, and false in
 * `status = 'new'`.
 */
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
    // A table's name or alias stands for a whole row in `to_jsonb(orders)`, but not where the query
    // only introduces the table, as in `FROM orders o`.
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

/**
 * Checks whether the token at position `at` may turn any value into text, as `::text`, `||`,
 * `format(…)` and the JSON functions do.
 */
function writesText(tokens: readonly Token[], at: number, { types }: Scope): boolean {
  const word = wordAt(tokens, at);
  if (word === "::" || word === "as") return kindOf(types, nameAt(tokens, at + 1).parts) === "text";
  const isCall = wordAt(tokens, at + 1) === "(";
  return word === "||" || (isCall && (WRITES_TEXT.test(word) || kindOf(types, [word]) === "text"));
}

/**
 * Checks whether the token at position `at` may be a cast to the enum, as in `note::status`. A cast
 * to a type that contains the enum counts too, but a cast of a constant does not.
 */
function castsToType(tokens: readonly Token[], at: number, scope: Scope): boolean {
  const { holders, rows } = scope.body;
  const word = (position: number): string => wordAt(tokens, position);
  if (READS_RECORD.test(word(at))) return holders.size > 0;
  const isCast = word(at) === "::" || word(at) === "as";
  if (word(at - 1) === ".") return false;
  const { parts, end } = nameAt(tokens, isCast ? at + 1 : at);
  const name = parts.at(-1) ?? "";
  if (!holders.has(name) || kindOf(scope.types, parts) === "other") return false;
  // A cast can also be written like a function call, as in `status(note)`.
  if (!isCast) return word(end) === "(" && !rows.has(name) && !listsConstants(tokens, end, scope);
  if (word(at) === "as" && !/^[)[]$/.test(word(end))) return false;
  const isList = word(at - 1) === "]";
  const start = isList ? pairOf(tokens, at - 1) - 1 : at - 1;
  // `CAST(a || 'b' AS status)` converts the whole expression, so a constant just before `AS` makes
  // the cast harmless only if it is alone in the brackets. `::` converts only the nearest value.
  if (word(at) === "as" && word(start - 1) !== "(") return true;
  return isList
    ? word(start) !== "array" || !listsConstants(tokens, start + 1, scope)
    : !isConstant(tokens[start], scope);
}

/**
 * Checks whether a PL/pgSQL statement may put a value of another type into a variable or result
 * that holds a label, as in `new_status := note`. PL/pgSQL converts such a value without a cast.
 */
function assignsToType(tokens: readonly Token[], scope: Scope): boolean {
  const { body, labels } = scope;
  const word = (at: number): string => wordAt(tokens, at);
  const returnsLabel = body.returnsLabel && word(0) === "return" && word(1) !== "query";
  if (!returnsLabel && !targetsOf(tokens).some((name) => labels.has(name))) return false;
  let isInClause = false;
  for (let at = 0; at < tokens.length; at++) {
    // This skips FROM and the clauses after it, which only choose and sort rows. It also skips the
    // arguments of a function that returns a label. Neither is the value that gets assigned.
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
 * Returns how a function's body may convert between a label and text, such as "may turn the type
 * into text", or undefined if it finds no conversion. The search assumes that the parameters listed
 * in `constants` receive only constants.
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

/**
 * Checks whether a function whose body is a string never converts between a label and text. Returns
 * false if the body is parsed by Postgres or cannot be analysed, or if a parameter is a row or
 * polymorphic. Other functions that the body calls are not searched.
 */
export function keepsLabels(
  routine: UserFunction,
  types: readonly NamedType[],
  functions: readonly UserFunction[],
): boolean {
  if (routine.isParsed || routine.takesAnyType) return false;
  const body = readQuotedBody(routine, types, functions);
  return !body.isOpaque && !findConversion(body, types, new Set());
}
