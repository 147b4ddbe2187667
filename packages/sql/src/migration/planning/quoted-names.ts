// Finds the names in a quoted body that may stand for a label. Postgres has not parsed such a body,
// so the search goes by the names of tables, columns, functions, parameters and variables.

import {
  kindOf,
  type NamedType,
  outputsOf,
  parametersOf,
  type UserFunction,
} from "../catalogue/functions.ts";
import { namesInText } from "../catalogue/policy-calls.ts";
import { isProcedural, type Statement, statementsIn, targetsOf } from "../catalogue/statements.ts";
import { nameAt, runsStrings, type Token, wordAt } from "../catalogue/tokens.ts";

/** What the names in a quoted body stand for. */
export interface QuotedBody {
  /** The text of the body. */
  readonly text: string;
  readonly isProcedural: boolean;
  readonly statements: readonly Statement[];
  /** Whether it runs SQL from strings, or cannot be split into tokens. */
  readonly isOpaque: boolean;
  /** Every name in it. For an opaque body, that includes the words inside its strings. */
  readonly names: ReadonlySet<string>;
  /** The types that it names and that contain the enum. A table counts as a type. */
  readonly holders: ReadonlySet<string>;
  /** The tables and views with a column of the type, and their aliases. */
  readonly rows: ReadonlySet<string>;
  /** The columns, variables and functions that may yield a label. */
  readonly values: ReadonlySet<string>;
  /** The input parameters that may hold a label. */
  readonly parameters: readonly string[];
  readonly returnsLabel: boolean;
  /** Whether its result or a variable has a type that Postgres would convert a label to. */
  readonly storesText: boolean;
}

// These words can follow a table's name without being its alias.
const AFTER_TABLE =
  /^(where|join|inner|left|right|full|cross|natural|on|using|group|order|limit|into|from|union|except|intersect|for|set|is|and|or)$/;

/** Reads a quoted body. `functions` are all the user's functions, which the body may call. */
export function readQuotedBody(
  routine: UserFunction,
  types: readonly NamedType[],
  functions: readonly UserFunction[],
): QuotedBody {
  const tokens = routine.tokens ?? [];
  const isOpaque = !routine.tokens || runsStrings(tokens);
  const names = new Set(
    isOpaque ? namesInText(routine) : tokens.map((_, at) => wordAt(tokens, at)),
  );
  names.delete("");
  const holders = types.filter(({ kind }) => kind === "holder");
  const typeOf = (id: string): NamedType | undefined => types.find(({ oid }) => oid === id);
  const isHolder = (id: string): boolean => typeOf(id)?.kind === "holder";
  const named = holders.filter(({ name }) => names.has(name));

  const values = new Set<string>();
  // SQL that is built from strings may get its table's name from anywhere.
  for (const { columns } of isOpaque ? holders : named)
    for (const column of columns) values.add(column);
  for (const called of functions.filter((other) => other === routine || names.has(other.name))) {
    for (const { name, type } of outputsOf(called).filter(({ type }) => isHolder(type))) {
      for (const value of [called.name, name, ...(typeOf(type)?.columns ?? [])]) values.add(value);
    }
  }
  for (const value of values) if (!names.has(value)) values.delete(value);

  const rows = new Set(named.filter(({ columns }) => columns.length > 0).map(({ name }) => name));
  const tables = new Set(rows);
  tokens.forEach((_, at) => {
    const alias = wordAt(tokens, at + 1) === "as" ? at + 2 : at + 1;
    const isAlias = tokens[alias]?.kind === "name" && !AFTER_TABLE.test(wordAt(tokens, alias));
    if (tables.has(wordAt(tokens, at)) && isAlias) rows.add(wordAt(tokens, alias));
  });

  /** PL/pgSQL converts a label to another enum by its text. */
  const takesText = (kind: NamedType["kind"] | undefined, name: string | undefined): boolean =>
    kind === "other"
      ? types.some((type) => type.isEnum && type.name === name)
      : kind !== "holder" && name !== "void";
  let storesText = outputsOf(routine).some(({ type }) =>
    takesText(typeOf(type)?.kind, typeOf(type)?.name),
  );
  const statements = statementsIn(tokens);
  for (const { tokens: words } of statements.filter(({ isDeclaration }) => isDeclaration)) {
    const { parts, end } = nameAt(words, wordAt(words, 1) === "constant" ? 2 : 1);
    const [kind, name = ""] = [kindOf(types, parts), parts.at(-1)];
    const copiesType = wordAt(words, end) === "%" && wordAt(words, end + 1) === "type";
    const isLabel = copiesType
      ? values.has(name) ||
        parametersOf(routine).some((given) => given.name === name && isHolder(given.type))
      : kind !== "other" && named.some((type) => type.name === name);
    if (isLabel) values.add(wordAt(words, 0));
    else storesText ||= copiesType || (name !== "record" && takesText(kind, name));
  }
  // PL/pgSQL can assign to a parameter too.
  storesText ||= statements.some(({ tokens: words }) =>
    parametersOf(routine).some(
      ({ name, type }) =>
        name !== "" &&
        takesText(typeOf(type)?.kind, typeOf(type)?.name) &&
        targetsOf(words).includes(name),
    ),
  );

  const parameters = parametersOf(routine).filter(
    ({ type }) => isHolder(type) || (routine.takesAnyType && typeOf(type)?.kind === "unknown"),
  );
  for (const { type } of parameters)
    for (const column of typeOf(type)?.columns ?? []) if (names.has(column)) values.add(column);
  return {
    text: routine.body,
    isProcedural: isProcedural(tokens),
    statements,
    isOpaque,
    names,
    holders: new Set(named.map(({ name }) => name)),
    rows,
    values,
    parameters: parameters.map(({ name }) => name).filter((name) => name !== ""),
    returnsLabel: isHolder(routine.resultType),
    storesText,
  };
}

/** Whether a body names the type, or a table, a column or a function that yields it. */
export const touchesType = ({ holders, values }: QuotedBody): boolean =>
  holders.size > 0 || values.size > 0;

/** Whether a string is the name of a column of the type, which another function may put into SQL. */
export const quotesColumn = (tokens: readonly Token[], types: readonly NamedType[]): boolean =>
  tokens.some(
    ({ kind, text }) => kind === "string" && types.some(({ columns }) => columns.includes(text)),
  );
