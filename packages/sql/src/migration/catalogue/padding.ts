import { MigrationError } from "../base/error.ts";

/** Refuses a Postgres `char(n)` column. The names of the table and the column are already quoted. */
export function refusePadded(type: string, table: string, column: string): void {
  if (type !== "character") return;
  throw new MigrationError(
    `${table}.${column} is of type char(n), which pads its values with spaces. First change it to text, which removes the padding: ALTER TABLE ${table} ALTER COLUMN ${column} TYPE text`,
  );
}
