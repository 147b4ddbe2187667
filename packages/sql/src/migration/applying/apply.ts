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

// "polyenum" in ASCII. One lock for all types, as two of them may share a table. It is taken before
// the timeout is set: the other run's rewrite may rightly take long.
const ADVISORY_LOCK = "8101813523311392109";
const TAKE_TURN = `pg_catalog.pg_advisory_xact_lock(${ADVISORY_LOCK})`;

// Changes with every run that applies anything: it covers enum types, their columns, and CHECKs.
// `pg_describe_object` sees that a type was dropped even from an older snapshot.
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

const MOST_STALE_PLANS = 5;
// Each lost turn means that another run has finished, so many are no sign of trouble.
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

/** Waits for any run that is under way, and tells what state it left. */
async function settledVersion(query: Query): Promise<string> {
  await query(`SELECT ${TAKE_TURN}::text`);
  const [row] = await withSettings(query, NO_JIT, () =>
    query<{ version: string }>(CATALOGUE_VERSION),
  );
  return row?.version ?? "";
}

// Known by its message, as some clients replace an error's code with their own.
const LOST_TURN = /Connection \d+ lost its turn/;

/** PL/pgSQL that takes its turn, and runs the statements unless another run came first. */
function blockOf(statements: readonly string[], version: string, timeout: string): string {
  const stale = `RAISE 'Connection % lost its turn to another migration', pg_catalog.pg_backend_pid()`;
  return `
    -- At a stricter level, what happened during a wait would stay unseen.
    IF pg_catalog.current_setting('transaction_isolation') = 'read committed' THEN PERFORM ${TAKE_TURN};
    ELSIF NOT pg_catalog.pg_try_advisory_xact_lock(${ADVISORY_LOCK}) THEN ${stale};
    END IF;
    SET LOCAL jit = off;
    IF (${CATALOGUE_VERSION}) <> ${sqlAsLiteral(version)} THEN ${stale}; END IF;
    SET LOCAL lock_timeout = ${timeout};
    ${statements.map((statement) => `EXECUTE ${sqlAsLiteral(statement)};`).join("\n")}`;
}

/** No lock lasts from planning to applying, so an outcome counts only if no run came in between. */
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
      // A block that failed in another way had its turn. Planning may have met half of another run.
      if (isSent || !(await isOutdated().catch(() => false))) throw error;
    }
  }
  throw new MigrationError("Enum types or CHECK constraints keep changing during the migration");
}

/**
 * Plans and applies, all or nothing, and gives the plan. Two runs at once take turns. `makePlan`
 * may be called again.
 */
export async function applyPlan<Plan extends MigrationPlan>(
  client: PostgresClient,
  options: PlanOptions,
  makePlan: MakePlan<Plan>,
): Promise<Plan> {
  const timeout = lockTimeoutOf(options);
  let warnings: MigrationPlan["warnings"];
  async function makeAllowedPlan(query: Query): Promise<Plan> {
    // Those of an earlier attempt do not belong to this one's error.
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

/** Plans and refuses as `applyPlan` does, but changes nothing. */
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
