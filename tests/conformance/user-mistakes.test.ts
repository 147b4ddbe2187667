// Tests the mistakes that users are likely to make, including a `message` function that throws.
import { defineEnum, defineUnion, extend, fromNative, loose } from "@polyenum/core";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { adapters, outcome } from "../support/adapters.ts";

const S = defineEnum({ pending: 0, shipped: 1 });
const More = defineEnum({ lost: 7 });
const U = defineUnion({ a: {} });
const V = defineUnion({ b: {} });

test.each([10n ** 400n, Symbol("s".repeat(400)), "s".repeat(400)])(
  "a message is cut (%#)",
  (input) => {
    const { message } = S.safeParse(input).issues[0];
    expect(message).toContain("…");
    expect(message.length).toBeLessThan(100);
  },
);

test.each([
  [() => defineEnum({ low: 0.5 }), "other data in meta", () => defineEnum({ low: { meta: 0.5 } })],
  [
    () => defineEnum({ a: 1, b: "x" }),
    "other data in meta",
    () => defineEnum({ a: 1, b: { meta: "x" } }),
  ],
  [() => defineEnum({ 0: "Low", Low: 0 }), "fromNative", () => fromNative({ 0: "Low", Low: 0 })],
  [() => fromNative({ low: 0.5 }), "to enumOf", () => adapters[0].api.enumOf({ low: 0.5 })],
  [() => fromNative(S), "withOptions", () => S],
  [
    () => extend(S, More),
    "not an enum: give E.members.map((m) => [m.name, m])",
    () =>
      extend(
        S,
        More.members.map((m) => [m.name, m]),
      ),
  ],
  [() => extend(U, V), "U.variants", () => extend(U, V.variants)],
  [() => defineUnion(U), "U.variants", () => defineUnion(U.variants)],
])("a mistake names a fix that works (%#)", (mistake, advice, fixed) => {
  expect(mistake).toThrow(advice);
  expect(fixed).not.toThrow();
});

describe.each(adapters)("$name", (adapter) => {
  const { enumOf, listOf, openOf, optionalOf, plainOf, recordOf, unionOf } = adapter.api;
  const parse = (schema, input) => outcome(adapter, schema, input);

  test("a union is no enum, and an enum is no union", () => {
    for (const make of [enumOf, listOf, openOf, optionalOf, plainOf]) {
      expect(() => make(U)).toThrow("this is a union: give it to unionOf, or give its tags");
      expect(make(U.tags)).toBeDefined();
    }
    expect(() => unionOf(S)).toThrow("An enum goes to enumOf");
  });

  test("a separated list forgives the spaces around a piece", () => {
    const list = (E, input) => parse(listOf(E, { separator: "," }), input).value;
    expect(list(["a", "b"], "a, b")).toEqual(["a", "b"]);
    expect(list(S, [" 1 ,\tpending, "])).toEqual(["shipped", "pending"]);
    expect(list(["a", " a"], "a, a,a ")).toEqual(["a", " a", "a"]);
    expect(list(defineEnum(["a", "b", "other"], { fallback: () => "other" }), "a, b, c")).toEqual([
      "a",
      "b",
      "other",
    ]);
    expect(list(["a", "b"], "a, c")).toBeUndefined();
    expect(parse(listOf(["a"]), [" a"]).issues).toHaveLength(1);
  });

  test.runIf(adapter.family.startsWith("typebox"))("and so does Ajv, by its keywords", () => {
    for (const separator of [",", " "]) {
      const check = new Ajv({ strict: false }).compile(listOf(S, { separator }));
      expect(check(`pending${separator} 1`)).toBe(true);
      expect(check(`pending${separator}${" ".repeat(200)}junk`)).toBe(false);
    }
  });

  test.each([
    ["a string enum", (options) => enumOf(["shipped"], options), (input) => input],
    ["enumOf", (options) => enumOf(S, options), (input) => input],
    [
      "normalize",
      (options) => enumOf(defineEnum(S.names, { normalize: loose, ...options })),
      (input) => input,
    ],
    ["listOf", (options) => listOf(S, options), (input) => [input]],
    [
      "recordOf",
      (options) => recordOf(S, adapter.number, { ...options, partial: true }),
      (input) => ({ [input]: 1 }),
    ],
    [
      "unionOf",
      (options) => unionOf(defineUnion({ a: { s: defineEnum(S.names, options) } })),
      (s) => ({ type: "a", s }),
    ],
  ])("a message function that throws leaves nothing behind in %s", (_name, make, wrap) => {
    let isBroken = false;
    function message({ received }) {
      if (isBroken && received === "junk") throw new Error("Broken");
      return "No";
    }
    const schema = make({ message });
    isBroken = true;
    expect(() => parse(schema, wrap("junk"))).toThrow("Broken");
    expect(parse(schema, wrap("shipped")).issues).toBeUndefined();
    isBroken = false;
    expect(parse(schema, wrap("junk")).issues).toMatchObject([{ message: "No" }]);
  });
});
