import type { AnyEnum } from "@polyenum/core";
import * as mysql from "drizzle-orm/mysql-core";
import * as pg from "drizzle-orm/pg-core";
import * as sqlite from "drizzle-orm/sqlite-core";
import { checkDefined, checkPgEnum } from "../check-defined.ts";
import type { PgEnum } from "../pg-enum.ts";
import type { Dialect } from "../quote.ts";
import { labelStorage, type OpenOption, type Storage, storageFor } from "../storage.ts";
import { adapt, type ColumnKind } from "./adapt.ts";
import type { MysqlBuilder, PgBuilder, SqliteBuilder } from "./builder-types.ts";
import { enumType, varcharType } from "./mysql-types.ts";
import { requireSupportedDrizzle } from "./version.ts";

export { checkCondition, placeholderFor } from "./conditions.ts";

/** The options of a column. */
export interface ColumnOptions<Open extends boolean = boolean> extends OpenOption<Open> {
  /** The column's name in SQL. By default, its key in the table. */
  readonly name?: string | undefined;
}

const kindOf = (dialect: Dialect, { names }: AnyEnum, item: Storage): ColumnKind => ({
  dialect,
  item,
  names,
});

/** The SQL type for an enum's values: `text`, or the narrower of two integer types that fits. */
const typeOf = ({ values }: AnyEnum, text: string, integer: string, bigint: string): string =>
  typeof values[0] === "string"
    ? text
    : values.every((value) => value === (+value | 0))
      ? integer
      : bigint;

/** A Postgres `integer`, `bigint` or `text` column that holds the enum's values and reads as names. */
export function pgColumn<E extends AnyEnum, Open extends boolean = false>(
  E: E,
  options: ColumnOptions<Open> = {},
): PgBuilder<E, Open> {
  checkDefined(E, "pgColumn");
  const column = pg.customType({ dataType: () => typeOf(E, "text", "integer", "bigint") });
  return adapt(column(options.name ?? ""), kindOf("postgres", E, storageFor(E, options)));
}

/** An SQLite `integer` or `text` column that holds the enum's values and reads as names. */
export function sqliteColumn<E extends AnyEnum, Open extends boolean = false>(
  E: E,
  options: ColumnOptions<Open> = {},
): SqliteBuilder<E, Open> {
  checkDefined(E, "sqliteColumn");
  const column = sqlite.customType({ dataType: () => typeOf(E, "text", "integer", "integer") });
  return adapt(column(options.name ?? ""), kindOf("sqlite", E, storageFor(E, options)));
}

/**
 * A MySQL `int`, `bigint` or `varchar` column that holds the enum's values and reads as names.
 * For an `ENUM` column use `mysqlEnumColumn`: MySQL would take an integer for a label's position.
 */
export function mysqlColumn<E extends AnyEnum, Open extends boolean = false>(
  E: E,
  options: ColumnOptions<Open> = {},
): MysqlBuilder<E, Open> {
  checkDefined(E, "mysqlColumn");
  const type = typeOf(E, varcharType(E.values.map(String)), "int", "bigint");
  const column = mysql.customType({ dataType: () => type });
  return adapt(column(options.name ?? ""), kindOf("mysql", E, storageFor(E, options)));
}

/**
 * A native MySQL `ENUM` column that reads as names. Its labels are a string-backed enum's values,
 * or an integer-backed enum's names.
 */
export function mysqlEnumColumn<E extends AnyEnum, Open extends boolean = false>(
  E: E,
  options: ColumnOptions<Open> = {},
): MysqlBuilder<E, Open> {
  checkDefined(E, "mysqlEnumColumn");
  const byLabel = labelStorage(E);
  const type = enumType(byLabel.labels);
  const { dump, load } = storageFor(byLabel, options);
  // An unknown member may hold a number, which MySQL would take for a label's position.
  const asText: Storage = { dump: (input) => `${dump(input)}`, load };
  const column = mysql.customType({ dataType: () => type });
  return adapt(column(options.name ?? ""), kindOf("mysql", E, asText));
}

/** A native Postgres enum in a Drizzle schema. Call it to make a column. */
export interface PgEnumType<E extends AnyEnum> {
  <Open extends boolean = false>(options?: ColumnOptions<Open>): PgBuilder<E, Open>;
  readonly enumName: string;
  readonly enumValues: readonly string[];
  readonly schema: string | undefined;
}

/**
 * Drizzle's counterpart of a Postgres type. Call it for a column that reads as names. `.array()`
 * makes an array column. Export it from your schema only if drizzle-kit, and not `migrate`, is to
 * create and change the type.
 */
/* @__NO_SIDE_EFFECTS__ */
export function pgEnumType<E extends AnyEnum>(type: PgEnum<E>): PgEnumType<E> {
  checkPgEnum(type, "pgEnumType");
  requireSupportedDrizzle();
  const [first = "", ...rest] = type.labels;
  const native =
    type.schema === undefined || type.schema === "public"
      ? pg.pgEnum(type.name, [first, ...rest])
      : pg.pgSchema(type.schema).enum(type.name, [first, ...rest]);
  const column = (options: ColumnOptions = {}): never =>
    adapt(native(options.name ?? ""), kindOf("postgres", type.enum, storageFor(type, options)));
  return Object.assign(column, native);
}
