// When a union's field is a validator's schema, the union stores what that schema returned. These
// tests check that `load` reads such a stored field back unchanged.
import { defineEnum, defineUnion, fromNative, loose, withOptions } from "@polyenum/core";
import { describe, expect, test } from "vitest";
import { adapters, outcome } from "../support/adapters.ts";

const Status = defineEnum({ pending: 0, shipped: { value: 1, aliases: ["sent"] } });
const ByValue = withOptions(Status, { accept: "value" });
const Caught = withOptions(Status, { normalize: loose, fallback: () => "pending" });
const viaJson = (stored) => JSON.parse(JSON.stringify(stored));

describe.each(adapters)("$name", (adapter) => {
  const { enumOf, listOf, openOf, optionalOf, recordOf, tagOf, unionOf } = adapter.api;
  const { standard: field = (schema) => schema } = adapter.api;
  const holding = (schema) => defineUnion({ held: { it: field(schema) } });

  test.each([
    ["an unknown member", () => openOf(Status), 7],
    ["a list of values", () => listOf(ByValue), [1, 0]],
    ["a value", () => enumOf(ByValue), 1],
    ["an optional value", () => optionalOf(ByValue), 1],
    ["a record of them", () => recordOf(ByValue, openOf(ByValue)), { 0: 1, 1: "x" }],
    ["a union", () => unionOf(defineUnion({ a: { s: ByValue } })), { type: "a", s: 1 }],
    [
      "all of them deep inside the field",
      () => adapter.array(adapter.object({ o: openOf(Status), e: enumOf(ByValue) })),
      [{ o: 7, e: 0 }],
    ],
  ])("%s round-trips", (_title, make, it) => {
    const U = holding(make());
    const data = U.parse({ type: "held", it });
    expect(U.is(data)).toBe(true);
    expect(U.dump(data)).toEqual(data);
    expect(U.load(viaJson(U.dump(data)))).toEqual(data);
  });

  test.each([
    [() => listOf(Caught), ["garbage"]],
    [() => listOf(Caught), ["SHIPPED"]],
    [() => adapter.object({ s: enumOf(Caught) }), { s: "garbage" }],
    [() => optionalOf(Caught), "garbage"],
    [() => recordOf(Caught, adapter.number, { partial: true }), { garbage: 1 }],
  ])("load uses neither fallback nor normalize (%#)", (make, it) => {
    const U = holding(make());
    expect(() => U.load({ type: "held", it })).toThrow("Invalid value");
    expect(U.safeParse({ type: "held", it }).success).toBe(true);
  });

  test("what was stored before a rename, or before its member was known, loads", () => {
    expect(holding(listOf(Caught)).load({ type: "held", it: ["sent"] }).it).toEqual(["shipped"]);
    expect(holding(openOf(Status)).load({ type: "held", it: { unknown: 1 } }).it).toBe("shipped");
  });

  test("outside a union's data, an output is still no input", () => {
    expect(outcome(adapter, listOf(ByValue), ["shipped"]).issues).toHaveLength(1);
  });

  describe("a native enum's later name stands for its member", () => {
    const Level = fromNative({ Low: 0, Default: 0, High: 1 });
    const Counts = recordOf(Level, adapter.number);

    test("in tagOf, optionalOf and recordOf", () => {
      expect(outcome(adapter, tagOf(Level, "Default"), 0)).toEqual({ value: "Low" });
      expect(outcome(adapter, optionalOf(Level, { default: "Default" }), "").value).toBe("Low");
      const { value } = outcome(adapter, Counts, { Default: 5, High: 6 });
      expect([value.Default, { ...value }]).toEqual([5, { Low: 5, High: 6 }]);
    });

    test.runIf(adapter.encode)("in encoding", () => {
      expect(adapter.encode(enumOf(Level), "Default")).toBe(0);
      expect(adapter.encode(listOf(Level), ["Default"])).toEqual([0]);
      expect(adapter.encode(Counts, { Low: 5, Default: 5, High: 6 })).toEqual({ 0: 5, 1: 6 });
    });
  });
});
