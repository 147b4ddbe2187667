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
 * The statements that replace a type with a new one. Planning blocks nobody: the statements take
 * the locks, and then check that nothing has changed since.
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
  // Before all that the statements are made from, so that any later change shows as a difference.
  const snapshots = await readSnapshots(query, written);
  const own = await readCarriedType(query, live.oid);
  const columns = await readColumns(query, live.oid);
  // A row written after this count fails the conversion.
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

  // The old type's labels are renamed first, so that the rows need only the replacements. A removed
  // label whose text the new type uses for something else is moved out of the way.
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
