// The way through a migration. Each numbered folder imports only from those before it.
//
// 0-base        errors, options and settings, which all the others use
// 1-clients     turns the user's client into a `Query`
// 2-catalogue   reads the type, its columns and what depends on them
// 3-planning    works out how the labels change, and what to warn of
// 4-rebuilding  writes the statements that replace a type, or refuses to
// 5-applying    makes a plan and runs it, taking turns with other runs
//
// `plan.ts` chooses between altering a type in place and rebuilding it. `../check` and
// `../conversion` make plans of their own, which 5-applying runs in the same way.

import { checkPgEnum } from "../check-defined.ts";
import type { PgEnum } from "../pg-enum.ts";
import type { MigrationOptions, MigrationPlan } from "./0-base/options.ts";
import type { PostgresClient } from "./1-clients/drivers.ts";
import { applyPlan, previewPlan } from "./5-applying/apply.ts";
import { plan } from "./plan.ts";

/**
 * Reads the live catalogue, and gives the SQL that makes the type match the enum. It changes
 * nothing. Throws `MigrationError` where rows or dependent objects would be lost, and for a
 * warning that `strict` refuses.
 */
export async function planMigration(
  client: PostgresClient,
  type: PgEnum,
  options: MigrationOptions = {},
): Promise<MigrationPlan> {
  checkPgEnum(type, "planMigration");
  return previewPlan(client, options, (query) => plan(query, type, options));
}

/**
 * Plans a migration and applies it, all or nothing, and gives what it ran. It joins a transaction
 * that the client has open. A second run waits for the first, and then finds nothing to do.
 */
export async function migrate(
  client: PostgresClient,
  type: PgEnum,
  options: MigrationOptions = {},
): Promise<MigrationPlan> {
  checkPgEnum(type, "migrate");
  return applyPlan(client, options, (query) => plan(query, type, options));
}
