// Tests the features that APIs need and forms do not: PATCH bodies, lists in a query string, and
// bit flags.
import { defineEnum, withOptions } from "@polyenum/core";
import Ajv from "ajv/dist/2020.js";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import { adapters, outcome } from "../support/adapters.ts";
import { Status } from "../support/tables.ts";

const Access = defineEnum({ none: 0, write: 2, read: 1, both: 3, own: 2 ** 52, stray: 12 });

describe.each(adapters)("$name", (adapter) => {
  const { flagsOf, listOf, nullableOf } = adapter.api;
  const parse = (schema, input) => outcome(adapter, schema, input);
  const ajvOf = (schema) =>
    new Ajv().compile({ ...adapter.jsonSchema(adapter.object({ s: schema })), $schema: undefined });

  describe("a PATCH", () => {
    // io-ts needs `t.partial` here, because `t.type` adds each missing key with the value
    // `undefined`.
    const Patch = (adapter.family === "io-ts" ? t.partial : adapter.object)({
      s: nullableOf(Status),
      list: listOf(Status, { optional: true }),
      some: listOf(Status, { optional: true, min: 1 }),
    });

    test("keeps a missing key missing", () => {
      expect(parse(Patch, {})).toStrictEqual({ value: {} });
      if (adapter.encode) expect(adapter.encode(Patch, {})).toEqual({});
    });

    test.each([null, "", " "])("clears with %j", (blank) => {
      expect(parse(Patch, { s: blank, list: blank })).toEqual({ value: { s: null, list: [] } });
      expect(parse(Patch, { some: blank }).issues).toMatchObject([{ path: ["some"] }]);
    });

    test("casts and refuses as the enum does", () => {
      expect(parse(Patch, { s: 0, list: "1" }).value).toEqual({ s: "pending", list: ["shipped"] });
      expect(parse(Patch, { s: false }).issues).toEqual([
        { ...Status.safeParse(false).issues[0], path: ["s"] },
      ]);
    });

    test.runIf(adapter.encode)("encodes null as null", () => {
      const encoded = [null, "shipped"].map((s) => adapter.encode(Patch, { s }).s);
      expect(encoded).toEqual([null, 1]);
    });

    test.runIf(adapter.jsonSchema)("is documented as such", () => {
      const check = ajvOf(nullableOf(Status));
      const inputs = [{}, { s: null }, { s: "shipped" }, { s: "x" }];
      expect(inputs.map((input) => check(input))).toEqual([true, true, true, false]);
      expect(adapter.jsonSchema(Patch).required ?? []).toEqual([]);
    });
  });

  describe("a separator", () => {
    const schema = adapter.object({ s: listOf(Status, { separator: ",", max: 3 }) });

    test.each([
      ["1,pending", ["shipped", "pending"]],
      [
        ["0,1", "sent"],
        ["pending", "shipped", "shipped"],
      ],
      ["1,,", ["shipped"]],
      ["", []],
      [0, ["pending"]],
    ])("splits %j", (s, names) => {
      expect(parse(schema, { s })).toEqual({ value: { s: names } });
    });

    test("names the piece that is wrong, and counts the pieces", () => {
      expect(parse(schema, { s: "1,lost" }).issues).toMatchObject([
        { code: "invalid_member", path: ["s"], received: "lost" },
      ]);
      for (const s of ["1,1,1,1", "x,".repeat(20_000)])
        expect(parse(schema, { s }).issues).toMatchObject([{ code: "other", path: ["s"] }]);
    });

    test("must not stand in a spelling", () => {
      expect(() => listOf(defineEnum(["a,b"]), { separator: "," })).toThrow('"a,b" holds');
      expect(() => listOf(Status, { separator: "" })).toThrow("separator");
    });
  });

  describe("flagsOf", () => {
    const schema = flagsOf(Access);

    test.each([
      [0, []],
      ["3", ["write", "read"]],
      [2 ** 52 + 1, ["read", "own"]],
      [
        ["own", 1, "read"],
        ["read", "own"],
      ],
      [
        ["both", "none"],
        ["write", "read"],
      ],
      ["read", ["read"]],
      [[], []],
    ])("takes %j as %j", (input, value) => {
      expect(parse(schema, input)).toEqual({ value });
    });

    test.each(
      [4, 12, "stray", ["stray"], -1, 1.5, "03", 2 ** 53, ["x"], null, "", false, {}].map((x) => [
        x,
      ]),
    )("refuses %j", (input) => {
      expect(parse(schema, input).issues).toHaveLength(1);
    });

    test("says that a bit is undeclared", () => {
      expect(parse(flagsOf({ A: 1, B: 2 }), 4).issues).toMatchObject([
        {
          code: "invalid_member",
          message: "Invalid mask 4: expected a whole number with no bit outside 3",
        },
      ]);
    });

    test.runIf(adapter.encode)("encodes to the mask", () => {
      expect(adapter.encode(schema, ["write", "own"])).toBe(2 ** 52 + 2);
      expect(adapter.encode(schema, [])).toBe(0);
    });

    test("returns values for a native enum, and keeps a private mask private", () => {
      expect(parse(flagsOf({ A: 1, B: 4, AB: 5 }), "5")).toEqual({ value: [1, 4] });
      expect(parse(flagsOf(Access, { output: "value" }), ["both"])).toEqual({ value: [2, 1] });
      const ByName = flagsOf(withOptions(Access, { accept: "name" }));
      expect(parse(ByName, 3).issues).toHaveLength(1);
      if (adapter.encode) expect(adapter.encode(ByName, ["read"])).toEqual(["read"]);
      expect(() => flagsOf(defineEnum(["a"]))).toThrow("integers");
    });

    test.runIf(adapter.jsonSchema)("documents the masks that it takes", () => {
      const check = ajvOf(schema);
      expect([3, 4, null].map((s) => check({ s }))).toEqual([true, false, false]);
    });
  });
});
