// Tests native enums that have no members. An enum that is read at run time, such as from the rows
// of a table, can be empty.
import Ajv from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { adapters, outcome } from "../support/adapters.ts";

describe.each(adapters)("$name", (adapter) => {
  const { enumOf, flagsOf, listOf, nullableOf, openOf, optionalOf, plainOf, recordOf } =
    adapter.api;
  const parse = (schema, s) => outcome(adapter, adapter.object({ s: schema }), { s });

  describe.each([[[]], [{}]])("with %j", (rows) => {
    test("enumOf and plainOf refuse every value", () => {
      for (const input of ["a", "", "undefined", 0, null, undefined, {}]) {
        expect(parse(enumOf(rows), input).issues).toHaveLength(1);
        expect(parse(plainOf(rows), input).issues).toBeDefined();
      }
    });

    test("the issue is an enum's", () => {
      const message = 'Invalid value "a": expected none';
      const issues = [
        { code: "invalid_member", path: ["s"], received: "a", expected: [], message },
      ];
      for (const make of [enumOf, optionalOf, nullableOf, listOf, flagsOf]) {
        expect(parse(make(rows), "a")).toEqual({ issues });
      }
      expect(parse(adapter.nullable(enumOf(rows)), "a")).toEqual({ issues });
      expect(parse(enumOf(rows, { message: "None yet" }), "a").issues[0].message).toBe("None yet");
    });

    test("the other schemas take what needs no member", () => {
      expect(parse(optionalOf(rows), "")).toEqual({ value: {} });
      expect(parse(nullableOf(rows), "")).toEqual({ value: { s: null } });
      expect(parse(listOf(rows), [])).toEqual({ value: { s: [] } });
      expect(parse(listOf(rows, { separator: "," }), ",")).toEqual({ value: { s: [] } });
      expect(parse(flagsOf(rows), 0)).toEqual({ value: { s: [] } });
      expect(parse(openOf(rows), "a")).toEqual({ value: { s: { unknown: "a" } } });
      expect(parse(recordOf(rows, adapter.number), {})).toEqual({ value: { s: {} } });
      expect(parse(recordOf(rows, adapter.number), { a: 1 }).issues).toHaveLength(1);
    });

    test.runIf(adapter.jsonSchema).each([
      ["enumOf", enumOf, []],
      ["optionalOf", optionalOf, []],
      ["nullableOf", nullableOf, [null]],
      ["listOf", listOf, [[]]],
      ["flagsOf", flagsOf, [[]]],
      ["openOf", openOf, ["a"]],
      ["recordOf", (source) => recordOf(source, adapter.number), [{}]],
    ])("the JSON Schema of %s compiles, and takes no member", (name, make, taken) => {
      // valibot's exporter writes the JSON Schema for these three functions without polyenum's
      // help. It writes an empty `enum`, as it does for an empty `v.picklist`, so the test compares
      // the two.
      if (adapter.family === "valibot" && ["enumOf", "optionalOf", "nullableOf"].includes(name)) {
        const json = adapter.jsonSchema(make(rows));
        expect((json.anyOf?.[0] ?? json).enum).toEqual(adapter.jsonSchema(adapter.plain([])).enum);
        return;
      }
      const { $schema: _, ...json } = adapter.jsonSchema(make(rows));
      const check = new Ajv({ strict: false }).compile(json);
      expect(["a", ["a"], { a: 1 }, null, [], {}].filter((input) => check(input))).toEqual(taken);
    });
  });
});
