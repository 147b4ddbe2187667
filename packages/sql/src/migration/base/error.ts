/**
 * The error code that a generated statement raises to refuse a migration. If the error has a
 * `detail`, each line of it names one database object that is in the way.
 */
export const REFUSED = "PE001";
/**
 * The error code that a generated statement raises if the database has changed since the plan was
 * made.
 */
export const STALE = "PE002";

/**
 * A group of rows that stop a migration, because they hold a label that is being removed or a value
 * that is not in the enum.
 */
export interface BlockingRows {
  /** The table that the rows are in. */
  readonly table: string;
  /** The column that holds the label or value. */
  readonly column: string;
  /** The label or value that the rows hold. */
  readonly label: string;
  /** The number of rows that hold the label or value. */
  readonly count: number;
}

/**
 * Limits how many different values an error lists when rows hold values that are not in the enum.
 * Without a limit, a column of free text could add a line for every row.
 */
export const MOST_STRAYS = 100;

/**
 * The error that is thrown when a migration is refused or fails. The database is left unchanged. If
 * the database raised an error, that error is the `cause`.
 *
 * @example
 * await client.exec("CREATE TYPE size AS ENUM ('small', 'large')");
 * await client.exec("CREATE TABLE shirts AS SELECT 'large'::size AS size");
 * const type = pgEnum(defineEnum(["small"]), { name: "size" });
 * const error = await migrate(client, type).catch((thrown: unknown) => thrown);
 * error instanceof MigrationError && error.rows[0]?.label; // => "large"
 */
export class MigrationError extends Error {
  override readonly name = "MigrationError";
  /**
   * Descriptions of the database objects, such as views or policies, that stop the migration.
   */
  readonly objects: readonly string[];
  /** The rows that stop the migration, because the enum has no member for what they hold. */
  readonly rows: readonly BlockingRows[];
  /** The warnings of the plan that was refused or that failed. They may explain the failure. */
  readonly warnings: readonly string[];
  /** The SQLSTATE code of the error that Postgres raised. It is absent if Postgres raised none. */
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
