import { defineEnum, defineUnion, lazy, withOptions } from "@polyenum/core";
import * as api from "@polyenum/zod/v3";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import * as z from "zod/v3";
import { zodToJsonSchema } from "zod-to-json-schema";
import { enums } from "./enums.ts";

const documentOf = (it, target = "jsonSchema7") => zodToJsonSchema(z.object({ it }), { target });
const listed = (schema) => documentOf(schema).properties.it;

describe.each(["jsonSchema7", "openApi3", "openAi"])("for %s", (target) => {
  const expectSame = (ours, own) =>
    expect(documentOf(ours, target)).toEqual(documentOf(own, target));

  test.each([
    [{ DRAFT: "draft", LIVE: "live" }],
    [{ 0: "Low", 1: "High", Low: 0, High: 1 }],
    [{ None: "", Half: 0.5 }],
  ])("%j is documented as by z.nativeEnum", (X) => {
    const params = { description: "Where it is" };
    expectSame(api.enumOf(X, params), z.nativeEnum(X, params));
  });

  describe.each(enums)("a $kind enum", ({ E }) => {
    const names = z.enum(E.names);
    const number = z.number();

    test.each([
      ["enumOf", api.enumOf(E).describe("Where it is"), names.describe("Where it is")],
      ["plainOf", api.plainOf(E), names],
      ["tagOf", api.tagOf(E, "shipped"), z.enum(["shipped"])],
      ["optionalOf", api.optionalOf(E), names.optional()],
      ["nullableOf", api.nullableOf(E), names.nullish()],
      ["listOf", api.listOf(E, { min: 1, max: 2 }), names.array().min(1).max(2)],
      ["an optional listOf", api.listOf(E, { optional: true }).unwrap(), names.array()],
      ["recordOf", api.recordOf(E, number), z.object({ pending: number, shipped: number })],
    ])("in %s is documented as the plain schema", (_name, ours, own) => expectSame(ours, own));
  });
});

test("one spelling a member is listed, and it is accepted", () => {
  const E = defineEnum({ pending: 0, shipped: 1 });
  const values = { type: "number", enum: [0, 1] };
  for (const options of [{ describeAs: "value" }, { accept: "value" }]) {
    const Valued = withOptions(E, options);
    expect(listed(api.enumOf(Valued))).toEqual(values);
    expect(listed(api.enumOf(Valued, { output: "value" }))).toEqual(values);
    expect(listed(api.optionalOf(Valued, { default: "shipped" }))).toEqual({
      ...values,
      default: 1,
    });
  }
  expect(listed(api.enumOf([0, 1]))).toEqual(values);
  expect(listed(api.enumOf({ Low: 0, Default: 0, High: 1, parse() {} }))).toEqual(values);
});

const Status = defineEnum(["pending", "shipped"]);
const Tree = defineUnion({ leaf: { s: Status, n: z.number() }, node: { next: lazy(() => Tree) } });
const leaf = { type: "leaf", s: "pending", n: 1 };
const node = (next) => ({ type: "node", next });

test.each([
  ["openOf", api.openOf(Status), ["pending", "new", 7], [" ", null, 1.5]],
  ["flagsOf", api.flagsOf({ A: 1, B: 2 }), [0, 3, [1, 2]], [4, -1, [4], null]],
  ["flagsOf with gaps", api.flagsOf(defineEnum({ a: 1, c: 4, ab: 3 })), [5, ["c"]], [2, ["ab"]]],
  ["recordOf", api.recordOf([0, 1], z.string()), [{ 0: "", 1: "" }], [{}, { 0: "", 1: 1 }]],
  ["a partial recordOf", api.recordOf(Status, z.number(), { partial: true }), [{}], [{ x: 1 }]],
  ["a recursive unionOf", api.unionOf(Tree), [node(node(leaf))], [node({ ...leaf, s: "x" })]],
])("the document of %s agrees with its parse", (_name, schema, good, bad) => {
  const check = new Ajv().compile(documentOf(schema));
  const inputs = [...good, ...bad];
  expect(inputs.filter((it) => check({ it }))).toEqual(good);
  expect(inputs.filter((it) => schema.safeParse(it).success)).toEqual(good);
});
