// The options of a Postgres type's migration, and the plan that every kind of migration returns.

/** An object that maps old labels to new labels, as the `rename` and `replace` options do. */
export type Hints = Readonly<Record<string, string>>;

/** The options of `planMigration` and `migrate`. */
export interface MigrationOptions {
  /**
   * The labels to rename, as `{ oldLabel: "newLabel" }`. The entries describe one migration and all
   * apply at once, so two labels can be swapped.
   *
   * A rename that has already been applied is ignored. The exception is a cycle, such as
   * `{ a: "b", b: "a" }`, which is applied again on every run. Delete each entry once every
   * database has been migrated.
   */
  readonly rename?: Hints | undefined;
  /**
   * The replacement for each label that is removed, as `{ removedLabel: "otherLabel" }`. Rows and
   * column defaults that hold the removed label get the other label.
   */
  readonly replace?: Hints | undefined;
  /**
   * Set this to `false` to never remove or reorder a label. Use it if your app migrates when it
   * starts, so that an older version of the app cannot remove the labels of a newer one. Labels are
   * still added and renamed, so the older version can add back a label that was removed. `replace`
   * has no effect.
   */
  readonly remove?: boolean | undefined;
  /**
   * Set this to `true` to reorder labels even if a CHECK, view, index or policy depends on their
   * order, for example through `<` or `BETWEEN`. Such a comparison then follows the new order. By
   * default, such a reordering is refused.
   */
  readonly allowReorder?: boolean | undefined;
  /**
   * Set this to `true` to add labels by recreating the type, instead of with `ADD VALUE`. You can
   * then use a new label before your transaction commits, which Postgres otherwise forbids.
   */
  readonly rebuild?: boolean | undefined;
  /**
   * Which warnings stop the migration. With `true` every warning does, and with `false` none does.
   * By default, only a warning about a row-level security policy stops it.
   */
  readonly strict?: boolean | undefined;
  /**
   * How many milliseconds to wait for a table's lock. The default is 5,000, and 0 means no limit.
   */
  readonly lockTimeout?: number | undefined;
}

/** The SQL statements of a migration, and any warnings about it. */
export interface MigrationPlan {
  /**
   * The statements to run, in order and in one transaction. The list is empty if the database is
   * already up to date.
   */
  readonly statements: readonly string[];
  /**
   * Descriptions of things that you may have to change yourself, such as a function that mentions
   * an old label. The property is absent if there are no warnings.
   */
  readonly warnings?: readonly string[];
}

export function lockTimeoutOf({ lockTimeout = 5000 }: MigrationOptions): string {
  if (!Number.isSafeInteger(lockTimeout) || lockTimeout < 0) {
    throw new TypeError("lockTimeout must be a whole number of milliseconds");
  }
  return `${lockTimeout}`;
}
