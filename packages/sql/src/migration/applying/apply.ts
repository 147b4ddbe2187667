// `applyPlan` makes a migration's plan and runs it, while `previewPlan` only makes the plan.
// Migrations that start at the same time take turns, by waiting for an advisory lock. A migration
// has "lost its turn" if another one runs between its planning and its applying. It then plans
// again.
import { isObject } from "@polyenum/core/adapter";
import { MigrationError, STALE } from "../base/error.ts";
import { lockTimeoutOf, type MigrationOptions, type MigrationPlan } from "../base/options.ts";
import { NO_JIT } from "../base/settings.ts";
import { withWarnings } from "../base/wrap-error.ts";
import { connect, connectToRead } from "../clients/connect.ts";
import type { PostgresClient } from "../clients/drivers.ts";
import { sqlAsLiteral } from "../clients/inline-values.ts";
import { type Query, withSettings } from "../clients/query.ts";
import type { SharedClient } from "../clients/shared-client.ts";
import { enforceStrict } from "./strict.ts";

type PlanOptions = Pick<MigrationOptions, "lockTimeout" | "strict">;
type MakePlan<Plan> = (query: Query) => Promise<Plan>;

// The key of the advisory lock that makes migrations take turns. It is "polyenum" in ASCII. All
// enum types use the same lock, because two types may be used in the same table. The lock is taken
// before `lock_timeout` is set, because the migration that holds it may need a long time to rewrite
// a table.
const ADVISORY_LOCK = "8101813523311392109";
const TAKE_TURN = `pg_catalog.pg_advisory_xact_lock(${ADVISORY_LOCK})`;

// This query returns a fingerprint of all enum types, the columns that use them, and all CHECKs. So
// its result changes whenever a migration applies anything. It calls `pg_describe_object` because
// that function notices a dropped type even if the transaction reads from an older snapshot.
const CATALOGUE_VERSION = `
SELECT pg_catalog.concat(pg_catalog.count(*), ' ', pg_catalog.sum(pg_catalog.hashtextextended(fact, 0))) AS version FROM (
  SELECT pg_catalog.concat(oid, ' ', enumlabel) FROM pg_catalog.pg_enum
  UNION ALL
  SELECT oid::text FROM pg_catalog.pg_type
  WHERE typtype = 'e' AND pg_catalog.pg_describe_object(tableoid, oid, 0) IS NOT NULL
  UNION ALL
  SELECT pg_catalog.concat(attrelid, ' ', attnum, ' ', atttypid) FROM pg_catalog.pg_attribute
  JOIN pg_catalog.pg_class c ON c.oid = attrelid AND relpersistence <> 't'
  WHERE atttypid IN (SELECT pg_catalog.unnest(ARRAY[oid, typarray]) FROM pg_catalog.pg_type WHERE typtype = 'e')
  UNION ALL
  SELECT pg_catalog.concat(k.oid, convalidated) FROM pg_catalog.pg_constraint k
  JOIN pg_catalog.pg_class c ON c.oid = conrelid AND relpersistence <> 't' WHERE contype = 'c'
) facts (fact)`;

/**
 * How many times to plan before giving up, if the database keeps changing between planning and
 * applying. A plan reports such a change with the error code `STALE`.
 */
const MOST_STALE_PLANS = 5;
// How many times to plan before giving up, if other migrations keep running first. The limit is
// high, because each retry means that another migration is making progress.
const MOST_LOST_TURNS = 200;

async function applyAlone<Plan extends MigrationPlan>(
  query: Query,
  timeout: string,
  makePlan: MakePlan<Plan>,
): Promise<Plan> {
  await query(`SELECT ${TAKE_TURN}`);
  return withSettings(query, { lock_timeout: timeout }, async () => {
    const planned = await makePlan(query);
    for (const statement of planned.statements) await query(statement);
    return planned;
  });
}

/**
 * Waits for any running migration to finish, and returns a fingerprint of the database's enum types
 * and CHECK constraints.
 */
async function settledVersion(query: Query): Promise<string> {
  await query(`SELECT ${TAKE_TURN}::text`);
  const [row] = await withSettings(query, NO_JIT, () =>
    query<{ version: string }>(CATALOGUE_VERSION),
  );
  return row?.version ?? "";
}

// Matches the error that `blockOf` raises when another migration ran first. It is recognized by its
// message, because some clients replace an error's code with their own.
const LOST_TURN = /Connection \d+ lost its turn/;

/**
 * Returns PL/pgSQL that takes the advisory lock and runs the statements. In two cases, the code
 * raises the `LOST_TURN` error instead:
 *
 * - The `CATALOGUE_VERSION` query no longer gives `version`, so another migration has run.
 * - Another migration holds the lock, and the isolation level is not READ COMMITTED.
 */
function blockOf(statements: readonly string[], version: string, timeout: string): string {
  const stale = `RAISE 'Connection % lost its turn to another migration', pg_catalog.pg_backend_pid()`;
  return `
    -- Wait for the lock only under READ COMMITTED. At a stricter isolation level, this transaction
    -- would not see what the other migration changed during the wait.
    IF pg_catalog.current_setting('transaction_isolation') = 'read committed' THEN PERFORM ${TAKE_TURN};
    ELSIF NOT pg_catalog.pg_try_advisory_xact_lock(${ADVISORY_LOCK}) THEN ${stale};
    END IF;
    SET LOCAL jit = off;
    IF (${CATALOGUE_VERSION}) <> ${sqlAsLiteral(version)} THEN ${stale}; END IF;
    SET LOCAL lock_timeout = ${timeout};
    ${statements.map((statement) => `EXECUTE ${sqlAsLiteral(statement)};`).join("\n")}`;
}

/**
 * Plans and applies a migration on a client that other code may be using. No lock can be held from
 * planning to applying on such a client. So if another migration ran in between, planning starts
 * again, even if the first attempt at planning threw.
 */
async function applyShared<Plan extends MigrationPlan>(
  { query, run }: SharedClient,
  timeout: string,
  makePlan: MakePlan<Plan>,
): Promise<Plan> {
  for (let turn = 1; turn <= MOST_LOST_TURNS; turn++) {
    const version = await settledVersion(query);
    const isOutdated = async (): Promise<boolean> => version !== (await settledVersion(query));
    let isSent = false;
    try {
      const planned = await withSettings(query, { lock_timeout: timeout }, () => makePlan(query));
      isSent = planned.statements.length > 0;
      if (isSent) await run(blockOf(planned.statements, version, timeout));
      if (isSent || !(await isOutdated())) return planned;
    } catch (error) {
      if (LOST_TURN.test(String(error))) continue;
      // If the statements were sent (`isSent`), the error is final, because the code from `blockOf`
      // has already ruled out another migration. If planning threw, it is retried only if another
      // migration ran meanwhile, because planning may then have read a mix of old and new state.
      if (isSent || !(await isOutdated().catch(() => false))) throw error;
    }
  }
  throw new MigrationError("Enum types or CHECK constraints keep changing during the migration");
}

/**
 * Makes a plan with `makePlan`, applies either all of it or none of it, and returns the plan.
 * Migrations that start at the same time take turns. `makePlan` is called again if the database
 * changes before its plan is applied.
 */
export async function applyPlan<Plan extends MigrationPlan>(
  client: PostgresClient,
  options: PlanOptions,
  makePlan: MakePlan<Plan>,
): Promise<Plan> {
  const timeout = lockTimeoutOf(options);
  let warnings: MigrationPlan["warnings"];
  async function makeAllowedPlan(query: Query): Promise<Plan> {
    // If this attempt throws, its error must not carry the warnings of an earlier attempt.
    warnings = undefined;
    const planned = enforceStrict(await makePlan(query), options);
    warnings = planned.warnings;
    return planned;
  }
  for (let attempt = 1; ; attempt++) {
    try {
      return await connect(
        client,
        (query) => applyAlone(query, timeout, makeAllowedPlan),
        (shared) => applyShared(shared, timeout, makeAllowedPlan),
      );
    } catch (error) {
      const isStale = isObject(error) && error.code === STALE;
      if (!isStale || attempt === MOST_STALE_PLANS) throw withWarnings(error, warnings);
    }
  }
}

/**
 * Returns the plan from `makePlan` without running it. Like `applyPlan`, it throws for a warning
 * that the `strict` option does not allow.
 */
export function previewPlan<Plan extends MigrationPlan>(
  client: PostgresClient,
  options: PlanOptions,
  makePlan: MakePlan<Plan>,
): Promise<Plan> {
  return connectToRead(client, (query) =>
    withSettings(query, { lock_timeout: lockTimeoutOf(options) }, async () =>
      enforceStrict(await makePlan(query), options),
    ),
  );
}
