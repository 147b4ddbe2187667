import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { checkCondition, pgColumn } from "@polyenum/sql/drizzle";
import { check, pgTable } from "drizzle-orm/pg-core";

const Size = defineEnum(["s", "m", "xl"]);

export const shirts = pgTable("shirts", { size: pgColumn(Size) }, (table) => [
  check("shirts_size_check", checkCondition(Size, table.size)),
]);
