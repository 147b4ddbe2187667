/** The error code of a statement that refuses. Its detail lists objects, one a line. */
export const REFUSED = "PE001";
/** The error code of a statement that finds the catalogue changed since planning. */
export const STALE = "PE002";

/** Rows that stop a migration, by the removed label or the stray value that they hold. */
export interface BlockingRows {
  readonly table: string;
  readonly column: string;
  readonly label: string;
  readonly count: number;
}

/** How many stray values an error lists. A column of free text could have as many as rows. */
export const MOST_STRAYS = 100;

/** Why a migration was refused. Nothing has changed. An error from Postgres is its `cause`. */
export class MigrationError extends Error {
  override readonly name = "MigrationError";
  /** The dependent objects that cannot be carried over, each with the reason. */
  readonly objects: readonly string[];
  /** The rows that would lose their label. */
  readonly rows: readonly BlockingRows[];
  /** The warnings of the plan that was refused or that failed. They may explain the failure. */
  readonly warnings: readonly string[];
  /** The code of the error that Postgres raised, if it did. */
  declare readonly code?: string;

  constructor(
    message: string,
    blocking: {
      objects?: readonly string[];
      rows?: readonly BlockingRows[];
      warnings?: readonly string[];
      cause?: unknown;
    } = {},
  ) {
    const { objects = [], rows = [], warnings = [], cause } = blocking;
    const counts = rows.map(
      ({ table, column, label, count }) =>
        `${table}.${column}: ${count} ${count === 1 ? "row holds" : "rows hold"} ${JSON.stringify(label)}`,
    );
    super([message, ...objects, ...counts].join("\n  "), cause === undefined ? {} : { cause });
    this.objects = objects;
    this.rows = rows;
    this.warnings = warnings;
  }
}
