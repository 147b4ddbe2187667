// Checks the error that a JavaScript caller gets for passing a native enum to a function that needs
// a defined enum.
import * as core from "@polyenum/core";
import * as sql from "@polyenum/sql";
import * as drizzle from "@polyenum/sql/drizzle";
import { registerEnum } from "@polyenum/sql/pg";
import { describe, expect, test } from "vitest";

const E = core.defineEnum(["a"]);
const U = core.defineUnion({ a: {} });
const check = { table: "t", column: "c", dialect: "postgres" };
// No database is needed, because each function checks its enum before it uses the client.
const client = undefined;

const calls = {
  pick: (X) => core.pick(X, ["a"]),
  omit: (X) => core.omit(X, ["a"]),
  extend: (X) => core.extend(X, ["z"]),
  withOptions: (X) => core.withOptions(X, {}),
  withDetails: (X) => core.withDetails(X, {}),
  match: (X) => core.match(X, "a", { a: () => 1 }),
  toJsonSchema: (X) => core.toJsonSchema(X, { io: "input" }),
  toCEnum: core.toCEnum,
  toGraphQL: core.toGraphQL,
  "diffEnums, before": (X) => core.diffEnums(X, E),
  "diffEnums, after": (X) => core.diffEnums(E, X),
  "a union's tags": (X) => core.defineUnion({ a: {} }, { tags: X }),
  "an extended union's tags": (X) => core.extend(U, {}, { tags: X }),
  "a union's field": (X) => core.defineUnion({ a: { field: X } }),
  checkConstraint: (X) => sql.checkConstraint(X, check),
  migrateCheck: (X) => sql.migrateCheck(client, X, check),
  pgEnum: sql.pgEnum,
  transformerOf: sql.transformerOf,
  migrate: (X) => sql.migrate(client, X),
  planMigration: (X) => sql.planMigration(client, X),
  findDrift: (X) => sql.findDrift(client, X),
  convertColumn: (X) => sql.convertColumn(client, X, check),
  planConversion: (X) => sql.planConversion(client, X, check),
  registerEnum: (X) => registerEnum(client, X),
  pgColumn: drizzle.pgColumn,
  sqliteColumn: drizzle.sqliteColumn,
  mysqlColumn: drizzle.mysqlColumn,
  mysqlEnumColumn: drizzle.mysqlEnumColumn,
  pgEnumType: drizzle.pgEnumType,
  checkCondition: drizzle.checkCondition,
};

describe.each([
  ["a numeric enum", { 0: "a", a: 0 }],
  ["a list", ["a"]],
  ["keys that an enum has too", { tags: "tags", member: "member", labels: "labels" }],
])("%s", (_title, X) => {
  test.each(Object.entries(calls))("%s names fromNative", async (_name, call) => {
    const result = (async () => call(X))();
    await expect(result).rejects.toThrow(TypeError);
    await expect(result).rejects.toThrow("fromNative");
  });
});

test("a union is told to give its tags", () => {
  expect(() => core.withOptions(U, {})).toThrow("U.tags");
});
