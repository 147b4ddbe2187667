import { defineUnion, lazy, withOptions } from "@polyenum/core";
import { enumOf, flagsOf, listOf, unionOf } from "@polyenum/valibot";
import { toJsonSchema, toStandardJsonSchema } from "@valibot/to-json-schema";
import Ajv from "ajv";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { enums } from "./enums.ts";
import { pairsOf } from "./valibot-pairs.ts";

const checkerOf = (schema, config) => new Ajv().compile(toJsonSchema(schema, config));

const inputs = [
  {},
  ...[
    ...["pending", "shipped", "junk", "", null, 0, 1.5, [], ["shipped"], ["junk"], {}],
    { pending: 1, shipped: 2 },
    { pending: 1, shipped: 0 },
    { type: "pending" },
    { type: "junk" },
    { type: "shipped", count: 1, next: "pending" },
    { type: "shipped", count: 0, next: "pending" },
  ].map((it) => ({ it })),
];

describe.each(enums)("$kind enum", ({ E }) => {
  describe.each(Object.entries(pairsOf(E)))("%s", (_name, [ours, plain]) => {
    test.each(["ignore", "input", "output"])(
      "lists what the plain schema lists, in mode %s",
      (typeMode) => {
        const listed = (it) => {
          const check = checkerOf(v.object({ it }), { typeMode });
          return inputs.filter((input) => check(input));
        };
        expect(listed(ours)).toEqual(listed(plain));
        expect(listed(ours).filter((input) => !v.is(v.object({ it: ours }), input))).toEqual([]);
      },
    );

    test("keeps a description", () => {
      expect(toJsonSchema(v.pipe(ours, v.description("It"))).description).toBe("It");
    });
  });

  test("describeAs lists the values", () => {
    const Described = withOptions(E, { describeAs: "value" });
    const listed = { type: expect.any(String), enum: E.values };
    expect(toJsonSchema(enumOf(Described))).toMatchObject(listed);
    expect(toJsonSchema(listOf(Described)).items).toMatchObject(listed);
    const json = toJsonSchema(unionOf(defineUnion({ a: { e: Described } })));
    expect(json.anyOf[0].properties.e).toMatchObject(listed);
    expect(json.oneOf).toBeUndefined();
  });

  test("a recursive union may mix valibot's fields with another validator's", () => {
    const Tree = defineUnion({
      leaf: { e: E, n: v.number(), text: z.string().optional() },
      node: { next: lazy(() => Tree) },
    });
    const check = checkerOf(unionOf(Tree));
    const leaf = { type: "leaf", e: "pending", n: 1 };
    const changes = [{}, { e: "junk" }, { n: "x" }, { text: 1 }];
    const verdicts = changes.map((change) => check({ type: "node", next: { ...leaf, ...change } }));
    expect(verdicts).toEqual([true, false, false, false]);
  });

  test("a recursive union without valibot's fields has no unused definitions", () => {
    const Tree = defineUnion({ leaf: { e: E }, node: { next: lazy(() => Tree) } });
    expect(Object.keys(toJsonSchema(unionOf(Tree))).sort()).toEqual(["$id", "$schema", "oneOf"]);
  });

  test("another validator's recursive field needs valibot's fields to describe themselves", () => {
    const chain = z.object({ next: z.lazy(() => chain).optional() });
    const holding = (n) => unionOf(defineUnion({ a: { e: E, n, chain } }));
    expect(() => toJsonSchema(holding(v.number()))).toThrow("toStandardJsonSchema()");
    const check = checkerOf(holding(toStandardJsonSchema(v.number())));
    const verdicts = [{}, 1].map((next) =>
      check({ type: "a", e: "pending", n: 1, chain: { next } }),
    );
    expect(verdicts).toEqual([true, false]);
  });

  test("a type guard is refused as v.custom is", () => {
    const schema = unionOf(defineUnion({ a: { e: E, even: (n) => n === 2 } }));
    expect(() => toJsonSchema(schema)).toThrow('"custom"');
    expect(toJsonSchema(schema, { errorMode: "ignore" }).oneOf[0].required).toEqual([
      "type",
      "e",
      "even",
    ]);
  });
});

test("flagsOf lists exactly the masks that it takes", () => {
  const schema = flagsOf({ Read: 1, Write: 4 });
  const check = checkerOf(schema);
  const masks = [-1, 0, 1, 2, 3, 4, 5, 6];
  expect(masks.filter((mask) => check(mask))).toEqual([0, 1, 4, 5]);
  expect(masks.filter((mask) => v.is(schema, mask))).toEqual([0, 1, 4, 5]);
});
