import { literal } from "../../quote.ts";

/** A `DO` statement, quoted with a tag that its body does not hold. */
export function doBlock(body: string, declarations = ""): string {
  // A column may have the name of one of PL/pgSQL's variables, such as `found`.
  const code = `#variable_conflict use_column\n${declarations && `DECLARE ${declarations} `}BEGIN\n${body}\nEND`;
  let tag = "$do$";
  while (code.includes(tag)) tag = `${tag.slice(0, -1)}_$`;
  return `DO ${tag} ${code} ${tag};`;
}

/** PL/pgSQL that raises an error if a condition holds. */
export const raiseIf = (condition: string, code: string, message: string): string =>
  `IF ${condition} THEN RAISE EXCEPTION USING ERRCODE = '${code}', MESSAGE = ${literal(message)}; END IF;`;

/** The condition that the transaction reads from one snapshot, and so misses later changes. */
export const KEEPS_SNAPSHOT =
  "pg_catalog.current_setting('transaction_isolation') IN ('repeatable read', 'serializable')";
