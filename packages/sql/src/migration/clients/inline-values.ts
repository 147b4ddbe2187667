import { arrayText, literal } from "../../quote.ts";

/** SQL as a literal. It holds no question mark, which some clients would take for a parameter. */
export const sqlAsLiteral = (sql: string): string =>
  `E'${sql.replaceAll("\\", "\\\\").replaceAll("'", "''").replaceAll("?", "\\077")}'`;

// A parameter, or else something in which a dollar sign is only text.
const TOKENS =
  /\$(\d+)|E'(?:[^'\\]|\\[\s\S]|'')*'|'[^']*'|"[^"]*"|--.*|(\$\w*\$)[\s\S]*?\2|\w[\w$]*/g;

/** Writes a query's values into it. Like parameters, the literals take their type from their place. */
export function withValues(text: string, values: readonly unknown[]): string {
  if (values.length === 0) return text;
  return text.replace(TOKENS, (token, position: string | undefined) => {
    if (position === undefined) return token;
    const value = values[Number(position) - 1];
    if (value === null || value === undefined) return "NULL";
    return literal(Array.isArray(value) ? arrayText(value) : String(value));
  });
}
