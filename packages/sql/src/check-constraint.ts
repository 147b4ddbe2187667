import type { AnyEnum, Value } from "@polyenum/core";
import { checkDefined } from "./check-defined.ts";
import { type Dialect, hexLiteral, identifier, literal } from "./quote.ts";

/** The options of `checkConstraint`. */
export interface CheckOptions {
  /** The integer or text column that holds the values. */
  readonly column: string;
  readonly dialect: Dialect;
}

const TEXT_TYPE = /^(character varying|varchar|char|(tiny|medium|long)?text)\b(?!.*\]$)/;
const INTEGER_TYPE = /^(integer|(tiny|small|medium|big)?int)\b(?!.*\]$)/;

export const isText = (E: AnyEnum): boolean => typeof E.values[0] === "string";

/** Whether a column of this SQL type holds the enum's kind of value, and not an array of them. */
export const canHold = (type: string, E: AnyEnum): boolean =>
  (isText(E) ? TEXT_TYPE : INTEGER_TYPE).test(type);

/** The SQL before and after a column that together say that it holds one of the enum's values. */
export function conditionAround(E: AnyEnum, dialect: Dialect): [before: string, after: string] {
  // MySQL's usual collations ignore case, accents and trailing spaces, which `load` does not.
  const byBytes = dialect === "mysql" && isText(E);
  // MariaDB keeps a check as text, and garbles backslashes and emoji when it reads that back.
  const write = (value: Value): string =>
    byBytes && /[^ -~]|\\/.test(`${value}`) ? hexLiteral(`${value}`) : literal(value, dialect);
  const list = ` IN (${E.values.map(write).join(", ")})`;
  return byBytes ? ["CAST(CONVERT(", ` USING utf8mb4) AS BINARY)${list}`] : ["", list];
}

/** The condition that a column holds one of the enum's values. */
export function conditionOf(E: AnyEnum, { column, dialect }: CheckOptions): string {
  const [before, after] = conditionAround(E, dialect);
  return before + identifier(column, dialect) + after;
}

/** `CHECK (…)` that lets a column hold only the enum's values, or NULL. */
export function checkConstraint(E: AnyEnum, options: CheckOptions): string {
  checkDefined(E, "checkConstraint");
  if (!["postgres", "sqlite", "mysql"].includes(options.dialect)) {
    throw new TypeError(
      `Unknown dialect ${JSON.stringify(options.dialect)}: use "postgres", "sqlite" or "mysql"`,
    );
  }
  return `CHECK (${conditionOf(E, options)})`;
}
