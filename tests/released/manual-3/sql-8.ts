import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { mysqlEnumColumn } from "@polyenum/sql/drizzle";
import { mysqlTable } from "drizzle-orm/mysql-core";

const Level = defineEnum({ low: 0, mid: 1, high: 2 });
const alerts = mysqlTable("alerts", { level: mysqlEnumColumn(Level) });

assert.deepStrictEqual<unknown>(alerts.level.getSQLType(), "enum('low','mid','high')");
