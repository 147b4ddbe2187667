// What keeping a CHECK in step means on any database.

import type { AnyEnum } from "@polyenum/core";
import { canHold, isText } from "../check-constraint.ts";
import { MigrationError } from "../migration/base/error.ts";
import { type Dialect, identifier } from "../quote.ts";
import { listsExactly, type ValueList } from "./value-list.ts";

/** The options of `migrateCheck`. */
export interface CheckMigrationOptions<D extends Dialect = "postgres" | "mysql"> {
  readonly dialect: D;
  readonly table: string;
  /** The integer or text column that holds the values. */
  readonly column: string;
  /** The table's schema, or its database in MySQL. By default, the connection decides. */
  readonly schema?: string | undefined;
  /** The constraint's name. By default, that of the CHECK which lists the column's values. */
  readonly name?: string | undefined;
  /** On Postgres, how many milliseconds to wait for the table's lock. 5,000 by default. */
  readonly lockTimeout?: number | undefined;
}

/** A CHECK as the catalogue has it. */
export interface LiveCheck {
  readonly name: string;
  /** Its values, if it is a list of this column's values. */
  readonly list: ValueList | undefined;
}

export const tableOf = ({ dialect, schema, table }: CheckMigrationOptions): string =>
  (schema === undefined ? "" : `${identifier(schema, dialect)}.`) + identifier(table, dialect);

/** Refuses a column that is missing, or is of the wrong type for the enum's values. */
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

/** The CHECK to replace, if there is one. It never picks one that says more than a list. */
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
  // Lists that are all in step leave nothing to choose between.
  if (name === undefined && lists.every(({ list }) => list && listsExactly(list, E)))
    return lists[0];
  // A list under another name would go on refusing new members.
  if (lists.length > (name === undefined ? 1 : 0)) {
    throw new MigrationError(
      `Pass the name of the CHECK to keep in step, of those that list values of ${table}.${column}:`,
      { objects: lists.map((check) => check.name) },
    );
  }
  return lists[0];
}

/** The name for a new CHECK. Without one, the database chooses a free name. */
export const constraintClause = (name: string | undefined, dialect: Dialect): string =>
  name === undefined ? "" : `CONSTRAINT ${identifier(name, dialect)} `;

/** The new CHECK, which refuses NULL if the old one did. */
export function checkClause(
  condition: string,
  old: LiveCheck | undefined,
  { column, dialect }: CheckMigrationOptions,
): string {
  const notNull = old?.list?.refusesNull ? `${identifier(column, dialect)} IS NOT NULL AND ` : "";
  return `CHECK (${notNull}${condition})`;
}

/** Refuses values that are not the enum's, with their counts. */
export function refuseStrays(
  strays: readonly { label: string; count: string }[],
  { table, column }: CheckMigrationOptions,
): void {
  if (strays.length === 0) return;
  throw new MigrationError("Some rows hold values that the enum lacks. Update them first:", {
    rows: strays.map(({ label, count }) => ({ table, column, label, count: Number(count) })),
  });
}
