import { arrayText, literal } from "../../quote.ts";

/**
 * Quotes SQL text as a Postgres string literal. Each question mark is escaped, because some clients
 * would take it for a parameter.
 */
export const sqlAsLiteral = (sql: string): string =>
  `E'${sql.replaceAll("\\", "\\\\").replaceAll("'", "''").replaceAll("?", "\\077")}'`;

// Matches a parameter such as `$1`. It also matches each whole string, identifier and comment, so
// that a dollar sign inside them is not mistaken for a parameter.
const TOKENS =
  /\$(\d+)|E'(?:[^'\\]|\\[\s\S]|'')*'|'[^']*'|"[^"]*"|--.*|(\$\w*\$)[\s\S]*?\2|\w[\w$]*/g;

/**
 * Replaces the parameters `$1`, `$2` and so on with their values as literals. The literals have no
 * cast, so Postgres infers their types from the context, as it does for parameters.
 */
export function withValues(text: string, values: readonly unknown[]): string {
  if (values.length === 0) return text;
  return text.replace(TOKENS, (token, position: string | undefined) => {
    if (position === undefined) return token;
    const value = values[Number(position) - 1];
    if (value === null || value === undefined) return "NULL";
    return literal(Array.isArray(value) ? arrayText(value) : String(value));
  });
}
