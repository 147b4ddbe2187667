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

/** The options of the functions that create a Drizzle column, such as `pgColumn`. */
export interface ColumnOptions<Open extends boolean = boolean> extends OpenOption<Open> {
  /** The column's name in SQL. It defaults to the column's key in the table's definition. */
  readonly name?: string | undefined;
}

const kindOf = (dialect: Dialect, { names }: AnyEnum, item: Storage): ColumnKind => ({
  dialect,
  item,
  names,
});

/**
 * Returns the SQL type for the enum's values, out of the three that the caller passes: `text` for
 * strings, `integer` if every value fits in 32 bits, and otherwise `bigint`.
 */
const typeOf = ({ values }: AnyEnum, text: string, integer: string, bigint: string): string =>
  typeof values[0] === "string"
    ? text
    : values.every((value) => value === (+value | 0))
      ? integer
      : bigint;

/**
 * Creates a Drizzle column for Postgres that stores the enum's values, while your code reads and
 * writes names. Its SQL type is `integer`, `bigint` or `text`, depending on the values.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const orders = pgTable("orders", { status: pgColumn(Status).default("pending") });
 * orders.status.getSQLType(); // => "integer"
 */
export function pgColumn<E extends AnyEnum, Open extends boolean = false>(
  E: E,
  options: ColumnOptions<Open> = {},
): PgBuilder<E, Open> {
  checkDefined(E, "pgColumn");
  const column = pg.customType({ dataType: () => typeOf(E, "text", "integer", "bigint") });
  return adapt(column(options.name ?? ""), kindOf("postgres", E, storageFor(E, options)));
}

/**
 * Creates a Drizzle column for SQLite that stores the enum's values, while your code reads and
 * writes names. Its SQL type is `integer` or `text`, depending on the values.
 *
 * @example
 * const Status = defineEnum({ pending: "P", shipped: "S" });
 * const orders = sqliteTable("orders", { status: sqliteColumn(Status).notNull() });
 * orders.status.getSQLType(); // => "text"
 */
export function sqliteColumn<E extends AnyEnum, Open extends boolean = false>(
  E: E,
  options: ColumnOptions<Open> = {},
): SqliteBuilder<E, Open> {
  checkDefined(E, "sqliteColumn");
  const column = sqlite.customType({ dataType: () => typeOf(E, "text", "integer", "integer") });
  return adapt(column(options.name ?? ""), kindOf("sqlite", E, storageFor(E, options)));
}

/**
 * Creates a Drizzle column for MySQL that stores the enum's values, while your code reads and
 * writes names. Its SQL type is `int`, `bigint` or `varchar`, depending on the values.
 *
 * If the column in your database is an `ENUM`, use `mysqlEnumColumn` instead, because MySQL treats
 * an integer that is written to an `ENUM` as the position of a label.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const orders = mysqlTable("orders", { status: mysqlColumn(Status) });
 * orders.status.getSQLType(); // => "int"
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
 * Creates a Drizzle column of MySQL's own `ENUM` type, which your code reads and writes as names.
 *
 * The column's labels are the enum's values if those are strings, and otherwise its names.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const orders = mysqlTable("orders", { status: mysqlEnumColumn(Status) });
 * orders.status.getSQLType(); // => "enum('pending','shipped')"
 */
export function mysqlEnumColumn<E extends AnyEnum, Open extends boolean = false>(
  E: E,
  options: ColumnOptions<Open> = {},
): MysqlBuilder<E, Open> {
  checkDefined(E, "mysqlEnumColumn");
  const byLabel = labelStorage(E);
  const type = enumType(byLabel.labels);
  const { dump, load } = storageFor(byLabel, options);
  // Everything is sent as a string, because MySQL would treat a number as the position of a label.
  // A number can occur with the `open` option, as in `{ unknown: 2 }`.
  const asText: Storage = { dump: (input) => `${dump(input)}`, load };
  const column = mysql.customType({ dataType: () => type });
  return adapt(column(options.name ?? ""), kindOf("mysql", E, asText));
}

/** A Postgres enum type for a Drizzle schema, as `pgEnumType` returns it. */
export interface PgEnumType<E extends AnyEnum> {
  /**
   * Creates a column of this Postgres type, which your code reads and writes as names.
   *
   * @example
   * const sizeColumn = pgEnumType(pgEnum(defineEnum(["small", "large"]), { name: "size" }));
   * const shirts = pgTable("shirts", { size: sizeColumn({ name: "shirt_size" }) });
   * shirts.size.name; // => "shirt_size"
   */
  <Open extends boolean = false>(options?: ColumnOptions<Open>): PgBuilder<E, Open>;
  /** The name of the Postgres type. */
  readonly enumName: string;
  /** The labels of the Postgres type. drizzle-kit creates the type from them. */
  readonly enumValues: readonly string[];
  /** The Postgres schema that holds the type, or undefined for the `public` schema. */
  readonly schema: string | undefined;
}

/**
 * Turns a Postgres type from `pgEnum` into a function that creates Drizzle columns of that type.
 * Your code reads and writes those columns as names. Call `.array()` on a column to hold an array.
 *
 * If you export the result from your Drizzle schema file, drizzle-kit creates and changes the type.
 * Do not export it if you want `migrate` to do that.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const statusColumn = pgEnumType(pgEnum(Status, { name: "order_status" }));
 * const orders = pgTable("orders", { status: statusColumn().notNull() });
 * orders.status.getSQLType(); // => "order_status"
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
