// Tests the JSON Schema that valibot's exporter writes for enums with the options `annotate` and
// `id`.
import { parseWithValibot } from "@conform-to/valibot";
import { defineEnum, defineUnion } from "@polyenum/core";
import * as ours from "@polyenum/valibot";
import { toJsonSchema } from "@valibot/to-json-schema";
import { Ajv } from "ajv";
import * as v from "valibot";
import { describe, expect, test } from "vitest";

const members = { read: { value: 1, description: "May look" }, write: { value: 2 } };
const scalars = ["read", "write", 1, 2, "1", 0, 3, 4, "junk", "", null, false];
const inputs = [
  ...scalars,
  ...scalars.map((item) => [item]),
  ...scalars.map((right) => ({ type: "grant", right })),
  { read: 1, write: 2 },
  { 1: 1, 2: 2 },
  { read: 1 },
];

const schemasOf = (E) => ({
  enumOf: ours.enumOf(E),
  optionalOf: ours.optionalOf(E, { default: "write" }),
  nullableOf: ours.nullableOf(E),
  listOf: ours.listOf(E, { unique: true }),
  flagsOf: ours.flagsOf(E),
  openOf: ours.openOf(E),
  tagOf: ours.tagOf(E, "read"),
  recordOf: ours.recordOf(E, v.number()),
  unionOf: ours.unionOf(defineUnion({ grant: { right: E } })),
});

describe.each([{ annotate: true }, { id: "Right" }])("under %o", (option) => {
  const E = defineEnum(members, option);

  test.each([{}, { describeAs: "value" }, { accept: "value" }, { accept: "name" }, { blank: [0] }])(
    "all that a document lists is accepted, with %o",
    (more) => {
      const schemas = schemasOf(defineEnum(members, { ...option, ...more }));
      for (const [name, schema] of Object.entries(schemas)) {
        const lists = new Ajv({ strict: false }).compile(toJsonSchema(schema));
        const listed = inputs.filter((input) => lists(input));
        expect(listed, name).not.toEqual([]);
        expect(
          listed.filter((input) => !v.is(schema, input)),
          name,
        ).toEqual([]);
      }
    },
  );

  test("a reply of names fits its document", () => {
    const { openOf: _, ...schemas } = schemasOf(E);
    for (const [name, schema] of Object.entries(schemas)) {
      const fits = new Ajv({ strict: false }).compile(toJsonSchema(schema, { typeMode: "output" }));
      const replies = inputs.filter((one) => v.is(schema, one)).map((one) => v.parse(schema, one));
      expect(
        replies.filter((reply) => !fits(reply)),
        name,
      ).toEqual([]);
    }
  });

  test.each(["enumOf", "optionalOf", "nullableOf", "listOf", "openOf", "unionOf"])(
    "%s names the constants",
    (name) => {
      const json = JSON.stringify(toJsonSchema(schemasOf(E)[name]));
      expect(json).toContain('"x-enum-varnames":["read","write"]');
      expect(json).toContain('"x-enum-descriptions":["May look",""]');
    },
  );

  test("Conform reads a form as it does without the option", () => {
    const read = (source, text) => {
      const { enumOf, optionalOf, nullableOf } = schemasOf(source);
      const schema = v.object({ a: enumOf, b: optionalOf, c: nullableOf });
      const { value, error } = parseWithValibot(new URLSearchParams(text), { schema });
      return { value, error };
    };
    for (const text of ["a=1&b=1&c=2", "a=1&b=&c=", "a=1", "a=&b=x&c=x"]) {
      expect(read(E, text)).toEqual(read(defineEnum(members), text));
    }
  });
});

test("id alone gives OpenAPI 3.0 its own keywords", () => {
  const schema = ours.nullableOf(defineEnum(members, { id: "Right" }));
  expect(toJsonSchema(schema, { target: "openapi-3.0" })).toEqual({
    type: "string",
    nullable: true,
    enum: ["read", "write"],
    "x-enum-varnames": ["read", "write"],
    "x-enum-descriptions": ["May look", ""],
  });
});

test("the exporter's definitions hold an enum once", () => {
  const Right = ours.enumOf(defineEnum(members, { id: "Right" }));
  const schema = v.object({ one: Right, many: v.array(Right) });
  const { properties, $defs } = toJsonSchema(schema, { definitions: { Right } });
  const ref = { $ref: "#/$defs/Right" };
  expect(properties).toEqual({ one: ref, many: { type: "array", items: ref } });
  expect($defs.Right["x-enum-varnames"]).toEqual(["read", "write"]);
});
