import { literal } from "../../quote.ts";

/**
 * Wraps PL/pgSQL code in a `DO` statement. The code is dollar-quoted, with a tag such as `$do$`
 * that does not occur in the code.
 */
export function doBlock(body: string, declarations = ""): string {
  // A column may have the same name as a PL/pgSQL variable, such as `found`. The
  // `#variable_conflict` line makes such a name mean the column.
  const code = `#variable_conflict use_column\n${declarations && `DECLARE ${declarations} `}BEGIN\n${body}\nEND`;
  let tag = "$do$";
  while (code.includes(tag)) tag = `${tag.slice(0, -1)}_$`;
  return `DO ${tag} ${code} ${tag};`;
}

/** Returns PL/pgSQL code that raises an error if an SQL condition is true. */
export const raiseIf = (condition: string, code: string, message: string): string =>
  `IF ${condition} THEN RAISE EXCEPTION USING ERRCODE = '${code}', MESSAGE = ${literal(message)}; END IF;`;

/**
 * An SQL condition that is true if the transaction reads from a single snapshot. Such a transaction
 * does not see changes that others commit after that snapshot was taken.
 */
export const KEEPS_SNAPSHOT =
  "pg_catalog.current_setting('transaction_isolation') IN ('repeatable read', 'serializable')";
