// Tests how `listOf` and `flagsOf` handle input that is not an array: a Set, an object, or text
// with separators.
import { defineEnum } from "@polyenum/core";
import { decoderOf, listOf as typeBoxListOf } from "@polyenum/typebox";
import { Type } from "@sinclair/typebox";
import { Value } from "@sinclair/typebox/value";
import { describe, expect, test } from "vitest";
import { adapters, outcome } from "../support/adapters.ts";

const Level = defineEnum({ low: 0, high: 1 });
const Access = defineEnum({ read: 1, write: 2, stray: 12 });
const issueFor = (received, path = ["l"]) => ({ ...Level.safeParse(received).issues[0], path });

describe.each(adapters)("$name", (adapter) => {
  const { flagsOf, listOf } = adapter.api;
  const parse = (schema, l) => outcome(adapter, adapter.object({ l: schema }), { l });

  // TypeBox's `Value.Parse` is skipped, because it copies a Set incorrectly before any schema sees
  // the Set.
  describe.skipIf(adapter.name.includes("Value.Parse"))("a Set", () => {
    test("is read as the array of its items", () => {
      const schemas = [{}, { unique: true }, { separator: "," }, { optional: true }];
      for (const schema of schemas.map((options) => listOf(Level, options))) {
        for (const items of [[], ["high"], ["high", "", 0, "1"]]) {
          expect(parse(schema, new Set(items))).toEqual(parse(schema, items));
        }
      }
      expect(parse(flagsOf(Access), new Set(["write", 1]))).toEqual({
        value: { l: ["read", "write"] },
      });
    });

    test("has an issue at its own path for each bad item", () => {
      expect(parse(listOf(Level), new Set(["a", "low", 7]))).toEqual({
        issues: [issueFor("a"), issueFor(7)],
      });
      for (const received of ["junk", "stray"]) {
        expect(parse(flagsOf(Access), new Set(["read", received])).issues).toMatchObject([
          { code: "invalid_member", path: ["l"], received },
        ]);
      }
    });

    test("keeps to the bounds, and is not read if it is too long", () => {
      const long = new Set(Array.from({ length: 10_001 }, (_, index) => index));
      const refused = [{ code: "other", path: ["l"] }];
      expect(parse(listOf(Level), long).issues).toMatchObject(refused);
      expect(parse(flagsOf(Access), long).issues).toMatchObject(refused);
      expect(parse(listOf(Level, { max: 1 }), new Set([0, 1])).issues).toMatchObject(refused);
      expect(parse(listOf(Level, { min: 1 }), new Set()).issues).toMatchObject(refused);
    });
  });

  const notList = [
    { code: "other", path: ["l"], message: "Expected a list, but received an object" },
  ];

  test("an object is told that a list was expected", () => {
    for (const schema of [listOf(Level), flagsOf(Access)]) {
      expect(parse(schema, { first: "low" }).issues).toMatchObject(notList);
    }
  });

  // TypeBox's `Value.Parse` is skipped. It merges an object such as `{ 0: "low" }` into the list's
  // default, which turns the object into an array.
  test.skipIf(adapter.name.includes("Value.Parse"))("a fallback never gets a keyed list", () => {
    const Lenient = defineEnum(["low", "other"], { fallback: () => "other" });
    expect(parse(listOf(Lenient), { 0: "low" }).issues).toMatchObject(notList);
  });

  test("a fallback may still read an object as one member", () => {
    const Picked = defineEnum(["low", "high"], { fallback: (option) => option.value });
    expect(parse(listOf(Picked), { value: "low" }).value).toEqual({ l: ["low"] });
  });

  test("separated text has one issue for each bad piece", () => {
    const schema = listOf(Level, { separator: "," });
    expect(parse(schema, "a,low,b,a").issues).toEqual(["a", "b", "a"].map((it) => issueFor(it)));
    expect(parse(schema, ["low", "a,b"]).issues).toEqual(
      ["a", "b"].map((piece) => issueFor(piece, ["l", 1])),
    );
  });
});

test.each([{}, new Date(0), new Map()])("TypeBox 0.34 and %o, which has no keys", (l) => {
  const schema = Type.Object({ l: typeBoxListOf(Level) });
  // `Value.Parse` merges an object without keys into the default `[]`, so the result is an empty
  // list. It does the same for TypeBox's own array.
  const plain = Type.Object({ l: Type.Array(Type.String(), { default: [] }) });
  expect(Value.Parse(plain, { l })).toEqual({ l: [] });
  expect(Value.Parse(schema, { l })).toEqual({ l: [] });

  const optional = Type.Object({ l: typeBoxListOf(Level, { optional: true }) });
  expect(() => Value.Parse(optional, { l })).toThrow("Expected a list");
  expect(() => Value.Decode(schema, { l })).toThrow("Unable to decode");
  expect(() => decoderOf(schema)({ l })).toThrow("Unable to decode");
});
