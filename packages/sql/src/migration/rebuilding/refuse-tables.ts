// Refuses a rebuild for the sake of the tables and their rows.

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
 * Logical replication sends nothing for a rewrite. Refuses rows that would change unseen, and gives
 * the statements that refuse those written after planning.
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
    // A partition may be published without its parent, so each table is counted as its own.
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
 * Refuses a rebuild that the type, its tables or their rows do not allow. Gives the statements that
 * must run once the tables are locked.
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
    // Where rows are hidden, Postgres finds a conflict when the plan is applied.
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
