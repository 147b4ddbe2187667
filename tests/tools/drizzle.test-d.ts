import { defineEnum } from "@polyenum/core";
import { pgEnum } from "@polyenum/sql";
import { pgColumn, pgEnumType } from "@polyenum/sql/drizzle";
import { pgTable } from "drizzle-orm/pg-core";
import { createSelectSchema } from "drizzle-zod";
import { expectTypeOf, test } from "vitest";

test("drizzle-zod's types are the names", () => {
  const Status = defineEnum({ pending: "P", shipped: "S" }, { name: "status" });
  const table = pgTable("t", {
    a: pgColumn(Status).notNull(),
    b: pgEnumType(pgEnum(Status))().array().notNull(),
  });
  const row = createSelectSchema(table).parse({});
  expectTypeOf(row.a).toEqualTypeOf<"pending" | "shipped">();
  expectTypeOf(row.b).toEqualTypeOf<("pending" | "shipped")[]>();
});
