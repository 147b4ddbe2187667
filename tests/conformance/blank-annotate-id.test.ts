// Tests the enum options `blank`, `annotate` and `id` in every adapter.
import { defineEnum, defineUnion, loose, omit, withOptions } from "@polyenum/core";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { adapters, outcome } from "../support/adapters.ts";

const Wire = defineEnum({ unspecified: 0, read: 1, write: 2 });
const Access = withOptions(omit(Wire, ["unspecified"]), { blank: [0, "none", "N/A"] });
const Loose = withOptions(Access, { normalize: loose, fallback: () => "read" });

const documented = [{ annotate: true }, { id: "Wire" }].map((options) =>
  withOptions(Wire, options),
);

describe.each(adapters)("$name", (adapter) => {
  const { api } = adapter;
  const parse = (s, input) => outcome(adapter, adapter.object({ s }), { s: input });

  /**
   * Returns a row for each kind of schema: a title, the schema, and a function that wraps one
   * spelling into an input for that schema.
   */
  const schemasOf = (E, options) => [
    ["enumOf", api.enumOf(E, options), (x) => x],
    ["tagOf", api.tagOf(E, "read", options), (x) => x],
    ["optionalOf", api.optionalOf(E, options), (x) => x],
    ["a default", api.optionalOf(E, { ...options, default: "write" }), (x) => x],
    ["nullableOf", api.nullableOf(E, options), (x) => x],
    ["openOf", api.openOf(E, options), (x) => x],
    ["flagsOf", api.flagsOf(E, options), (x) => x],
    ["flagsOf's list", api.flagsOf(E, options), (x) => [x, "read"]],
    ["listOf", api.listOf(E, options), (x) => x],
    ["listOf's items", api.listOf(E, options), (x) => [x, "read"]],
    ["a separator", api.listOf(E, { ...options, separator: "," }), (x) => `${x},read`],
    [
      "recordOf",
      api.recordOf(E, adapter.string, { ...options, partial: true }),
      (x) => ({ [x]: "a" }),
    ],
    ["unionOf", api.unionOf(defineUnion({ a: { e: E } })), (e) => ({ type: "a", e })],
  ];
  const gist = ({ value, issues }) => value ?? issues.map(({ code }) => code);

  describe.each([
    ["exact", Access, undefined, [0, "0", "none", "N/A"]],
    ["output: value", Access, { output: "value" }, [0, "none"]],
    ["normalize and fallback", Loose, undefined, [0, " NONE", "n/a"]],
  ])("blank, %s", (_title, E, options, blanks) => {
    test.each(schemasOf(E, options))('is as "" in %s', (_name, schema, wrap) => {
      for (const blank of blanks)
        expect(gist(parse(schema, wrap(blank)))).toEqual(gist(parse(schema, wrap(""))));
    });
  });

  test("what is not listed is no blank", () => {
    for (const input of ["NONE", "00", false])
      expect(gist(parse(api.optionalOf(Access), input))).toEqual(["invalid_member"]);
  });

  test.runIf(adapter.encode)("no flags are encoded as something that is no blank", () => {
    const schema = api.flagsOf(Access);
    expect(parse(schema, adapter.encode(schema, []))).toEqual({ value: { s: [] } });
  });

  describe.each(documented)("with $options", (E) => {
    const plain = schemasOf(Wire);

    test.each(schemasOf(E).map((row, index) => [...row, plain[index][1]]))(
      "changes no verdict of %s",
      (_name, schema, wrap, without) => {
        for (const input of ["read", 1, "2", "", null, false, "junk"])
          expect(gist(parse(schema, wrap(input)))).toEqual(gist(parse(without, wrap(input))));
      },
    );

    test.runIf(adapter.jsonSchema)("documents names alone", () => {
      const json = adapter.jsonSchema(adapter.object({ s: api.enumOf(E) }));
      // Early versions of zod leave an `id` key in a definition. Ajv rejects that keyword, so the
      // test removes it from Ajv.
      const check = new Ajv({ strict: false })
        .removeKeyword("id")
        .compile({ ...json, $schema: undefined });
      expect(["read", 1, "1", "", null].filter((s) => check({ s }))).toEqual(["read"]);
      expect(JSON.stringify(json).includes('"title":"Read"')).toBe("annotate" in E.options);
    });
  });
});
