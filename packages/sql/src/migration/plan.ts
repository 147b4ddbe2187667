import type { PgEnum } from "../pg-enum.ts";
import { identifier } from "../quote.ts";
import {
  addLabels,
  changesOf,
  fitsInPlace,
  type Hints,
  renameLabels,
  spareLabels,
} from "./changes.ts";
import type { Query } from "./connection.ts";
import { lacksSchema, readType } from "./live-type.ts";
import { planRebuild } from "./rebuild.ts";

/** The options of `planMigration` and `migrate`. */
export interface MigrationOptions {
  /** Old labels to their new names. All apply at once. A hint that was already applied is ignored. */
  readonly rename?: Hints | undefined;
  /** Removed labels to the labels that their rows and defaults get. */
  readonly replace?: Hints | undefined;
  /** Rebuilds the type to add a label, so that it is usable before your transaction commits. */
  readonly rebuild?: boolean | undefined;
  /** How many milliseconds to wait for a table's lock. 5,000 by default, and 0 for no limit. */
  readonly lockTimeout?: number | undefined;
}

/** What a migration does. */
export interface MigrationPlan {
  /** To be run in order, in one transaction. Empty when the type is up to date. */
  readonly statements: readonly string[];
}

export function lockTimeoutOf({ lockTimeout = 5000 }: MigrationOptions): string {
  if (!Number.isSafeInteger(lockTimeout) || lockTimeout < 0) {
    throw new TypeError("lockTimeout must be a whole number of milliseconds");
  }
  return `${lockTimeout}`;
}

/** Reads the catalogue and gives the statements. See `planRebuild` for `lock`. */
export async function plan(
  query: Query,
  type: PgEnum,
  options: MigrationOptions,
  lock: boolean,
): Promise<MigrationPlan> {
  const live = await readType(query, type);
  if (!live) {
    const schema = (await lacksSchema(query, type))
      ? [`CREATE SCHEMA ${identifier(type.schema ?? "")};`]
      : [];
    return { statements: [...schema, type.create()] };
  }

  const changes = changesOf(live.labels, type.labels, options.rename, options.replace);
  const name = `${identifier(live.schema)}.${identifier(type.name)}`;
  const additions = addLabels(name, [...changes.kept.values()], type.labels);
  if (fitsInPlace(changes, type.labels) && !(options.rebuild && additions.length > 0)) {
    const renames = renameLabels(name, changes.kept, spareLabels([...live.labels, ...type.labels]));
    return { statements: [...renames, ...additions] };
  }
  const rebuild = await planRebuild(query, type, live, changes, options, lock);
  return { statements: [`SET LOCAL lock_timeout = ${lockTimeoutOf(options)};`, ...rebuild] };
}
