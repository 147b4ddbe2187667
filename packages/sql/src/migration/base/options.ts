// What every kind of migration takes and gives.

/** Old labels to new ones. */
export type Hints = Readonly<Record<string, string>>;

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
