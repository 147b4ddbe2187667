import type { AnyEnum, Value } from "@polyenum/core";
import { type Dialect, hexLiteral, identifier, literal } from "./quote.ts";

/** The options of `checkConstraint`. */
export interface CheckOptions {
  /** The integer or text column that holds the values. */
  readonly column: string;
  readonly dialect: Dialect;
}

/** `CHECK (…)` that lets a column hold only the enum's values, or NULL. */
export function checkConstraint(E: AnyEnum, { column, dialect }: CheckOptions): string {
  if (!["postgres", "sqlite", "mysql"].includes(dialect)) {
    throw new TypeError(
      `Unknown dialect ${JSON.stringify(dialect)}: use "postgres", "sqlite" or "mysql"`,
    );
  }
  const name = identifier(column, dialect);
  // MySQL's usual collations ignore case, accents and trailing spaces, which `load` does not.
  const byBytes = dialect === "mysql" && typeof E.values[0] === "string";
  const subject = byBytes ? `CAST(CONVERT(${name} USING utf8mb4) AS BINARY)` : name;
  // MariaDB keeps a check as text, and garbles backslashes and emoji when it reads that back.
  const write = (value: Value): string =>
    byBytes && /[^ -~]|\\/.test(`${value}`) ? hexLiteral(`${value}`) : literal(value, dialect);
  return `CHECK (${subject} IN (${E.values.map(write).join(", ")}))`;
}
