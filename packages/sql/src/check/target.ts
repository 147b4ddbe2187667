// The parts of `migrateCheck` that Postgres and MySQL share: its options, the choice of which CHECK
// to replace, and the SQL for the new CHECK.

import type { AnyEnum } from "@polyenum/core";
import { canHold, isText } from "../check-constraint.ts";
import { MigrationError } from "../migration/base/error.ts";
import { type Dialect, identifier } from "../quote.ts";
import { listsExactly, type ValueList } from "./value-list.ts";

/** The options of `migrateCheck`. */
export interface CheckMigrationOptions<D extends Dialect = "postgres" | "mysql"> {
  /** The database that the client is connected to. Use "mysql" for MariaDB too. */
  readonly dialect: D;
  /** The name of the table, without its schema. */
  readonly table: string;
  /** The name of the integer or text column that holds the enum's values. */
  readonly column: string;
  /**
   * The table's schema, or its database in MySQL. By default, the table is looked up on the search
   * path in Postgres, and in the connection's current database in MySQL.
   */
  readonly schema?: string | undefined;
  /**
   * The name of the CHECK constraint to replace or add. By default, the existing CHECK of the form
   * `column IN (…)` is replaced and keeps its name. Pass a name if the column has several of those.
   */
  readonly name?: string | undefined;
  /**
   * How many milliseconds to wait for the table's lock on Postgres. The default is 5,000, and 0
   * means no limit. MySQL ignores this option.
   */
  readonly lockTimeout?: number | undefined;
}

/** A CHECK constraint that the table currently has in the database. */
export interface LiveCheck {
  readonly name: string;
  /**
   * The values that the CHECK allows, if it has the form `column IN (…)` for the column that is
   * being migrated. It is undefined for any other CHECK.
   */
  readonly list: ValueList | undefined;
}

export const tableOf = ({ dialect, schema, table }: CheckMigrationOptions): string =>
  (schema === undefined ? "" : `${identifier(schema, dialect)}.`) + identifier(table, dialect);

/**
 * Throws if the column's SQL `type` cannot hold the enum's values, or if `type` is undefined, which
 * means that the column does not exist.
 */
export function checkType(
  type: string | undefined,
  E: AnyEnum,
  { table, column }: CheckMigrationOptions,
): void {
  if (type === undefined) throw new MigrationError(`There is no column ${table}.${column}`);
  if (!canHold(type, E)) {
    throw new MigrationError(
      `${table}.${column} is of type ${type}, but the enum needs ${isText(E) ? "a text" : "an integer"} column`,
    );
  }
}

/**
 * Returns the CHECK to replace, or undefined if a new CHECK must be added. It only picks a CHECK of
 * the form `column IN (…)`, because replacing any other would lose a condition that the user wrote.
 * Throws if the `name` option names another kind of CHECK, or if it is not clear which CHECK to
 * replace.
 */
export function pickCheck<Check extends LiveCheck>(
  checks: readonly Check[],
  E: AnyEnum,
  { table, column, name }: CheckMigrationOptions,
): Check | undefined {
  const lists = checks.filter(({ list }) => list !== undefined);
  const named = checks.find((check) => check.name === name);
  if (named?.list) return named;
  if (named) {
    throw new MigrationError(
      `The CHECK ${name} is not a list of the values of ${table}.${column}: drop it, or pass another name`,
    );
  }
  // If the user named no CHECK and every `IN (…)` CHECK already matches the enum, any of them will
  // do.
  if (name === undefined && lists.every(({ list }) => list && listsExactly(list, E)))
    return lists[0];
  // The user must choose if there are several `IN (…)` CHECKs, or if there is one but `name` does
  // not match it. A CHECK that is left behind would go on refusing new members.
  if (lists.length > (name === undefined ? 1 : 0)) {
    throw new MigrationError(
      `Pass the name of the CHECK to keep in step, of those that list values of ${table}.${column}:`,
      { objects: lists.map((check) => check.name) },
    );
  }
  return lists[0];
}

/**
 * Returns the `CONSTRAINT name` that goes before a new CHECK. Returns an empty string if there is
 * no name, so that the database chooses a name.
 */
export const constraintClause = (name: string | undefined, dialect: Dialect): string =>
  name === undefined ? "" : `CONSTRAINT ${identifier(name, dialect)} `;

/** Returns the SQL of the new CHECK, which refuses NULL if the old CHECK did. */
export function checkClause(
  condition: string,
  old: LiveCheck | undefined,
  { column, dialect }: CheckMigrationOptions,
): string {
  const notNull = old?.list?.refusesNull ? `${identifier(column, dialect)} IS NOT NULL AND ` : "";
  return `CHECK (${notNull}${condition})`;
}

/**
 * Throws a `MigrationError` unless `strays` is empty. Each stray is a value that the column holds
 * and the enum lacks, with the number of rows that hold it.
 */
export function refuseStrays(
  strays: readonly { label: string; count: string }[],
  { table, column }: CheckMigrationOptions,
): void {
  if (strays.length === 0) return;
  throw new MigrationError("Some rows hold values that the enum lacks. Update them first:", {
    rows: strays.map(({ label, count }) => ({ table, column, label, count: Number(count) })),
  });
}
