// Tests what a union and the schemas of its fields pass to each other: the validator's
// configuration, the result of a parse, and JSON Schema.
import { defineEnum, defineUnion, lazy, toJsonSchema } from "@polyenum/core";
import { unionOf } from "@polyenum/valibot";
import { listOf } from "@polyenum/zod";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";

const holding = (it) => defineUnion({ held: { it } });
const held = (it) => ({ type: "held", it });
const handMade = (props) => ({
  "~standard": { version: 1, vendor: "test", validate: (value) => ({ value }), ...props },
});

test("valibot's config reaches a lazy field", () => {
  const schema = unionOf(holding(lazy(() => v.number())));
  const { issues } = v.safeParse(schema, held("x"), { message: "Outer" });
  expect(issues.map(({ message }) => message)).toEqual(["Outer"]);
});

test("a field that fails with an empty list of issues has still failed", () => {
  const U = holding(handMade({ validate: () => ({ issues: [] }) }));
  expect(U.safeParse(held(1)).issues).toMatchObject([
    { path: ["it"], message: 'Invalid field "it" of "held": 1' },
  ]);
});

test("a list that its field would shorten is no data", () => {
  const U = holding(z.array(z.number()).transform((items) => [...new Set(items)]));
  expect([U.is(held([1, 2])), U.is(held([1, 2, 2]))]).toEqual([true, false]);
});

test("load still uses no fallback after a field has consulted another union", () => {
  const Caught = defineEnum(["pending", "shipped"], { fallback: () => "pending" });
  const Inner = holding(z.number());
  const U = holding(z.object({ inner: z.custom((it) => Inner.is(it)), list: listOf(Caught) }));
  const stored = (name) => held({ inner: held(1), list: [name] });
  expect(U.load(stored("shipped"))).toEqual(stored("shipped"));
  expect(() => U.load(stored("garbage"))).toThrow('Invalid value "garbage"');
});

describe("JSON Schema", () => {
  test("a field with a default is required only in the output", () => {
    const U = holding(z.number().default(1));
    expect(toJsonSchema(U, { io: "input" }).oneOf[0].required).toEqual(["type"]);
    expect(toJsonSchema(U, { io: "output" }).oneOf[0].required).toEqual(["type", "it"]);
  });

  test.each([
    ["a/b", "a~1b"],
    ["a~b", "a~0b"],
    ["a~1b", "a~01b"],
  ])("OpenAPI 3.0 inlines a definition named %s", (name, escaped) => {
    const convert = () => ({ $ref: `#/$defs/${escaped}`, $defs: { [name]: { type: "number" } } });
    const U = holding(handMade({ jsonSchema: { input: convert, output: convert } }));
    const json = toJsonSchema(U, { io: "input", target: "openapi-3.0" });
    expect(json.oneOf[0].properties.it).toEqual({ type: "number" });
  });

  test("a lone member stands for a list only where one item is enough", () => {
    const Size = defineEnum(["small", "large"]);
    const fieldFor = (min) =>
      toJsonSchema(holding(listOf(Size, { min })), { io: "input" }).oneOf[0].properties.it;
    expect(fieldFor(1).anyOf).toMatchObject([{ enum: Size.names }, { type: "array", minItems: 1 }]);
    expect(fieldFor(2)).toMatchObject({ type: "array", minItems: 2 });
  });
});
