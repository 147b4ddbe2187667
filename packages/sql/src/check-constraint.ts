import type { AnyEnum, Value } from "@polyenum/core";
import { checkDefined } from "./check-defined.ts";
import { type Dialect, hexLiteral, identifier, literal } from "./quote.ts";

/** The options of `checkConstraint`. */
export interface CheckOptions {
  /** The name of the integer or text column that holds the enum's values. */
  readonly column: string;
  /** The database to write the SQL for. Use "mysql" for MariaDB too. */
  readonly dialect: Dialect;
}

const TEXT_TYPE = /^(character varying|varchar|char|(tiny|medium|long)?text)\b(?!.*\]$)/;
const INTEGER_TYPE = /^(integer|(tiny|small|medium|big)?int)\b(?!.*\]$)/;

export const isText = (E: AnyEnum): boolean => typeof E.values[0] === "string";

/**
 * Checks whether a column of this SQL type can hold the enum's values: a text type for strings, or
 * an integer type for numbers. Array types do not count.
 */
export const canHold = (type: string, E: AnyEnum): boolean =>
  (isText(E) ? TEXT_TYPE : INTEGER_TYPE).test(type);

/**
 * Returns the SQL condition that a column holds one of the enum's values, in two parts. The caller
 * puts the column's name between them, which lets Drizzle write that name in its own way.
 */
export function conditionAround(E: AnyEnum, dialect: Dialect): [before: string, after: string] {
  // MySQL's usual collations ignore case, accents and trailing spaces, so the CHECK would allow
  // text that the enum's `load` refuses. Comparing the bytes avoids that.
  const byBytes = dialect === "mysql" && isText(E);
  // MariaDB stores a CHECK as text, and garbles backslashes and emoji when it reads that text back.
  // So for the "mysql" dialect, a string is written in hexadecimal if it contains a backslash or a
  // character that is not printable ASCII.
  const write = (value: Value): string =>
    byBytes && /[^ -~]|\\/.test(`${value}`) ? hexLiteral(`${value}`) : literal(value, dialect);
  const list = ` IN (${E.values.map(write).join(", ")})`;
  return byBytes ? ["CAST(CONVERT(", ` USING utf8mb4) AS BINARY)${list}`] : ["", list];
}

/** Returns the SQL condition that a column holds one of the enum's values. */
export function conditionOf(E: AnyEnum, { column, dialect }: CheckOptions): string {
  const [before, after] = conditionAround(E, dialect);
  return before + identifier(column, dialect) + after;
}

/**
 * Returns the SQL of a `CHECK` constraint that allows only the enum's values, or NULL, in a column.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const constraint = checkConstraint(Status, { column: "status", dialect: "postgres" });
 * constraint; // => 'CHECK ("status" IN (0, 1))'
 */
export function checkConstraint(E: AnyEnum, options: CheckOptions): string {
  checkDefined(E, "checkConstraint");
  if (!["postgres", "sqlite", "mysql"].includes(options.dialect)) {
    throw new TypeError(
      `Unknown dialect ${JSON.stringify(options.dialect)}: use "postgres", "sqlite" or "mysql"`,
    );
  }
  return `CHECK (${conditionOf(E, options)})`;
}
