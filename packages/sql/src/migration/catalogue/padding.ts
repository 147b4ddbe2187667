import { MigrationError } from "../base/error.ts";

/**
 * Throws if a column has the Postgres type `char(n)`, which pads its values with spaces. `table`
 * and `column` must already be quoted for SQL.
 */
export function refusePadded(type: string, table: string, column: string): void {
  if (type !== "character") return;
  throw new MigrationError(
    `${table}.${column} is of type char(n), which pads its values with spaces. First change it to text, which removes the padding: ALTER TABLE ${table} ALTER COLUMN ${column} TYPE text`,
  );
}
