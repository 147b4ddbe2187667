import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { pgColumn } from "@polyenum/sql/drizzle";
import { enumOf } from "@polyenum/zod";
import { pgTable } from "drizzle-orm/pg-core";
import { createInsertSchema } from "drizzle-zod";

const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "name" });
const orders = pgTable("orders", { status: pgColumn(Status).notNull() });

assert.deepStrictEqual<unknown>(createInsertSchema(orders).safeParse({ status: "lost" }).success, false);
assert.deepStrictEqual<unknown>(createInsertSchema(orders, { status: enumOf(Status) }).parse({ status: 1 }), { status: "shipped" });
