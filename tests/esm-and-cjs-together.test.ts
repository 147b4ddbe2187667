// A program may load both the ESM and the CommonJS build, and each build has its own copy of core.
// These tests check that the two copies work together.
import { createRequire } from "node:module";
import { defineEnum, defineUnion } from "@polyenum/core";
import { describe, expect, test } from "vitest";
import { adapters } from "./support/adapters.ts";
import { Status } from "./support/tables.ts";

const require = createRequire(import.meta.url);

describe.each(adapters)("$name", (adapter) => {
  const other = require(`@polyenum/${adapter.family}`);

  test.each(["enumOf", "listOf"])("the other build's issuesOf explains an error of %s", (make) => {
    expect(other.issuesOf).not.toBe(adapter.api.issuesOf);
    const schema = adapter.object({ s: adapter.api[make](Status) });
    const input = { s: "lost" };
    expect(other.issuesOf(adapter.run(schema, input).failure, input, schema)).toEqual([
      { ...Status.safeParse("lost").issues[0], path: ["s"] },
    ]);
  });
});

test("a union does not let the other build's schema fall back on stored data", () => {
  const Caught = defineEnum(["other"], { fallback: () => "other" });
  const U = defineUnion({ a: { list: require("@polyenum/zod").listOf(Caught) } });
  expect(() => U.load({ type: "a", list: ["garbage"] })).toThrow('"garbage"');
});
