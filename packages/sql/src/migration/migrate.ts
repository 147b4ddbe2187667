import type { PgEnum } from "../pg-enum.ts";
import { applyPlan, previewPlan } from "./apply.ts";
import type { PostgresClient } from "./connection.ts";
import { type MigrationOptions, type MigrationPlan, plan } from "./plan.ts";

/**
 * Reads the live catalogue, and gives the SQL that makes the type match the enum. It changes
 * nothing. Throws `MigrationError` where rows or dependent objects would be lost, and for a
 * warning that `strict` refuses.
 */
export function planMigration(
  client: PostgresClient,
  type: PgEnum,
  options: MigrationOptions = {},
): Promise<MigrationPlan> {
  return previewPlan(client, options, (query) => plan(query, type, options));
}

/**
 * Plans a migration and applies it, all or nothing, and gives what it ran. It joins a transaction
 * that the client has open. A second run waits for the first, and then finds nothing to do.
 */
export function migrate(
  client: PostgresClient,
  type: PgEnum,
  options: MigrationOptions = {},
): Promise<MigrationPlan> {
  return applyPlan(client, options, (query) => plan(query, type, options));
}
