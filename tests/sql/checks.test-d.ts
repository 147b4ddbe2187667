import type { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { migrateCheck } from "@polyenum/sql";
import { checkCondition, mysqlEnumColumn, placeholderFor } from "@polyenum/sql/drizzle";
import { eq, inArray } from "drizzle-orm";
import { check, mysqlTable } from "drizzle-orm/mysql-core";
import type { Connection, Pool as MysqlPool } from "mysql2/promise";
import type { Pool } from "pg";
import { expectTypeOf, test } from "vitest";

const Level = defineEnum({ low: 0, high: 1 });
declare const postgres: PGlite | Pool;
declare const mysql: Connection | MysqlPool;

test("a native MySQL column reads as names, and the helpers fit Drizzle", () => {
  const t = mysqlTable("t", { c: mysqlEnumColumn(Level).notNull() }, (t) => [
    check("c", checkCondition(Level, t.c)),
  ]);
  expectTypeOf(t.$inferSelect).toEqualTypeOf<{ c: "low" | "high" }>();
  eq(t.c, placeholderFor(t.c, "c"));
  inArray(t.c, [placeholderFor(t.c, "c")]);
});

test("migrateCheck takes the client of its dialect", () => {
  migrateCheck(postgres, Level, { dialect: "postgres", table: "t", column: "c" });
  migrateCheck(mysql, Level, { dialect: "mysql", table: "t", column: "c" });
  // @ts-expect-error
  migrateCheck(mysql, Level, { dialect: "postgres", table: "t", column: "c" });
});
