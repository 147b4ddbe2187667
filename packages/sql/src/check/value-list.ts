// Databases print a CHECK in their own words, so comparing its text with ours would always find a
// difference. This reads the values back out of it.

import type { AnyEnum } from "@polyenum/core";
import { isText } from "../check-constraint.ts";
import { hexLiteral } from "../quote.ts";

/** A condition that says only that one column holds one of some values, and whether it may be NULL. */
export interface ValueList {
  readonly column: string;
  /** Each value's text as a hexadecimal literal, which is how MySQL prints some of them. */
  readonly values: ReadonlySet<string>;
  /** Whether it compares bytes, whatever the column's collation. */
  readonly byBytes: boolean;
  /** Whether it also says `IS NOT NULL`. A list alone lets NULL in. */
  readonly refusesNull: boolean;
}

type Server = "postgres" | "mysql";

// A quoted name, a quoted text, a word or a sign. Only MySQL escapes with backslashes.
const TOKEN = {
  postgres: /"(?:[^"]|"")*"|'(?:[^']|'')*'|\w+|\S/gu,
  mysql: /"(?:[^"]|"")*"|`(?:[^`]|``)*`|X?'(?:[^'\\]|''|\\.)*'|\w+|\S/gsu,
};
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", 0: "\0", Z: "\x1a" };

/** A name or text without its quotes, if it has any. */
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

// What is left of a list once its names are "@", its values "?", and its brackets and spaces gone.
const CAST = /::(text|charactervarying|integer|bigint|smallint)(\[\])?/g;
const LIST = /^(@|castconvert@usingutf8mb4ascharcharsetbinary)(=\?|in[?,]+|=ANYARRAY\[[?,]+\])$/;
// What may stand before or after the list.
const OR_NULL = /^@ISNULLOR|OR@ISNULL$/i;
const AND_NOT_NULL = /^@ISNOTNULLAND|AND@ISNOTNULL$/i;
const KEYWORD = {
  postgres: /^(ANY|ARRAY|IS|NOT|NULL|OR|AND)$/,
  mysql: /^(cast|convert|using|utf8mb4|as|char|charset|binary|in|is|not|null|or|and)$/,
};

/** Reads a condition as the database prints it. Gives nothing unless it is a list of values. */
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

/** Whether a list lets in exactly the enum's values. */
export const listsExactly = ({ values, byBytes }: ValueList, E: AnyEnum): boolean =>
  (byBytes || !isText(E)) &&
  values.size === E.values.length &&
  E.values.every((value) => values.has(hexLiteral(`${value}`)));
