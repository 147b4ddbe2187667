// The types of the column builders, which depend on the installed version of Drizzle.
import type { AnyEnum, Infer } from "@polyenum/core";
import type { Column } from "drizzle-orm";
import type * as mysql from "drizzle-orm/mysql-core";
import type * as pg from "drizzle-orm/pg-core";
import type * as sqlite from "drizzle-orm/sqlite-core";
import type { Read } from "../storage.ts";

/**
 * The `dataType` that Drizzle 1.0 gives to an enum column. With Drizzle 0.45 this type is `never`,
 * which is how `PgBuilder`, `SqliteBuilder` and `MysqlBuilder` tell the two versions apart.
 */
type EnumDataType = Extract<Column["dataType"], "string enum">;

/** The type argument that describes a column to Drizzle. Its `enumValues` are the enum's names. */
type Config<E extends AnyEnum, Open extends boolean, ColumnType, DataType = "custom"> = {
  name: "";
  dataType: DataType;
  columnType: ColumnType;
  data: Read<E, NoInfer<Open>>;
  driverParam: string | number;
  enumValues: [Infer<E>, ...Infer<E>[]];
};

export type PgBuilder<E extends AnyEnum, Open extends boolean> = [EnumDataType] extends [never]
  ? pg.PgCustomColumnBuilder<Config<E, Open, "PgCustomColumn">>
  : pg.PgColumnBuilder<Config<E, Open, "PgCustomColumn", EnumDataType>>;

export type SqliteBuilder<E extends AnyEnum, Open extends boolean> = [EnumDataType] extends [never]
  ? sqlite.SQLiteCustomColumnBuilder<Config<E, Open, "SQLiteCustomColumn">>
  : sqlite.SQLiteColumnBuilder<Config<E, Open, "SQLiteCustomColumn", EnumDataType>>;

export type MysqlBuilder<E extends AnyEnum, Open extends boolean> = [EnumDataType] extends [never]
  ? mysql.MySqlCustomColumnBuilder<Config<E, Open, "MySqlCustomColumn">>
  : mysql.MySqlColumnBuilder<Config<E, Open, "MySqlCustomColumn", EnumDataType>>;
