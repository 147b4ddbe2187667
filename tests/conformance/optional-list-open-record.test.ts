// Tests `optionalOf`, `listOf`, `openOf`, `recordOf` and `tagOf` in every adapter.
import { defineEnum, loose, withOptions } from "@polyenum/core";
import Ajv from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { adapters, outcome } from "../support/adapters.ts";
import { accepted, blank, invalid, Status } from "../support/tables.ts";

const issueAt = (path, received, E = Status) => ({ ...E.safeParse(received).issues[0], path });
const otherAt = (path, received) => ({
  code: "other",
  path,
  received,
  expected: [],
  message: expect.any(String),
});

describe.each(adapters)("$name", (adapter) => {
  const { enumOf, listOf, openOf, optionalOf, recordOf, tagOf } = adapter.api;
  const parse = (schema, input) => outcome(adapter, schema, input);
  const errors = (schema, input) => adapter.errors(adapter.run(schema, input).failure);
  const field = (schema) => adapter.object({ s: schema });
  // TypeBox 0.34 fills in a missing key's default only in `Value.Parse`.
  const fillsMissing = adapter.family !== "typebox" || adapter.name.includes("Parse");

  /**
   * Checks that the schema from `make` refuses the input with the same error as `enumOf`.
   * enum-of.test.ts checks that `enumOf` in turn gives the validator's own error.
   */
  function expectEnumError(make, input) {
    for (const options of [{}, { message: "Pick one" }]) {
      const compare = () =>
        expect(errors(make(Status, options), input)).toEqual(
          errors(enumOf(Status, options), input),
        );
      compare();
      adapter.localize?.(compare);
    }
    expect(parse(field(make(Status)), { s: input })).toEqual({ issues: [issueAt(["s"], input)] });
  }

  describe("optionalOf", () => {
    test.each(accepted)("casts %o", (input, name) => {
      expect(parse(optionalOf(Status), input)).toEqual({ value: name });
    });

    test.each(blank)("takes %o as absent, or as the default", (input) => {
      expect(parse(field(optionalOf(Status)), { s: input })).toEqual({ value: {} });
      expect(parse(optionalOf(Status, { default: "shipped" }), input)).toEqual({
        value: "shipped",
      });
    });

    test("takes a missing key", () => {
      expect(parse(field(optionalOf(Status)), {})).toEqual({ value: {} });
      for (const E of [Status, withOptions(Status, { accept: "value" })]) {
        const value = fillsMissing ? { s: "shipped" } : {};
        expect(parse(field(optionalOf(E, { default: "shipped" })), {})).toEqual({ value });
      }
    });

    test.each(invalid.map((input) => [input]))("refuses %o", (input) =>
      expectEnumError(optionalOf, input),
    );

    test("lets a declared empty value win", () => {
      expect(parse(optionalOf(defineEnum({ none: "" })), "")).toEqual({ value: "none" });
    });

    test("refuses a default that is no name", () => {
      expect(() => optionalOf(Status, { default: "lost" })).toThrow('"lost"');
    });
  });

  describe("listOf", () => {
    test.each([
      [
        ["1", 0, "sent"],
        ["shipped", "pending", "shipped"],
      ],
      ["shipped", ["shipped"]],
      [0, ["pending"]],
      [["", "1", null, " "], ["shipped"]],
      ...[...blank, false, []].map((input) => [input, []]),
    ])("takes %j as %j", (input, value) => {
      expect(parse(listOf(Status), input)).toEqual({ value });
    });

    test("takes a missing key as empty, and never shares that array", () => {
      const schema = field(listOf(Status));
      parse(schema, {}).value.s?.push("shipped");
      expect(parse(schema, {})).toEqual({ value: fillsMissing ? { s: [] } : {} });
    });

    test("points at each bad item's original index", () => {
      const schema = field(listOf(Status, { unique: true }));
      expect(parse(schema, { s: ["", 1, 1, "x", [0]] }).issues).toEqual([
        issueAt(["s", 3], "x"),
        issueAt(["s", 4], [0]),
      ]);
      expect(parse(schema, { s: true }).issues).toEqual([issueAt(["s"], true)]);
    });

    test("gives the errors of the validator's own array of enums", () => {
      const input = { s: ["pending", "x", "y"] };
      const { failure } = adapter.run(field(listOf(Status)), input);
      // TypeBox 0.34 nests the items' errors inside one error, as it does for its own unions.
      const found = adapter.family === "typebox" ? [...failure[0].errors[0]] : failure;
      expect(adapter.errors(found)).toEqual(
        errors(field(adapter.array(adapter.plain(Status.names))), input),
      );
    });

    test("counts names once blanks and repeats are dropped", () => {
      const schema = field(listOf(Status, { unique: true, min: 1, max: 1 }));
      expect(parse(schema, { s: [1, "", "sent"] })).toEqual({ value: { s: ["shipped"] } });
      for (const s of [[0, 1], [""], false, []]) {
        expect(parse(schema, { s }).issues).toEqual([otherAt(["s"], s)]);
      }
      expect(parse(schema, {}).issues).toMatchObject([{ code: "other", path: ["s"] }]);
    });

    test("refuses a million items with one issue, without reading them", () => {
      let asked = 0;
      const Counting = withOptions(Status, { fallback: () => void asked++ });
      const input = Array(1e6).fill("x");
      const { failure } = adapter.run(listOf(Counting), input);
      expect(adapter.errors(failure).map(({ message }) => message)).toEqual([
        expect.stringMatching(/10000/),
      ]);
      expect(adapter.api.issuesOf(failure, input).map(({ code }) => code)).toEqual(["other"]);
      expect(asked).toBe(0);
      expect(parse(listOf(Status), Array(10_000).fill(0)).value).toHaveLength(10_000);
    });

    test("keeps an unticked box from a catch-all member", () => {
      const Caught = withOptions(Status, { fallback: () => "pending" });
      expect(parse(listOf(Caught), false)).toEqual({ value: [] });
    });

    test.each([{ min: -1 }, { max: 1.5 }, { min: 2, max: 1 }])(
      "refuses the options %j",
      (options) => {
        expect(() => listOf(Status, options)).toThrow("listOf");
      },
    );
  });

  describe("openOf", () => {
    test.each([
      ...accepted,
      [7, { unknown: 7 }],
      ["7", { unknown: "7" }],
      ["Shipped", { unknown: "Shipped" }],
    ])("takes %o as %j", (input, value) => expect(parse(openOf(Status), input)).toEqual({ value }));

    test.each([null, "", " ", 1.5, true, [1], { unknown: 7 }].map((input) => [input]))(
      "refuses %j",
      (input) => expectEnumError(openOf, input),
    );
  });

  describe("recordOf", () => {
    const Counts = recordOf(Status, adapter.number);
    const Some = recordOf(Status, adapter.number, { partial: true });

    test("casts keys to names, and parses values", () => {
      expect(parse(Counts, { 0: 5, sent: 6 })).toEqual({ value: { pending: 5, shipped: 6 } });
      const Nested = recordOf(Status, adapter.object({ next: listOf(Status) }), { partial: true });
      const input = { 0: { next: "1" } };
      expect(parse(Nested, input)).toEqual({ value: { pending: { next: ["shipped"] } } });
      expect(input).toEqual({ 0: { next: "1" } });
    });

    test("requires every member unless partial", () => {
      expect(parse(Some, {})).toEqual({ value: {} });
      const input = { pending: 1 };
      expect(adapter.api.issuesOf(adapter.run(Counts, input).failure, input, Counts)).toEqual([
        { ...issueAt(["shipped"], undefined), message: 'Missing key "shipped"' },
      ]);
    });

    test("refuses an unknown key, whatever stands under it", () => {
      const schema = recordOf(Status, enumOf(Status), { partial: true });
      expect(parse(field(schema), { s: { lost: "pending" } }).issues).toEqual([
        issueAt(["s", "lost"], "lost"),
      ]);
    });

    test("refuses two keys for one member", () => {
      expect(parse(Some, { 1: 5, sent: 6 }).issues).toEqual([
        { ...otherAt(["sent"], 6), message: 'The keys "1" and "sent" are both "shipped"' },
      ]);
    });

    test("reports a value under the key as it was sent, with the value schema's own message", () => {
      const [{ message }] = parse(adapter.number, "x").issues;
      expect(parse(Some, { 1: "x" }).issues).toEqual([{ ...otherAt(["1"], "x"), message }]);
      expect(parse(recordOf(Status, enumOf(Status)), { 0: 0, 1: 9 }).issues).toEqual([
        issueAt(["1"], 9),
      ]);
    });

    test.each([null, "a", [], new Map()].map((input) => [input]))(
      "refuses %o as no record",
      (input) => {
        expect(parse(field(Some), { s: input }).issues).toEqual([otherAt(["s"], input)]);
      },
    );

    test("stops after 100 bad keys", () => {
      const input = Object.fromEntries(
        Array.from({ length: 5000 }, (_, index) => [`k${index}`, 1]),
      );
      expect(parse(Some, input).issues.length).toBeLessThanOrEqual(100);
    });

    // TypeBox 1.x and `Value.Parse` are skipped, because they drop or misread a `__proto__` key
    // when they clone the input.
    test.skipIf(/Parse|1\.x/.test(adapter.name))("treats __proto__ as an ordinary key", () => {
      const schema = recordOf(defineEnum(["__proto__"]), adapter.object({}));
      const { value } = parse(schema, JSON.parse('{ "__proto__": {} }'));
      expect([Object.keys(value), Object.getPrototypeOf(value)]).toEqual([
        ["__proto__"],
        Object.prototype,
      ]);
    });
  });

  describe("tagOf", () => {
    const Event = adapter.tagged("type", [
      adapter.object({ type: tagOf(Status, "pending") }),
      adapter.object({ type: tagOf(Status, "shipped"), carrier: adapter.string }),
    ]);

    test.each([1, "1", "shipped", "sent"])(
      "discriminates the validator's own union by %j",
      (type) => {
        expect(parse(Event, { type, carrier: "UPS" })).toEqual({
          value: { type: "shipped", carrier: "UPS" },
        });
        expect(parse(Event, { type }).issues).not.toHaveLength(0);
      },
    );

    test("refuses other tags", () => {
      expect(parse(Event, { type: 0 })).toEqual({ value: { type: "pending" } });
      for (const type of [2, "", null]) expect(parse(Event, { type }).issues).not.toHaveLength(0);
      expect(parse(tagOf(Status, "pending"), 1).issues).toMatchObject([
        { code: "invalid_member", expected: ["pending"] },
      ]);
      expect(() => tagOf(Status, "lost")).toThrow('"lost"');
    });

    test("follows normalize", () => {
      const tag = tagOf(withOptions(Status, { normalize: loose }), "shipped");
      expect([" SHIPPED", "PENDING"].map((input) => parse(tag, input).value)).toEqual([
        "shipped",
        undefined,
      ]);
    });

    test("does not give a catch-all member the spellings of the others", () => {
      const Caught = withOptions(Status, { normalize: loose, fallback: () => "pending" });
      const results = ["zzz", "SHIPPED", 1].map(
        (input) => parse(tagOf(Caught, "pending"), input).value,
      );
      expect(results).toEqual(["pending", undefined, undefined]);
    });

    test.runIf(adapter.encode)("encodes", () => {
      expect(adapter.encode(Event, { type: "shipped", carrier: "UPS" })).toEqual({
        type: 1,
        carrier: "UPS",
      });
    });
  });

  const Form = adapter.object({
    optional: optionalOf(Status),
    list: listOf(Status),
    open: openOf(Status),
    record: recordOf(Status, enumOf(Status)),
  });

  test.runIf(adapter.encode)("they all encode, and decode what they encoded", () => {
    const value = {
      optional: "shipped",
      list: ["pending"],
      open: { unknown: "7" },
      record: { pending: "shipped", shipped: "pending" },
    };
    const encoded = adapter.encode(Form, value);
    expect(encoded).toEqual({ optional: 1, list: [0], open: "7", record: { 0: 1, 1: 0 } });
    expect(parse(Form, encoded)).toEqual({ value });
    expect(adapter.encode(Form, { ...value, optional: undefined, open: "shipped" })).toEqual({
      ...encoded,
      optional: undefined,
      open: 1,
    });
  });

  test.runIf(adapter.jsonSchema)("they all export a JSON Schema that strict Ajv checks by", () => {
    const json = adapter.jsonSchema(Form);
    expect(json.required).toEqual(["open", "record"]);
    const check = new Ajv({ strict: true }).compile({ ...json, $schema: undefined });
    const good = {
      optional: "shipped",
      list: ["pending"],
      open: 7,
      record: { pending: "shipped", shipped: "pending" },
    };
    expect(check(good)).toBe(true);
    const bad = [
      { optional: "x" },
      { list: ["x"] },
      { open: null },
      { record: {} },
      { record: { pending: "x", shipped: "x" } },
    ];
    expect(bad.filter((change) => check({ ...good, ...change }))).toEqual([]);
  });
});
