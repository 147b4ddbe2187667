// Tests schemas of native enums, and schemas that return a defined enum's values instead of its
// names.
import { constants } from "node:os";
import { defineEnum, fromNative, loose, withOptions } from "@polyenum/core";
import { describe, expect, test } from "vitest";
import { adapters, outcome } from "../support/adapters.ts";
import { blank, invalid } from "../support/tables.ts";

const Text = { DRAFT: "draft", LIVE: "live" };
// This object is what TypeScript compiles `enum Level { Low, High, Default = Low }` to, when a
// namespace adds a `parse` function to the enum.
const Level = { 0: "Default", 1: "High", Low: 0, High: 1, Default: 0, parse() {} };

const natives = [
  ["a string enum", Text, ["draft", "live"]],
  ["a numeric enum", Level, [0, 1]],
  ["a list", ["a", "b"], ["a", "b"]],
  ["keys like ours", { "~issue": "i", "~lineage": "l" }, ["i", "l"]],
  ["a list of numbers", [10, 20], [10, 20]],
  ["mixed members", { None: "", Half: 0.5, Below: -1, One: 1, Digit: "1" }, ["", 0.5, -1, 1, "1"]],
  ["signals", constants.signals, [...new Set(Object.values(constants.signals))]],
];

describe.each(adapters)("$name", (adapter) => {
  const { enumOf, listOf, nullableOf, openOf, optionalOf, plainOf, recordOf, tagOf } = adapter.api;
  const parse = (schema, input) => outcome(adapter, schema, input);
  const accepted = (schema, inputs) => inputs.filter((input) => !parse(schema, input).issues);

  describe.each(natives)("%s", (_title, X, members) => {
    test("gives each member for itself, and a number for its decimal string", () => {
      for (const member of members) {
        expect(parse(enumOf(X), member)).toEqual({ value: member });
        // The member "1" is skipped, because early versions of TypeBox 0.34 convert it to the
        // number 1 in a plain enum.
        if (member !== "1") expect(parse(plainOf(X), member)).toEqual({ value: member });
        if (!members.includes(`${member}`))
          expect(parse(enumOf(X), `${member}`)).toEqual({ value: member });
        if (adapter.encode) expect(adapter.encode(enumOf(X), member)).toBe(member);
      }
    });

    test("refuses all else, its keys too", () => {
      const keys = Array.isArray(X) ? [] : Object.keys(X);
      const spellings = [...members, ...members.map(String)];
      const others = [...blank, ...invalid, ...keys].filter((input) => !spellings.includes(input));
      expect(accepted(enumOf(X), others)).toEqual([]);
    });

    test.runIf(adapter.jsonSchema)("lists its members in JSON Schema", () => {
      expect(adapter.jsonSchema(adapter.object({ s: enumOf(X) })).properties.s.enum).toEqual(
        members,
      );
    });
  });

  test("an error is the plain enum's, and issuesOf lists the members", () => {
    const errors = (schema) => adapter.errors(adapter.run(schema, "DRAFT").failure);
    expect(errors(enumOf(Text))).toEqual(errors(adapter.plain(["draft", "live"])));
    expect(errors(enumOf(Text, { message: "Pick one" }))).toMatchObject([{ message: "Pick one" }]);
    expect(parse(enumOf(Level), "").issues).toMatchObject([
      { code: "required", expected: ["0", "1"], message: "Missing value: expected 0, 1" },
    ]);
  });

  test.each([
    [undefined, "not undefined"],
    ["draft", 'not "draft"'],
    [new Set(["a"]), "a plain object or a list"],
    [{ a: true }, '"a" holds true'],
    [{ a: Number.NaN }, '"a" holds NaN'],
    [[{}], "holds (an object)"],
    [adapter.string, "Invalid enum"],
  ])("what is no enum throws (%#)", (X, problem) => {
    for (const make of [enumOf, listOf, plainOf]) expect(() => make(X)).toThrow(problem);
  });

  const Status = defineEnum({ pending: 0, shipped: 1 });
  const value = { output: "value" };

  describe.each([
    ["a native enum", Level, undefined, 1],
    ["output: value", Status, value, "shipped"],
  ])("with %s", (_title, E, options, tag) => {
    const Form = adapter.object({
      one: enumOf(E, options),
      optional: optionalOf(E, { ...options, default: 0 }),
      nullable: nullableOf(E, options),
      list: listOf(E, { ...options, unique: true }),
      open: openOf(E, options),
      record: recordOf(E, adapter.string, options),
      tag: tagOf(E, tag, options),
    });
    const record = { 0: "a", 1: "b" };
    const data = { one: 0, optional: 0, nullable: 0, list: [1, 0], open: 0, record, tag: 1 };

    test("every schema returns values", () => {
      const input = { ...data, one: "0", optional: "", list: ["1", 0, 1], open: "0", tag: "1" };
      expect(parse(Form, input)).toEqual({ value: data });
      const bad = [{ one: null }, { list: [2] }, { record: { 0: "a" } }, { tag: 0 }];
      expect(
        accepted(
          Form,
          bad.map((change) => ({ ...data, ...change })),
        ),
      ).toEqual([]);
      expect(() => tagOf(E, 7, options)).toThrow("7");
    });

    test.runIf(adapter.encode)("and encodes them", () => {
      expect(adapter.encode(Form, data)).toEqual(data);
    });
  });

  test("output: value takes every spelling, and keeps the enum's options", () => {
    const Loose = withOptions(Status, { normalize: loose, message: "No" });
    const outputs = ["shipped", " PENDING", "1"].map((x) => parse(enumOf(Loose, value), x).value);
    expect(outputs).toEqual([1, 0, 1]);
    expect(parse(enumOf(Loose, value), "x").issues).toEqual(Loose.safeParse("x").issues);
    expect(parse(enumOf(fromNative(Text), value), "DRAFT")).toEqual({ value: "draft" });
    expect(() => enumOf(Status, { output: "values" })).toThrow('"name" or "value"');

    const ByName = enumOf(withOptions(Status, { accept: "name" }), value);
    expect([parse(ByName, "shipped").value, parse(ByName, 1).value]).toEqual([1, undefined]);
    if (adapter.encode) expect(adapter.encode(ByName, 1)).toBe("shipped");
  });
});
