// Reads the allowed values out of an existing CHECK, so that `migrateCheck` can tell whether it
// matches the enum. Comparing the SQL text would not work, because databases reword a CHECK. For
// example, Postgres prints `s IN (0, 1)` as `s = ANY (ARRAY[0, 1])`.

import type { AnyEnum } from "@polyenum/core";
import { isText } from "../check-constraint.ts";
import { hexLiteral } from "../quote.ts";

/**
 * A parsed CHECK condition of the form `column IN (…)`. The condition may also include
 * `OR column IS NULL` or `AND column IS NOT NULL`, but nothing else.
 */
export interface ValueList {
  readonly column: string;
  /**
   * The allowed values, each as a hexadecimal literal such as `X'6869'` for "hi". MySQL prints some
   * values in that form, so all values are converted to it for comparison.
   */
  readonly values: ReadonlySet<string>;
  /**
   * Whether the condition compares text exactly. This can be false only in MySQL, where the
   * column's collation may then allow other text too, such as "A" where the list has "a".
   */
  readonly byBytes: boolean;
  /** Whether the condition includes `IS NOT NULL`. Without that, a CHECK allows NULL. */
  readonly refusesNull: boolean;
}

type Server = "postgres" | "mysql";

// Matches one token of a condition: a quoted name, a string, a word or a symbol. Only MySQL's
// strings have backslash escapes.
const TOKEN = {
  postgres: /"(?:[^"]|"")*"|'(?:[^']|'')*'|\w+|\S/gu,
  mysql: /"(?:[^"]|"")*"|`(?:[^`]|``)*`|X?'(?:[^'\\]|''|\\.)*'|\w+|\S/gsu,
};
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", 0: "\0", Z: "\x1a" };

/** Removes the quotes from an SQL name or string. A token without quotes is returned unchanged. */
export function unquote(token: string): string {
  const mark = token.charAt(0);
  return /["'`]/.test(mark) ? token.slice(1, -1).replaceAll(mark + mark, mark) : token;
}

function valueIn(token: string, dialect: Server): string | undefined {
  if (/^\d+$/.test(token)) return token;
  if (!token.startsWith("'")) return undefined;
  if (dialect === "postgres") return unquote(token);
  return token
    .slice(1, -1)
    .replace(/''|\\(.)/gs, (_all, escaped = "'") => ESCAPES[escaped] ?? escaped);
}

// `CAST` matches a Postgres cast, and `LIST` matches the forms in which databases print `IN (…)`.
// Both apply to a condition that `readValueList` has shortened: each column name is "@", each value
// is "?", and parentheses and spaces are left out. For example, `s in (1,2)` becomes `@in?,?`.
const CAST = /::(text|charactervarying|integer|bigint|smallint)(\[\])?/g;
const LIST = /^(@|castconvert@usingutf8mb4ascharcharsetbinary)(=\?|in[?,]+|=ANYARRAY\[[?,]+\])$/;
// `OR_NULL` and `AND_NOT_NULL` match a test for NULL before or after the `IN (…)` list. They apply
// to a condition that has its spaces removed, and "@" in place of the column's name.
const OR_NULL = /^@ISNULLOR|OR@ISNULL$/i;
const AND_NOT_NULL = /^@ISNOTNULLAND|AND@ISNOTNULL$/i;
const KEYWORD = {
  postgres: /^(ANY|ARRAY|IS|NOT|NULL|OR|AND)$/,
  mysql: /^(cast|convert|using|utf8mb4|as|char|charset|binary|in|is|not|null|or|and)$/,
};

/**
 * Parses a CHECK's condition as the database prints it. Returns undefined unless the condition only
 * lists the values that one column may hold, with or without a test for NULL.
 */
export function readValueList(text: string, dialect: Server): ValueList | undefined {
  const names: string[] = [];
  const values = new Set<string>();
  let shape = "";
  for (const [token] of text.matchAll(TOKEN[dialect])) {
    const value = valueIn(token, dialect);
    const hex = /^(?:X'|0x)([\da-fA-F]+)'?$/.exec(token)?.[1];
    const isCharset = dialect === "mysql" && /^_[a-z\d]+$/.test(token);
    const isType = /::(character)?$/.test(shape);
    if (token === "(" || token === ")" || isCharset) continue;
    if (hex !== undefined) {
      values.add(`X'${hex.toLowerCase()}'`);
      shape += "?";
    } else if (value !== undefined) {
      values.add(hexLiteral(shape.endsWith("-") ? `-${value}` : value));
      shape = `${shape.replace(/-$/, "")}?`;
    } else if (isType || KEYWORD[dialect].test(token) || !/^[\w"`]/.test(token)) {
      shape += unquote(token);
    } else {
      names.push(unquote(token));
      shape += "@";
    }
  }
  const [column] = names;
  if (column === undefined || names.some((name) => name !== column)) return undefined;
  const uncast = shape.replace(CAST, "");
  const refusesNull = AND_NOT_NULL.test(uncast);
  const list = uncast.replace(refusesNull ? AND_NOT_NULL : OR_NULL, "");
  if (!LIST.test(list)) return undefined;
  return {
    column,
    values,
    refusesNull,
    byBytes: dialect === "postgres" || list.startsWith("cast"),
  };
}

/**
 * Checks whether a CHECK's list allows all of the enum's values and no other value. A list of
 * strings counts only if the CHECK compares them exactly (`byBytes`).
 */
export const listsExactly = ({ values, byBytes }: ValueList, E: AnyEnum): boolean =>
  (byBytes || !isText(E)) &&
  values.size === E.values.length &&
  E.values.every((value) => values.has(hexLiteral(`${value}`)));
