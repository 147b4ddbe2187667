// Checks whether a table or its rows make it impossible to rebuild an enum type, for example
// because another role owns the table, or because replacing a label would break a unique index.

import type { PgEnum } from "../../pg-enum.ts";
import { MigrationError, REFUSED } from "../base/error.ts";
import { doBlock, raiseIf } from "../base/plpgsql.ts";
import { type Column, countRows, holds, readColumns } from "../catalogue/columns.ts";
import type { LiveType } from "../catalogue/live-type.ts";
import { obstaclesIn, readingRows, readTables, type Table } from "../catalogue/tables.ts";
import type { Query } from "../clients/query.ts";
import type { Changes } from "../planning/changes.ts";
import { findConflicts } from "./replace-conflicts.ts";

const TYPE_OBSTACLES = `
SELECT format('type %s belongs to extension %I', objid::regtype, extname) AS obstacle
FROM pg_depend JOIN pg_extension e ON e.oid = refobjid
WHERE classid = 'pg_type'::regclass AND objid = $1::text::oid AND deptype = 'e'
UNION ALL
SELECT format('type %s is owned by %s', oid::regtype, typowner::regrole)
FROM pg_type WHERE oid = $1::text::oid AND NOT pg_has_role(typowner, 'USAGE')`;

const UNSEEN =
  "Subscribers would not see a replace hint's change. UPDATE these rows first, and then migrate";

/**
 * Throws if a replicated table has rows with one of the `replaced` labels. Logical replication does
 * not send a table rewrite to subscribers, so they would keep the old label. Returns statements
 * that repeat this check when the plan runs, to catch rows that are written after planning.
 */
async function checkReplicated(
  query: Query,
  tables: readonly Table[],
  columns: readonly Column[],
  replaced: readonly string[],
): Promise<string[]> {
  const guards: string[] = [];
  for (const { name, replicatedBy } of tables) {
    if (!replicatedBy || replaced.length === 0) continue;
    // A partition may be published without its parent, so its rows must be counted separately.
    // `countRows` skips inherited columns, which is why they are marked as not inherited here.
    const own = columns
      .filter(({ table }) => table === name)
      .map((column) => ({ ...column, isInherited: false }));
    const object = `table ${name} is in ${replicatedBy}`;
    const rows = await countRows(query, own, replaced);
    if (rows.length > 0) throw new MigrationError(`${UNSEEN}:`, { objects: [object], rows });

    const tests = own.flatMap((column) => replaced.map((label) => holds(column, label)));
    const hasRows = `EXISTS (SELECT FROM ${name} WHERE ${tests.join(" OR ")})`;
    guards.push(doBlock(raiseIf(hasRows, REFUSED, `${UNSEEN}: ${object}`)));
  }
  return guards;
}

/**
 * Throws if the enum type, its tables or their rows do not allow a rebuild. Otherwise it returns
 * statements that fail if a replicated table has gained a row with a replaced label since planning.
 * They must run once the tables are locked.
 */
export function checkRebuild(
  query: Query,
  type: PgEnum,
  live: LiveType,
  changes: Changes,
): Promise<string[]> {
  return readingRows(query, async (evaluate) => {
    const columns = await readColumns(query, live.oid);
    const tables = await readTables(
      query,
      columns.map(({ table }) => table),
    );
    const removed = [...changes.removed];
    const hasStranded = removed.some(([, to]) => to === undefined);
    const replaced = removed
      .filter(([label, to]) => to !== undefined && to !== label)
      .map(([label]) => label);
    const mustCount = ({ name, replicatedBy }: Table): boolean =>
      (hasStranded && columns.some(({ table, isInherited }) => table === name && !isInherited)) ||
      (replaced.length > 0 && replicatedBy !== null);

    const ofType = await query<{ obstacle: string }>(TYPE_OBSTACLES, live.oid);
    const objects = [...ofType.map(({ obstacle }) => obstacle), ...obstaclesIn(tables, mustCount)];
    if (objects.length > 0)
      throw new MigrationError(`Cannot rebuild ${type.identifier}:`, { objects });

    const guards = await checkReplicated(query, tables, columns, replaced);
    // Tables whose rows are hidden by row-level security cannot be checked now. Postgres reports
    // any conflict in them when the plan is applied.
    const readable = columns.filter(({ table }) =>
      tables.some(({ name, hidesRows }) => name === table && !hidesRows),
    );
    const conflicts = await findConflicts(query, evaluate, readable, changes, type.labels);
    if (conflicts.length > 0) {
      throw new MigrationError("The replace hints would break these. Change the rows first:", {
        objects: conflicts,
      });
    }
    return guards;
  });
}
