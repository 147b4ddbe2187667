import type { PgEnum } from "../pg-enum.ts";
import { identifier } from "../quote.ts";
import { lockTimeoutOf, type MigrationOptions, type MigrationPlan } from "./base/options.ts";
import { withWarnings } from "./base/wrap-error.ts";
import { createMissing, type LiveType, readType } from "./catalogue/live-type.ts";
import type { Query } from "./clients/query.ts";
import {
  addLabels,
  type Changes,
  changesOf,
  fitsInPlace,
  renameLabels,
  spareLabels,
  withAdditions,
} from "./planning/changes.ts";
import { labelsGuard } from "./planning/guards.ts";
import { hidesRenamedLabel } from "./planning/hidden-labels.ts";
import { readRisks } from "./planning/warnings.ts";
import { planRebuild } from "./rebuilding/rebuild.ts";
import { checkRebuild } from "./rebuilding/refuse-tables.ts";

/**
 * Returns the plan that makes the type in the database match the `declared` enum, without running
 * it. The plan creates the type if it is missing, alters it in place if that is enough, and
 * otherwise replaces it with a new type.
 */
export async function plan(
  query: Query,
  declared: PgEnum,
  options: MigrationOptions,
): Promise<MigrationPlan> {
  const { rename, replace, remove = true } = options;
  const live = await readType(query, declared, Object.keys({ ...rename, ...replace }));
  if (!live) return { statements: await createMissing(query, declared) };

  const changes = changesOf(live.labels, declared.labels, rename, replace, remove);
  const type = remove ? declared : { ...declared, labels: withAdditions(changes, declared.labels) };
  const { warnings, hasStoredResults } = await readRisks(query, live, changes);
  try {
    const inPlace = hasStoredResults
      ? undefined
      : await alterInPlace(query, type, live, changes, options);
    const statements = inPlace ?? (await replaceType(query, type, live, changes, options));
    return warnings.length > 0 ? { statements, warnings } : { statements };
  } catch (error) {
    throw withWarnings(error, warnings);
  }
}

/**
 * Returns the `RENAME VALUE` and `ADD VALUE` statements that make the changes. Returns undefined if
 * the type must be replaced with a new type instead, for example because a label is removed.
 */
async function alterInPlace(
  query: Query,
  type: PgEnum,
  live: LiveType,
  changes: Changes,
  options: MigrationOptions,
): Promise<string[] | undefined> {
  const name = `${identifier(live.schema)}.${identifier(type.name)}`;
  const additions = addLabels(name, [...changes.kept.values()], type.labels);
  const fits = fitsInPlace(changes, type.labels) && !(options.rebuild && additions.length > 0);
  if (!fits || (await hidesRenamedLabel(query, live, changes))) return undefined;
  const renames = renameLabels(name, changes.kept, spareLabels([...live.labels, ...type.labels]));
  return [...renames, ...additions];
}

/**
 * Returns the statements that replace the enum type with a new type. Some of them are guards, which
 * make the plan fail if the labels have changed since planning, or if the rows no longer allow it.
 */
async function replaceType(
  query: Query,
  type: PgEnum,
  live: LiveType,
  changes: Changes,
  options: MigrationOptions,
): Promise<string[]> {
  const rowGuards = await checkRebuild(query, type, live, changes);
  const rebuild = await planRebuild(query, type, live, changes, options);
  // The guards that check rows go just before the first `ALTER TYPE`. At that point the tables are
  // already locked, and their rows still have the old labels.
  const firstChange = rebuild.findIndex((statement) => statement.startsWith("ALTER TYPE "));
  return [
    `SET LOCAL lock_timeout = ${lockTimeoutOf(options)};`,
    labelsGuard(type, live),
    ...rebuild.slice(0, firstChange),
    ...rowGuards,
    ...rebuild.slice(firstChange),
  ];
}
