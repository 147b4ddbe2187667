// Finds the SQL identifiers that may stand for a label in a quoted body, which is a function body
// that is written as a string. Postgres has not parsed such a body, so the search can only match
// words against the names of tables, columns, functions, parameters and variables.

import {
  kindOf,
  type NamedType,
  outputsOf,
  parametersOf,
  type UserFunction,
} from "../catalogue/functions.ts";
import { namesInText } from "../catalogue/policy-calls.ts";
import { isProcedural, type Statement, statementsIn, targetsOf } from "../catalogue/statements.ts";
import { nameAt, type Token, wordAt } from "../catalogue/tokens.ts";

/**
 * A function body that is written as a string, and how the SQL identifiers in it relate to the
 * enum.
 */
export interface QuotedBody {
  /** The text of the body. */
  readonly text: string;
  readonly isProcedural: boolean;
  readonly statements: readonly Statement[];
  /**
   * Whether the body cannot be analysed, because it runs SQL from strings (as `EXECUTE` does) or
   * cannot be split into tokens.
   */
  readonly isOpaque: boolean;
  /**
   * Every SQL identifier, keyword and symbol in the body. If `isOpaque`, words inside strings count
   * too.
   */
  readonly names: ReadonlySet<string>;
  /**
   * The SQL identifiers in the function that refer to the enum type, or to a type that contains it.
   * A table with a column of the enum counts as such a type.
   */
  readonly holders: ReadonlySet<string>;
  /**
   * The SQL identifiers in the function that refer to a table or view with a column of the enum.
   * Aliases count too, so `FROM orders o` gives "orders" and "o".
   */
  readonly rows: ReadonlySet<string>;
  /**
   * The SQL identifiers of the columns, variables and functions in this body that may yield a
   * label.
   */
  readonly values: ReadonlySet<string>;
  /** The parameters that may hold a label, both by name and by number, such as `$1`. */
  readonly parameters: readonly string[];
  readonly returnsLabel: boolean;
  /**
   * Whether the function's result, a variable or an assigned parameter has a type such as `text`.
   * Postgres would convert a label that is stored there, even without a cast.
   */
  readonly storesText: boolean;
}

// These words can follow a table's name without being its alias.
const AFTER_TABLE =
  /^(where|join|inner|left|right|full|cross|natural|on|using|group|order|limit|into|from|union|except|intersect|for|set|is|and|or)$/;

/**
 * Works out which SQL identifiers in a function's body may stand for a label, or for a row that
 * holds a label. `functions` lists all of the user's functions, because the body may call any of
 * them.
 */
export function readQuotedBody(
  routine: UserFunction,
  types: readonly NamedType[],
  functions: readonly UserFunction[],
): QuotedBody {
  const { tokens = [], isOpaque } = routine;
  const names = new Set(
    isOpaque ? namesInText(routine) : tokens.map((_, at) => wordAt(tokens, at)),
  );
  names.delete("");
  const holders = types.filter(({ kind }) => kind === "holder");
  const typeOf = (id: string): NamedType | undefined => types.find(({ oid }) => oid === id);
  const isHolder = (id: string): boolean => typeOf(id)?.kind === "holder";
  const named = holders.filter(({ name }) => names.has(name));

  const values = new Set<string>();
  // Normally, only the enum columns of the tables that the body mentions count. If the body cannot
  // be analysed (`isOpaque`), it may read any table, so those of every table count.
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

  /**
   * Checks whether storing a label in a variable or a result of this type may turn the label into
   * text. That is so for string types and for unknown types such as `jsonb`. It is also so for a
   * different enum, because PL/pgSQL converts between enums by way of text.
   */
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
  // PL/pgSQL can also assign to a parameter, so a `text` parameter may turn a label into text too.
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

/**
 * Checks whether a function's body mentions the enum type, or a table, column or function that may
 * yield a label.
 */
export const touchesType = ({ holders, values }: QuotedBody): boolean =>
  holders.size > 0 || values.size > 0;

/**
 * Checks whether any string among the tokens is the name of a column that holds the enum. Another
 * function may build SQL from such a string, and so read the column.
 */
export const quotesColumn = (tokens: readonly Token[], types: readonly NamedType[]): boolean =>
  tokens.some(
    ({ kind, text }) => kind === "string" && types.some(({ columns }) => columns.includes(text)),
  );
