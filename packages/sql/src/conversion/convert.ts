import { checkPgEnum } from "../check-defined.ts";
import { applyPlan, previewPlan } from "../migration/applying/apply.ts";
import type { MigrationPlan } from "../migration/base/options.ts";
import type { PostgresClient } from "../migration/clients/drivers.ts";
import type { PgEnum } from "../pg-enum.ts";
import { type ConversionOptions, conversionPlan } from "./plan.ts";

/**
 * Returns the SQL statements that would convert a text or integer column to a Postgres enum type,
 * without running them. They include the changes to the column's default and CHECK constraints.
 *
 * Throws a `MigrationError` if the column cannot be converted, for example because rows hold a
 * value that is not in the enum. The error's `rows` property counts those rows.
 *
 * @example
 * await client.query("CREATE TABLE shirts (size text)");
 * const type = pgEnum(defineEnum(["small", "large"]), { name: "size" });
 * const { statements } = await planConversion(client, type, { table: "shirts", column: "size" });
 * statements.some((statement) => statement.startsWith("ALTER TABLE")); // => true
 */
export async function planConversion(
  client: PostgresClient,
  type: PgEnum,
  options: ConversionOptions,
): Promise<MigrationPlan> {
  checkPgEnum(type, "planConversion");
  return previewPlan(client, options, (query) => conversionPlan(query, type, options));
}

/**
 * Converts a text or integer column to a Postgres enum type, and returns the plan that it ran. It
 * creates the enum type if necessary, and does nothing if the column is already of that type.
 *
 * A text column must hold the type's labels, and an integer column must hold the enum's values.
 * Throws a `MigrationError` if a row holds anything else, or if an object such as a view uses the
 * column. Either the whole conversion is applied or none of it is. The table is locked while
 * Postgres rewrites it.
 *
 * @example
 * await client.exec("CREATE TABLE tasks (priority integer); INSERT INTO tasks VALUES (1)");
 * const type = pgEnum(defineEnum({ low: 0, high: 1 }), { name: "priority" });
 * await convertColumn(client, type, { table: "tasks", column: "priority" });
 * (await client.query("SELECT priority FROM tasks")).rows; // => [{ priority: "high" }]
 */
export async function convertColumn(
  client: PostgresClient,
  type: PgEnum,
  options: ConversionOptions,
): Promise<MigrationPlan> {
  checkPgEnum(type, "convertColumn");
  return applyPlan(client, options, (query) => conversionPlan(query, type, options));
}
