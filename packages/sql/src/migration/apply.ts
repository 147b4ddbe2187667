import { atomically, type MigrationClient, type Query, withSettings } from "./connection.ts";
import { lockTimeoutOf, type MigrationOptions, type MigrationPlan } from "./plan.ts";

// "polyenum" in ASCII. One lock for all types, as two of them may share a table.
const ADVISORY_LOCK = "8101813523311392109";

/** Plans and applies, all or nothing, and gives the plan. Two runs at once take turns. */
export function applyPlan<Plan extends MigrationPlan>(
  client: MigrationClient,
  options: Pick<MigrationOptions, "lockTimeout">,
  makePlan: (query: Query, lock: boolean) => Promise<Plan>,
): Promise<Plan> {
  return atomically(client, async (query) => {
    // Before the timeout is set: the other run's rewrite may rightly take long.
    await query(`SELECT pg_catalog.pg_advisory_xact_lock(${ADVISORY_LOCK})`);
    return withSettings(query, { lock_timeout: lockTimeoutOf(options) }, async () => {
      const planned = await makePlan(query, true);
      for (const statement of planned.statements) await query(statement);
      return planned;
    });
  });
}
