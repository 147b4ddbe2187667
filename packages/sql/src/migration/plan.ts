import type { PgEnum } from "../pg-enum.ts";
import { identifier } from "../quote.ts";
import {
  addLabels,
  type Changes,
  changesOf,
  fitsInPlace,
  type Hints,
  renameLabels,
  spareLabels,
  withAdditions,
} from "./changes.ts";
import type { Query } from "./connection.ts";
import { withWarnings } from "./failure.ts";
import { labelsGuard } from "./guard.ts";
import { hidesRenamedLabel } from "./hidden-labels.ts";
import { createMissing, type LiveType, readType } from "./live-type.ts";
import { planRebuild } from "./rebuild.ts";
import { checkRebuild } from "./refusals.ts";
import { readRisks } from "./warnings.ts";

/** The options of `planMigration` and `migrate`. */
export interface MigrationOptions {
  /**
   * Old labels to their new names. Hints describe one step, and all apply at once. A hint that was
   * already applied is ignored, but delete it once every database has taken that step.
   */
  readonly rename?: Hints | undefined;
  /** Removed labels to the labels that their rows and defaults get. */
  readonly replace?: Hints | undefined;
  /**
   * `false` never drops or reorders a label, so that an old server that starts late undoes nothing.
   * Labels are still added and renamed, and `replace` has no effect.
   */
  readonly remove?: boolean | undefined;
  /**
   * Reorders labels even where a check, view, index or policy depends on their order, as `<` and
   * `BETWEEN` do. Its meaning then follows the new order. By default, such a reorder is refused.
   */
  readonly allowReorder?: boolean | undefined;
  /** Rebuilds the type to add a label, so that it is usable before your transaction commits. */
  readonly rebuild?: boolean | undefined;
  /**
   * `true` refuses a plan that has any warning, and `false` refuses none. By default, only a warning
   * about a row-level-security policy is a refusal.
   */
  readonly strict?: boolean | undefined;
  /** How many milliseconds to wait for a table's lock. 5,000 by default, and 0 for no limit. */
  readonly lockTimeout?: number | undefined;
}

/** What a migration does. */
export interface MigrationPlan {
  /** To be run in order, in one transaction. Empty when the type is up to date. */
  readonly statements: readonly string[];
  /** What you may have to change yourself, such as a function that mentions an old label. Often absent. */
  readonly warnings?: readonly string[];
}

export function lockTimeoutOf({ lockTimeout = 5000 }: MigrationOptions): string {
  if (!Number.isSafeInteger(lockTimeout) || lockTimeout < 0) {
    throw new TypeError("lockTimeout must be a whole number of milliseconds");
  }
  return `${lockTimeout}`;
}

/** Reads the catalogue and gives the statements. */
export async function plan(
  query: Query,
  declared: PgEnum,
  options: MigrationOptions,
): Promise<MigrationPlan> {
  const live = await readType(query, declared);
  if (!live) return { statements: await createMissing(query, declared) };

  const { rename, replace, remove = true } = options;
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

/** The statements that rename and add labels, if those are enough. */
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

/** The statements of a rebuild, with their guards. */
async function replaceType(
  query: Query,
  type: PgEnum,
  live: LiveType,
  changes: Changes,
  options: MigrationOptions,
): Promise<string[]> {
  const rowGuards = await checkRebuild(query, type, live, changes);
  const rebuild = await planRebuild(query, type, live, changes, options);
  // When the type is first altered, the tables are locked and their rows still have the old labels.
  const firstChange = rebuild.findIndex((statement) => statement.startsWith("ALTER TYPE "));
  return [
    `SET LOCAL lock_timeout = ${lockTimeoutOf(options)};`,
    labelsGuard(type, live),
    ...rebuild.slice(0, firstChange),
    ...rowGuards,
    ...rebuild.slice(firstChange),
  ];
}
