import { createType, type PgEnum } from "../../pg-enum.ts";
import { identifier } from "../../quote.ts";
import { MigrationError } from "../base/error.ts";
import type { MigrationOptions } from "../base/options.ts";
import { PLANNING_REBUILD } from "../base/settings.ts";
import { countRows, readColumns } from "../catalogue/columns.ts";
import { readCarriedType } from "../catalogue/definitions.ts";
import { readDependents } from "../catalogue/dependents.ts";
import type { LiveType } from "../catalogue/live-type.ts";
import { type Query, withSettings } from "../clients/query.ts";
import { type Changes, renameLabels, spareLabels } from "../planning/changes.ts";
import { isolationGuard } from "../planning/guards.ts";
import { carryOver, relabelSnapshot } from "./carry-over.ts";
import { convertColumns } from "./convert-columns.ts";
import { carryNotNull } from "./not-null.ts";
import { refuseObstacles, refuseReorder } from "./refuse-dependents.ts";
import { assertAsBefore, assertAsPlanned, readSnapshots } from "./snapshots.ts";
import { statementsOf, underPinnedSettings } from "./steps.ts";

/**
 * Returns the statements for a rebuild, which replaces an enum type with a new type. That is the
 * only way to remove or reorder labels in Postgres. Planning does not block other sessions' reads
 * or writes. Instead, the statements take the locks when they run, and then check that nothing has
 * changed since planning.
 */
export function planRebuild(
  query: Query,
  type: PgEnum,
  live: LiveType,
  changes: Changes,
  options: MigrationOptions,
): Promise<string[]> {
  return withSettings(query, PLANNING_REBUILD, () =>
    statementsFor(query, type, live, changes, options),
  );
}

async function statementsFor(
  query: Query,
  type: PgEnum,
  live: LiveType,
  changes: Changes,
  { allowReorder }: MigrationOptions,
): Promise<string[]> {
  const { written } = await readCarriedType(query, live.oid);
  // The snapshots are read before the details that the statements are built from. If another
  // session changes an object after this point, the plan's check against the snapshots fails.
  const snapshots = await readSnapshots(query, written);
  const own = await readCarriedType(query, live.oid);
  const columns = await readColumns(query, live.oid);
  // No row may hold a removed label that has no replacement. If such a row is written after this
  // count, converting its column fails and the migration is rolled back.
  const stranded = [...changes.removed]
    .filter(([, to]) => to === undefined)
    .map(([label]) => label);
  const rows = await countRows(query, columns, stranded);
  if (rows.length > 0) {
    throw new MigrationError(
      `Rows hold labels that ${own.written} would lose. Give each a replace hint:`,
      { rows },
    );
  }

  const dependents = await readDependents(query, live.oid);
  const { locks, drop, make, problems } = await carryOver(query, dependents, own, changes);
  await refuseObstacles(query, dependents, own, changes, problems);
  if (!allowReorder) await refuseReorder(query, dependents, own, changes, type.labels);

  // Renames are applied to the old type first, so converting the rows only has to deal with
  // replaced labels. If the new type reuses the text of a removed label, the removed label is
  // renamed to a temporary one, so that its rows are not mistaken for rows with the new label.
  const spare = spareLabels([...live.labels, ...type.labels]);
  const names = new Map(changes.kept);
  const moves = new Map([...changes.kept.values()].map((label) => [label, label]));
  for (const [label, to] of changes.removed) {
    const name = type.labels.includes(label) ? spare() : label;
    names.set(label, name);
    if (to !== undefined) moves.set(name, to);
  }
  const notNull = await carryNotNull(query, live.oid);
  const retired = identifier(`polyenum_old_${live.oid}`);
  const conversions = convertColumns(columns, own.written, moves);
  return underPinnedSettings([
    isolationGuard(own.written),
    ...locks,
    assertAsPlanned(own.written, live.labels, snapshots),
    ...drop,
    ...notNull.drop,
    ...renameLabels(own.written, names, spare),
    `ALTER TYPE ${own.written} RENAME TO ${retired};`,
    createType(own.written, type.labels),
    ...statementsOf([
      ...conversions.map((statement) => ({ statement, readsRows: true })),
      { statement: `DROP TYPE ${identifier(live.schema)}.${retired};` },
      ...notNull.make.map((statement) => ({ statement })),
      ...make,
    ]),
    ...own.restore.filter((statement) => statement !== null),
    assertAsBefore(
      own.written,
      snapshots.map((snapshot) => relabelSnapshot(snapshot, own, changes)),
    ),
  ]);
}
