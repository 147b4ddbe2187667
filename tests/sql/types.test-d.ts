import type { PGlite } from "@electric-sql/pglite";
import { defineEnum, type UnknownMember } from "@polyenum/core";
import { type MigrationClient, pgEnum } from "@polyenum/sql";
import { mysqlColumn, pgColumn, pgEnumType, sqliteColumn } from "@polyenum/sql/drizzle";
import { registerEnum } from "@polyenum/sql/pg";
import { eq } from "drizzle-orm";
import { mysqlTable } from "drizzle-orm/mysql-core";
import { pgEnum as drizzleEnum, pgTable } from "drizzle-orm/pg-core";
import { sqliteTable } from "drizzle-orm/sqlite-core";
import type { Client, Pool, PoolClient } from "pg";
import { expectTypeOf, test } from "vitest";

const Status = defineEnum({ pending: 0, shipped: 1 }, { name: "status" });
type Name = "pending" | "shipped";

test("rows are typed as names", () => {
  const status = pgEnumType(pgEnum(Status));
  const t = pgTable("t", {
    a: pgColumn(Status).notNull(),
    b: status(),
    c: status().array().notNull(),
    d: status({ open: true }).notNull(),
  });
  expectTypeOf(t.$inferSelect).toEqualTypeOf<{
    a: Name;
    b: Name | null;
    c: Name[];
    d: Name | UnknownMember;
  }>();
  expectTypeOf(sqliteTable("t", { a: sqliteColumn(Status).notNull() }).$inferSelect).toEqualTypeOf<{
    a: Name;
  }>();
  expectTypeOf(mysqlTable("t", { a: mysqlColumn(Status).notNull() }).$inferInsert).toEqualTypeOf<{
    a: Name;
  }>();
  // @ts-expect-error
  eq(t.a, "lost");
  // @ts-expect-error
  pgColumn(Status).default("lost");
});

test("the real clients fit", () => {
  expectTypeOf<Client | Pool | PoolClient | PGlite>().toExtend<MigrationClient>();
  expectTypeOf<Client | Pool | PoolClient>().toExtend<Parameters<typeof registerEnum>[0]>();
  expectTypeOf(registerEnum).toBeCallableWith({} as Pool, pgEnum(Status));
});

test("names and values fit Drizzle's own pgEnum", () => {
  const Code = defineEnum({ open: "O", shut: "S" });
  expectTypeOf(drizzleEnum("door", Code.names).enumValues[0]).toEqualTypeOf<"open" | "shut">();
  expectTypeOf(drizzleEnum("door", Code.values).enumValues[0]).toEqualTypeOf<"O" | "S">();
});
