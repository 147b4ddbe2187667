import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { checkConstraint, pgEnum } from "@polyenum/sql";

const Status = defineEnum({ pending: 0, shipped: 1 });

assert.deepStrictEqual<unknown>(pgEnum(Status, { name: "status" }).create(), `CREATE TYPE "status" AS ENUM ('pending', 'shipped');`);
assert.deepStrictEqual<unknown>(checkConstraint(Status, { column: "status", dialect: "sqlite" }), 'CHECK ("status" IN (0, 1))');
