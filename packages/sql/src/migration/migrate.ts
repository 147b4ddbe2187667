// A migration passes through the folders beside this file in the order below. Each folder imports
// only from those above it, which `tests/layout.test.ts` checks.
//
// base        holds the errors, options and settings that all the others use
// clients     turns the user's client into a `Query`
// catalogue   reads the type, its columns and whatever depends on them
// planning    works out how the labels change, and what to warn about
// rebuilding  writes the statements that replace a type, or refuses to
// applying    makes a plan and runs it, taking turns with other runs
//
// `plan.ts` chooses between altering a type in place and rebuilding it. `../check` and
// `../conversion` make plans of their own, which `applying` runs in the same way.

import { checkPgEnum } from "../check-defined.ts";
import type { PgEnum } from "../pg-enum.ts";
import { applyPlan, previewPlan } from "./applying/apply.ts";
import type { MigrationOptions, MigrationPlan } from "./base/options.ts";
import type { PostgresClient } from "./clients/drivers.ts";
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
