// Checks that `enumOf` casts alike in every adapter, and refuses input with the validator's own
// error.
import { defineEnum, loose, withOptions } from "@polyenum/core";
import Ajv from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { adapters, outcome } from "../support/adapters.ts";
import { accepted, definitions, optionCases, refused, Status } from "../support/tables.ts";

describe.each(adapters)("enumOf in $name", (adapter) => {
  const { enumOf } = adapter.api;
  const parse = (schema, input) => outcome(adapter, schema, input);
  const errors = (schema, input) => adapter.errors(adapter.run(schema, input).failure);

  test.each(definitions)("casts an enum defined by %s", (_title, E, members) => {
    for (const [name, value] of members) {
      for (const input of [name, value, `${value}`]) {
        expect(parse(enumOf(E), input)).toEqual({ value: name });
      }
      if (adapter.encode) expect(adapter.encode(enumOf(E), name)).toBe(value);
    }
  });

  test.each(accepted)("casts %o to %s", (input, name) => {
    // TypeBox 1.x checks an enum without `normalize` against the `enum` keyword, which cannot list
    // a symbol.
    const isRefused = adapter.family === "typebox/v1" && typeof input === "symbol";
    expect(parse(enumOf(Status), input).value).toBe(isRefused ? undefined : name);
    expect(parse(enumOf(withOptions(Status, { normalize: loose })), input)).toEqual({
      value: name,
    });
  });

  test.each(optionCases)("follows %s", (_title, E, cases) => {
    for (const [input, name] of cases) {
      const expected = name ? { value: name } : { issues: E.safeParse(input).issues };
      expect(parse(enumOf(E), input)).toEqual(expected);
    }
  });

  describe.each([
    ["alone", (schema) => schema, (input) => input, []],
    ["in an object", (schema) => adapter.object({ s: schema }), (s) => ({ s }), ["s"]],
    [
      "in a list in an object",
      (schema) => adapter.object({ "a/b": adapter.array(schema) }),
      (input) => ({ "a/b": ["pending", input] }),
      ["a/b", 1],
    ],
  ])("%s", (_place, wrap, put, path) => {
    test.each(refused)("refuses %o with the validator's own error", (bad, code) => {
      const input = put(bad);
      const compare = (ours, own) => {
        const found = errors(wrap(ours), input);
        // The errors are compared only if the plain enum also refuses the input. It may accept the
        // input, because TypeBox's `Value.Parse` converts input before checking it.
        if (adapter.run(wrap(own), input).failure) expect(found).toEqual(errors(wrap(own), input));
        expect(found).toHaveLength(1);
        return found[0].message;
      };
      const usual = compare(enumOf(Status), adapter.plain(Status.names));
      const custom = compare(
        enumOf(Status, { message: "Pick one" }),
        adapter.plain(Status.names, "Pick one"),
      );
      expect(custom).toBe("Pick one");
      compare(
        enumOf(withOptions(Status, { fallback: () => undefined })),
        adapter.plain(Status.names),
      );
      if (adapter.localize) {
        const german = adapter.localize(() => compare(enumOf(Status), adapter.plain(Status.names)));
        expect(german).not.toBe(usual);
      }

      const [issue] = Status.safeParse(bad).issues;
      expect(parse(wrap(enumOf(Status)), input)).toEqual({ issues: [{ ...issue, code, path }] });
    });
  });

  test("gives the validator's own error for a missing key, and issuesOf calls it required", () => {
    const schema = adapter.object({ s: enumOf(Status), n: adapter.number });
    const own = adapter.object({ s: adapter.plain(Status.names), n: adapter.number });
    expect(errors(schema, {})).toEqual(errors(own, {}));

    const issues = adapter.api.issuesOf(adapter.run(schema, {}).failure, {}, schema);
    expect(issues).toMatchObject([
      { ...Status.safeParse(undefined).issues[0], path: ["s"] },
      { code: "other", path: ["n"], received: undefined, expected: [] },
    ]);
    expect(parse(schema, { n: 1 }).issues).toMatchObject([{ code: "required", path: ["s"] }]);
  });

  test("uses the enum's message, unless the schema has its own", () => {
    const Worded = withOptions(Status, { message: ({ code, received }) => `${code}: ${received}` });
    for (const [schema, message] of [
      [enumOf(Worded), "invalid_member: lost"],
      [enumOf(Worded, { message: "Pick one" }), "Pick one"],
    ]) {
      expect(errors(schema, "lost")).toMatchObject([{ message }]);
      expect(parse(schema, "lost").issues).toMatchObject([{ message }]);
    }
  });

  test("keeps the message of a failure that is not an enum's", () => {
    const schema = adapter.object({ n: adapter.number, p: adapter.plain(["a", "b"]) });
    const input = { n: "x", p: "c" };
    const [number, plain] = errors(schema, input);
    expect(parse(schema, input).issues).toEqual([
      {
        code: "other",
        path: ["n"],
        received: "x",
        expected: [],
        message: number.message ?? "Expected number",
      },
      {
        code: "other",
        path: ["p"],
        received: "c",
        expected: [],
        message: plain.message ?? 'Expected "a" | "b"',
      },
    ]);
  });

  test("takes the validator's optional, nullable and union wrappers", () => {
    const schema = adapter.object({
      optional: adapter.optional(enumOf(Status)),
      nullable: adapter.nullable(enumOf(Status)),
      either: adapter.union([enumOf(Status), adapter.array(adapter.string)]),
    });
    const value = { optional: "shipped", nullable: "pending", either: "shipped" };
    expect(parse(schema, { optional: "1", nullable: 0, either: 1 })).toEqual({ value });
    const empty = { nullable: null, either: ["x"] };
    expect(parse(schema, empty)).toEqual({ value: empty });
    expect(parse(schema, { optional: 9, nullable: "x", either: [] }).issues).toEqual([
      { ...Status.safeParse(9).issues[0], path: ["optional"] },
      { ...Status.safeParse("x").issues[0], path: ["nullable"] },
    ]);
    if (adapter.encode) {
      expect(adapter.encode(schema, value)).toEqual({ optional: 1, nullable: 0, either: 1 });
      expect(adapter.encode(schema, empty)).toEqual(empty);
    }
  });

  test.runIf(adapter.withDefault)("takes the validator's default", () => {
    const schema = adapter.object({ s: adapter.withDefault(enumOf(Status), "shipped") });
    expect(parse(schema, {})).toEqual({ value: { s: "shipped" } });
    expect(parse(schema, { s: 0 })).toEqual({ value: { s: "pending" } });
  });

  test.runIf(adapter.describe)("takes a description, and still casts and explains", () => {
    const schema = adapter.describe(enumOf(Status), "Where it is");
    expect(adapter.jsonSchema(schema).description).toBe("Where it is");
    expect(parse(schema, "1")).toEqual({ value: "shipped" });
    expect(parse(schema, "x")).toEqual({ issues: Status.safeParse("x").issues });
  });

  test.runIf(adapter.encode)("encodes what the options ask for", () => {
    const encode = (options) => adapter.encode(enumOf(withOptions(Status, options)), "shipped");
    expect(encode({ encodeAs: "name" })).toBe("shipped");
    expect(encode({ accept: "name" })).toBe("shipped");
    expect(encode({ accept: "value" })).toBe(1);
  });

  test.runIf(adapter.jsonSchema).each(["any", "name", "value"])(
    "exports a flat JSON Schema of inputs that cast, with accept: %s",
    (accept) => {
      const E = withOptions(Status, { accept });
      const json = adapter.jsonSchema(adapter.object({ s: enumOf(E) }));
      expect(json.required).toEqual(["s"]);
      expect(json.properties.s.anyOf).toBeUndefined();
      expect(new Set(json.properties.s.enum.map(E.cast))).toEqual(new Set(E.names));
      const check = new Ajv({ strict: true, allErrors: true }).compile({ ...json.properties.s });
      expect(check(accept === "value" ? 9 : "lost")).toBe(false);
      expect(check.errors).toHaveLength(1);
    },
  );

  test("never runs the input's own code", () => {
    const trap = () => expect.unreachable();
    const input = Object.create({ toString: trap, valueOf: trap });
    expect(parse(enumOf(Status), input).issues).toMatchObject([{ code: "invalid_member" }]);
  });

  test("tells two enums with the same names apart", () => {
    const [A, B] = ["A", "B"].map((name) => defineEnum(["x", "y"], { name }));
    const { issues } = parse(adapter.object({ a: enumOf(A), b: enumOf(B) }), { a: 1, b: 1 });
    expect(issues.map(({ message }) => message)).toEqual(
      [A, B].map((E) => E.safeParse(1).issues[0].message),
    );
  });
});
