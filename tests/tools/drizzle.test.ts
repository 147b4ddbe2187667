// Tests polyenum's Drizzle columns with drizzle-kit, and with the packages that generate a
// validator's schema from a table.
import { pgEnum } from "@polyenum/sql";
import { mysqlColumn, pgColumn, pgEnumType, sqliteColumn } from "@polyenum/sql/drizzle";
import { enumOf } from "@polyenum/zod";
import { Value } from "@sinclair/typebox/value";
import { generateDrizzleJson, generateMigration } from "drizzle-kit/api";
import { mysqlEnum, mysqlTable } from "drizzle-orm/mysql-core";
import { pgTable, pgEnum as plainEnum } from "drizzle-orm/pg-core";
import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import * as forTypeBox from "drizzle-typebox";
import * as forValibot from "drizzle-valibot";
import * as forZod from "drizzle-zod";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { enums } from "./enums.ts";

const generators = [
  ["drizzle-zod", forZod, (schema, input) => schema.safeParse(input).success],
  ["drizzle-valibot", forValibot, v.is],
  ["drizzle-typebox", forTypeBox, Value.Check],
];
const inputs = ["shipped", "junk", "S", 1, "", null, ["shipped"], ["junk"]];

describe.each(enums)("$kind", ({ E }) => {
  const plain = plainEnum("status", E.names);
  const ours = pgEnumType(pgEnum(E, { name: "status" }));

  describe.each([
    ["pgColumn", pgTable, () => pgColumn(E), plain],
    ["pgEnumType", pgTable, ours, plain],
    ["an array", pgTable, () => pgColumn(E).array(), () => plain().array()],
    ["an array of the type", pgTable, () => ours().array(), () => plain().array()],
    ["sqliteColumn", sqliteTable, () => sqliteColumn(E), () => text({ enum: E.names })],
    ["mysqlColumn", mysqlTable, () => mysqlColumn(E), () => mysqlEnum(E.names)],
  ])("%s", (_title, table, column, plainColumn) => {
    test.each(generators)(
      "%s checks it as it does a plain enum of the names",
      (_name, tool, is) => {
        for (const create of [tool.createInsertSchema, tool.createSelectSchema]) {
          const accepted = (make) =>
            inputs.filter((s) => is(create(table("t", { s: make().notNull() })), { s }));
          expect(accepted(column)).toEqual(accepted(plainColumn));
          expect(accepted(column)).toHaveLength(1);
        }
      },
    );
  });

  test("enumOf in place of the generated schema casts", () => {
    const table = pgTable("t", { s: pgColumn(E).notNull() });
    const schema = forZod.createInsertSchema(table, { s: enumOf(E) });
    expect(schema.parse({ s: E.dump("shipped") })).toEqual({ s: "shipped" });
  });

  test("drizzle-kit still gets the labels", async () => {
    const schema = generateDrizzleJson({ ours, table: pgTable("t", { s: ours() }) });
    const [create] = await generateMigration(generateDrizzleJson({}), schema);
    expect(create).toContain(E.values[0] === "P" ? "'P', 'S'" : "'pending', 'shipped'");
  });
});
