import type { PgEnum } from "../pg-enum.ts";
import { atomically, type MigrationClient, withSettings } from "./connection.ts";
import { lockTimeoutOf, type MigrationOptions, type MigrationPlan, plan } from "./plan.ts";

// "polyenum" in ASCII. One lock for all types, as two of them may share a table.
const ADVISORY_LOCK = "8101813523311392109";

/**
 * Reads the live catalogue, and gives the SQL that makes the type match the enum. It changes
 * nothing. Throws `MigrationError` where rows or dependent objects would be lost.
 */
export function planMigration(
  client: MigrationClient,
  type: PgEnum,
  options: MigrationOptions = {},
): Promise<MigrationPlan> {
  return atomically(client, (query) =>
    withSettings(query, { lock_timeout: lockTimeoutOf(options) }, () =>
      plan(query, type, options, false),
    ),
  );
}

/**
 * Plans a migration and applies it, all or nothing, and gives what it ran. It joins a transaction
 * that the client has open. A second run waits for the first, and then finds nothing to do.
 */
export function migrate(
  client: MigrationClient,
  type: PgEnum,
  options: MigrationOptions = {},
): Promise<MigrationPlan> {
  return atomically(client, async (query) => {
    // Before the timeout is set: the other run's rewrite may rightly take long.
    await query(`SELECT pg_catalog.pg_advisory_xact_lock(${ADVISORY_LOCK})`);
    return withSettings(query, { lock_timeout: lockTimeoutOf(options) }, async () => {
      const planned = await plan(query, type, options, true);
      for (const statement of planned.statements) await query(statement);
      return planned;
    });
  });
}
