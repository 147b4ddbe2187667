// A migration's work is divided among the folders beside this file. Each folder imports only from
// those listed above it, which `tests/layout.test.ts` checks.
//
// base        holds the errors, options and settings that all the other folders use
// clients     turns the user's client into a `Query`, a function that runs SQL
// catalogue   reads the type, its columns and whatever depends on them from the database
// planning    works out how the labels change, and what to warn about
// rebuilding  writes the statements that replace a type, and refuses if that is not safe
// applying    makes a plan and runs it, taking turns with other migrations
//
// `plan.ts` chooses between altering a type in place and rebuilding it, which means replacing it
// with a new type. `../check` and `../conversion` make their own plans, which `applying` runs in
// the same way.

import { checkPgEnum } from "../check-defined.ts";
import type { PgEnum } from "../pg-enum.ts";
import { applyPlan, previewPlan } from "./applying/apply.ts";
import type { MigrationOptions, MigrationPlan } from "./base/options.ts";
import type { PostgresClient } from "./clients/drivers.ts";
import { plan } from "./plan.ts";

/**
 * Returns the SQL statements that would make a Postgres type match the enum, without running them.
 * It reads the database to find out what has to change.
 *
 * Throws a `MigrationError` if rows, or objects that depend on the type, would be lost. It also
 * throws for a warning that the `strict` option does not allow.
 *
 * @example
 * await client.query("CREATE TYPE size AS ENUM ('small')");
 * const type = pgEnum(defineEnum(["small", "large"]), { name: "size" });
 * const { statements } = await planMigration(client, type);
 * statements.length; // => 1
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
 * Creates or changes a Postgres type so that it matches the enum, and returns the plan that it ran.
 *
 * Either the whole migration is applied or none of it is. If the client has a transaction open, the
 * migration becomes part of that transaction. If two migrations start at once, the second waits for
 * the first, and then does only what is still left to do.
 *
 * @example
 * await client.query("CREATE TYPE size AS ENUM ('small', 'big')");
 * const type = pgEnum(defineEnum(["small", "large"]), { name: "size" });
 * await migrate(client, type, { rename: { big: "large" } });
 * (await client.query("SELECT 'large'::size AS size")).rows; // => [{ size: "large" }]
 */
export async function migrate(
  client: PostgresClient,
  type: PgEnum,
  options: MigrationOptions = {},
): Promise<MigrationPlan> {
  checkPgEnum(type, "migrate");
  return applyPlan(client, options, (query) => plan(query, type, options));
}
