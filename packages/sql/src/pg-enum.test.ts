import { defineEnum } from "@polyenum/core";
import { expect, test } from "vitest";
import { checkConstraint, pgEnum } from "./index.ts";

const Status = defineEnum({ pending: 0, shipped: 1 }, { name: "status" });

test("every identifier and label is quoted", () => {
  const type = pgEnum(defineEnum({ a: "it's", b: "a\\b" }), { name: 'x"y', schema: "shop" });
  expect(type.create()).toBe(`CREATE TYPE "shop"."x""y" AS ENUM ('it''s', E'a\\\\b');`);
  expect(type.drop()).toBe('DROP TYPE "shop"."x""y";');
  expect(type.rename("z")).toBe('ALTER TYPE "shop"."x""y" RENAME TO "z";');
});

test("labels are a string-backed enum's values, and an integer-backed enum's names", () => {
  const [byName, byValue] = [pgEnum(Status), pgEnum(defineEnum({ a: "A" }), { name: "t" })];
  expect([byName.labels, byName.dump("1"), byName.load("shipped")]).toEqual([
    ["pending", "shipped"],
    "shipped",
    "shipped",
  ]);
  expect([byValue.labels, byValue.dump("a"), byValue.load("A")]).toEqual([["A"], "A", "a"]);
  expect(() => byName.load("1")).toThrow('Invalid status "1"');
});

test("63 bytes fit", () => {
  const text = `${"é".repeat(31)}a`;
  expect(pgEnum(defineEnum([text]), { name: text }).labels).toEqual([text]);
});

test.each([
  [() => pgEnum(defineEnum(["é".repeat(32)]), { name: "t" }), "is 64 bytes long"],
  [() => pgEnum(Status, { name: "x".repeat(64) }), "at most 63"],
  [() => pgEnum(Status, { schema: "x".repeat(64) }), "at most 63"],
  [() => pgEnum(Status).rename("x".repeat(64)), "at most 63"],
  [() => pgEnum(Status, { name: "" }), "not empty"],
  [() => pgEnum(defineEnum(["a"])), "needs a name"],
  [() => pgEnum(defineEnum(["a\0"]), { name: "t" }), "NUL"],
  [() => checkConstraint(defineEnum(["\ud800"]), { column: "c", dialect: "sqlite" }), "surrogate"],
  [() => checkConstraint(Status, { column: "c", dialect: "oracle" }), "Unknown dialect"],
])("what SQL cannot hold is refused (%#)", (make, problem) => {
  expect(make).toThrow(problem);
});

test.each([
  ["postgres", Status, 'CHECK ("c" IN (0, 1))'],
  ["sqlite", defineEnum(["a\\"]), `CHECK ("c" IN ('a\\'))`],
  [
    "mysql",
    defineEnum(["a", "\\"]),
    "CHECK (CAST(CONVERT(`c` USING utf8mb4) AS BINARY) IN ('a', X'5c'))",
  ],
])("checkConstraint for %s", (dialect, E, sql) => {
  expect(checkConstraint(E, { column: "c", dialect })).toBe(sql);
});
