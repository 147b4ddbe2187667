// Tests that the things people usually do with zod schemas also work with polyenum's schemas.
import { defineEnum, defineUnion, lazy, loose, withOptions } from "@polyenum/core";
import * as classic from "@polyenum/zod";
import * as mini from "@polyenum/zod/mini";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as zm from "zod/mini";

const S = defineEnum({ pending: 0, shipped: 1 });
const Values = withOptions(S, { accept: "value" });

enum Level {
  Low,
  High,
}
enum Text {
  DRAFT = "draft",
  LIVE = "live",
}

describe.each([
  ["zod", z, classic],
  ["zod/mini", zm, mini],
])("%s", (_name, z, api) => {
  const { enumOf, flagsOf, listOf, nullableOf, openOf, optionalOf } = api;
  const { plainOf, recordOf, tagOf, unionOf } = api;
  const { core } = z;
  const long = z.string().check(z.minLength(2));
  const Payment = defineUnion({ card: { status: S, holder: long }, cash: {} });
  const takes = (schema, input) => z.safeParse(schema, input).success;
  const card = (status) => ({ type: "card", status, holder: "Al" });

  // Each row holds a title, a schema, its zod class, an input, the result of parsing that input,
  // and the result of encoding the parsed value.
  const schemas = [
    ["enumOf", enumOf(S), core.$ZodEnum, "1", "shipped", 1],
    ["tagOf", tagOf(S, "shipped"), core.$ZodEnum, "1", "shipped", 1],
    ["optionalOf", optionalOf(S), core.$ZodOptional, "1", "shipped", 1],
    ["a default", optionalOf(S, { default: "pending" }), core.$ZodDefault, "", "pending", 0],
    ["listOf", listOf(S), core.$ZodArray, "1", ["shipped"], [1]],
    ["an optional list", listOf(S, { optional: true }), core.$ZodOptional, "1", ["shipped"], [1]],
    [
      "a separator",
      listOf(S, { separator: "," }),
      core.$ZodArray,
      "1,0",
      ["shipped", "pending"],
      [1, 0],
    ],
    ["nullableOf", nullableOf(S), core.$ZodOptional, "", null, null],
    ["flagsOf", flagsOf(defineEnum({ a: 1, b: 2 })), core.$ZodArray, "3", ["a", "b"], 3],
    ["a native enum", enumOf(Level), core.$ZodEnum, "1", 1, 1],
    ["output: value", enumOf(S, { output: "value" }), core.$ZodEnum, "shipped", 1, 1],
    ["openOf", openOf(S), core.$ZodUnion, 7, { unknown: 7 }, 7],
    [
      "recordOf",
      recordOf(S, long, { partial: true }),
      core.$ZodRecord,
      { 1: "ab" },
      { shipped: "ab" },
      { 1: "ab" },
    ],
    ["unionOf", unionOf(Payment), core.$ZodDiscriminatedUnion, card("1"), card("shipped"), card(1)],
  ];

  describe.each(schemas)("%s", (_title, schema, Class, input, output, encoded) => {
    test("is zod's own class, and casts after it is copied", () => {
      expect(schema).toBeInstanceOf(Class);
      expect(z.parse(schema.check(z.refine(() => true)), input)).toEqual(output);
    });

    test("has real sides, which change nothing", () => {
      const { in: before, out: after } = schema.def;
      expect([z.parse(before, input), z.parse(after, output)]).toEqual([input, output]);
      expect([takes(before, true), takes(after, true), takes(after, input)]).toEqual([
        false,
        false,
        false,
      ]);
      expect([schema.in === before, schema.out === after, before.in]).toEqual([
        true,
        true,
        undefined,
      ]);
    });

    test("can be inverted", () => {
      expect(z.parse(z.invertCodec(schema), output)).toEqual(encoded);
    });

    test("casts in a compiled object, and in a compiled union", () => {
      const object = z.compile(z.object({ s: schema }), { strict: true });
      expect(z.parse(object, { s: input })).toEqual({ s: output });
      expect(z.parse(z.compile(z.union([schema, z.unknown()])), input)).toEqual(output);
    });
  });

  test("a partial object leaves out a list that was not sent", () => {
    const Order = z.object({ tags: listOf(S) });
    for (const Patch of [zm.partial(Order), z.compile(zm.partial(Order))]) {
      expect(z.parse(Patch, {})).toStrictEqual({});
      expect(z.parse(Patch, { tags: "" })).toEqual({ tags: [] });
    }
    expect(z.parse(Order, {})).toEqual({ tags: [] });
  });

  test.each([[Level], [Text], [["a", "b"]], [{ None: "", Half: 0.5 }]])(
    "a native enum reads and fails as z.enum's does (%#)",
    (X) => {
      const seen = (schema) => ({
        json: ["input", "output"].map((io) => z.toJSONSchema(schema, { io })),
        issues: z.safeParse(schema, "junk").error.issues,
        keys: Object.keys(z.parse(z.record(schema, z._default(z.number(), 0)), {})),
      });
      expect(seen(enumOf(X))).toEqual(seen(z.enum(X)));
      expect(seen(plainOf(X))).toEqual(seen(z.enum(X)));
    },
  );

  test.each([
    ["a string", () => "No"],
    ["message", () => ({ message: "No" })],
    ["error", () => ({ error: "No" })],
    ["an error map", () => ({ error: (issue) => `Not ${issue.input}` })],
    ["an error map that declines", () => ({ error: () => undefined })],
  ])("a native enum takes %s as z.enum does", (_title, params) => {
    const messages = (schema) =>
      ["junk", "live"].map(
        (input) => z.safeParse(schema.check(z.refine(() => false)), input).error.issues[0].message,
      );
    expect(messages(enumOf(Text, params()))).toEqual(messages(z.enum(Text, params())));
  });

  test("an error map outranks the enum's message, and cannot stand beside the option", () => {
    const schema = enumOf(withOptions(S, { message: "No" }), { error: () => "Mapped" });
    expect(z.safeParse(schema, "junk").error.issues[0].message).toBe("Mapped");
    expect(() => enumOf(Text, { error: "A", message: "B" })).toThrow("both");
  });

  test("a native enum is a discriminator", () => {
    const U = z.discriminatedUnion("type", [
      z.object({ type: enumOf(Text) }),
      z.object({ type: tagOf(Level, Level.High) }),
    ]);
    expect(["live", "1"].map((type) => z.parse(U, { type }).type)).toEqual(["live", 1]);
  });

  test("a record keyed by values encodes its keys as the enum does", () => {
    const schema = recordOf(withOptions(S, { accept: "name" }), long, { output: "value" });
    expect(z.encode(schema, { 0: "ab", 1: "cd" })).toEqual({ pending: "ab", shipped: "cd" });
    expect(z.safeEncode(schema, { 0: "ab" }).error.issues).toMatchObject([{ path: ["1"] }]);
  });

  test("a record's JSON Schema describes its values", () => {
    const json = z.toJSONSchema(recordOf(S, long), { io: "input" });
    expect(json.additionalProperties).toEqual({ type: "string", minLength: 2 });
  });

  test("a list's bound is one issue, and is counted after repeats are dropped", () => {
    const schema = listOf(S, { min: 1, max: 1, unique: true });
    expect(z.parse(schema, [1, "1", "shipped"])).toEqual(["shipped"]);
    const codes = (input) => z.safeParse(schema, input).error.issues.map(({ code }) => code);
    expect([[], [0, 1], "junk"].map(codes)).toEqual([
      ["too_small"],
      ["too_big"],
      ["invalid_value"],
    ]);
  });

  test("a check gets what its type says, or does not run", () => {
    const seen = [];
    const watch = z.refine((value) => seen.push(value));
    const cases = [
      [recordOf(S, long), { 0: "a", 1: "ab" }],
      [recordOf(S, long), { 0: 1, 1: "ab" }],
      [
        recordOf(
          S,
          z.pipe(
            long,
            z.transform((text) => text.length),
          ),
        ),
        { 0: "a", 1: "ab" },
      ],
      [unionOf(Payment), { ...card(1), holder: "A" }],
      [listOf(S, { min: 2 }), 1],
    ];
    for (const [s, input] of cases) {
      expect(takes(z.object({ s: s.check(watch) }).check(watch), { s: input })).toBe(false);
    }
    const record = { pending: "a", shipped: "ab" };
    expect(seen).toEqual([record, { s: record }]);
  });

  test("a record fills in a default, and lets an optional value be missing", () => {
    const counts = recordOf(S, z._default(z.number(), 0));
    expect(z.parse(counts, { 1: 5 })).toEqual({ pending: 0, shipped: 5 });
    expect(z.toJSONSchema(counts).required).toEqual(S.names);
    expect(z.safeEncode(counts, { shipped: 5 }).success).toBe(false);
    const notes = recordOf(
      S,
      z.lazy(() => z.optional(long)),
    );
    expect(z.parse(notes, {})).toStrictEqual({});
    expect(z.encode(notes, { shipped: "ab" })).toEqual({ 1: "ab" });
  });

  test("an encode error has its inner path", () => {
    const Tree = defineUnion({
      leaf: { by: Payment },
      node: { all: lazy(() => z.array(unionOf(Tree))) },
    });
    const cases = [
      [listOf(S), ["pending", 1], [1]],
      [recordOf(S, listOf(S)), { pending: [], shipped: ["x"] }, ["shipped", 0]],
      [recordOf(S, long), { pending: "ab" }, ["shipped"]],
      [recordOf(S, long), { pending: "ab", 1: "ab" }, ["1"]],
      [unionOf(Payment), { type: "cheque" }, ["type"]],
      [unionOf(Payment), "cash", []],
      [
        unionOf(Tree),
        { type: "node", all: [{ type: "leaf", by: card(1) }] },
        ["all", 0, "by", "status"],
      ],
    ];
    for (const [schema, output, path] of cases) {
      expect(z.safeEncode(schema, output).error.issues).toMatchObject([{ path }]);
    }
  });

  test.each([S, Values])("options and template literals hold names (%#)", (E) => {
    expect(enumOf(E).options).toEqual(["pending", "shipped"]);
    const Key = z.templateLiteral(["is-", enumOf(E)]);
    expect(["is-shipped", "is-1"].map((key) => takes(Key, key))).toEqual([true, false]);
  });

  test("a default is in the input's JSON Schema, in a spelling that it lists", () => {
    const defaultOf = (schema, target) => z.toJSONSchema(schema, { io: "input", target }).default;
    expect(defaultOf(z._default(enumOf(S), "shipped"))).toBe("shipped");
    expect(defaultOf(z._default(enumOf(S), "shipped"), "openapi-3.0")).toBe(1);
    expect(defaultOf(z.optional(z._default(enumOf(Values), "shipped")))).toBe(1);
    expect(defaultOf(z._default(listOf(Values), ["shipped"]))).toEqual([1]);
  });

  test("zod's records and discriminators read what they encode", () => {
    const Named = withOptions(S, { encodeAs: "name" });
    const counts = { pending: 1, shipped: 2 };
    const tagged = (type) => z.discriminatedUnion("type", [z.object({ type })]);
    const cases = [
      [z.record(enumOf(Named), z.number()), counts],
      [z.record(plainOf(S), z.number()), counts],
      [z.partialRecord(enumOf(S), z.number()), counts],
      [tagged(enumOf(Named)), { type: "shipped" }],
      [tagged(enumOf(Values)), { type: "shipped" }],
      [tagged(tagOf(S, "shipped")), { type: "shipped" }],
    ];
    for (const [schema, data] of cases)
      expect(z.parse(schema, z.encode(schema, data))).toEqual(data);
  });

  test("a union's copy with fewer variants refuses the others", () => {
    const { def, constr } = unionOf(Payment)._zod;
    const Card = new constr({ ...def, options: def.options.slice(0, 1) });
    expect(z.parse(Card, card(1))).toEqual(card("shipped"));
    expect(takes(Card, { type: "cash" })).toBe(false);
  });

  test("a union of scalars gives what core gives", () => {
    const Kind = defineEnum({ card: 1, cash: 2 }, { normalize: loose });
    const U = defineUnion(Payment.variants, { tags: Kind });
    for (const input of [{ ...card("1"), extra: 1 }, { type: 2 }, { type: " CASH" }, "cash"]) {
      expect(z.parse(unionOf(U), input)).toStrictEqual(U.parse(input));
    }
  });
});

test("the JSON Schema of .out is that of the outputs", () => {
  const Named = withOptions(S, { name: "Status" });
  for (const schema of [classic.enumOf(Named), classic.listOf(Named)]) {
    expect(z.toJSONSchema(schema.out, { io: "input" })).toEqual(z.toJSONSchema(schema));
  }
});

test("a union's fields follow the exporter's option for what has no JSON Schema", () => {
  const schema = classic.unionOf(defineUnion({ sent: { at: z.date() } }));
  expect(() => z.toJSONSchema(schema)).toThrow('field "at" of "sent"');
  expect(z.toJSONSchema(schema, { unrepresentable: "any" }).oneOf[0].properties.at).toEqual({});
});

describe("zod's enum methods", () => {
  const schema = classic.enumOf(withOptions(S, { normalize: loose }));

  test("enum holds the names", () => {
    expect(classic.enumOf(Values).enum).toEqual({ pending: "pending", shipped: "shipped" });
  });

  test("extract and exclude keep casting", () => {
    for (const subset of [schema.extract(["shipped"]), schema.describe("A").exclude(["pending"])]) {
      expect([1, " SHIPPED", 0].map((input) => subset.safeParse(input).data)).toEqual([
        "shipped",
        "shipped",
        undefined,
      ]);
      expect([subset.options, subset.encode("shipped")]).toEqual([["shipped"], 1]);
    }
  });

  test("a native enum has z.enum's, and picks by key", () => {
    const ours = classic.enumOf(Level, "No");
    expect([ours.enum, ours.options]).toEqual([Level, [0, 1]]);
    for (const subset of [ours.extract(["High"]), ours.exclude(["Low"])]) {
      expect([subset.enum, subset.parse("1")]).toEqual([{ High: 1 }, 1]);
      expect(subset.safeParse(0).error.issues[0].message).toBe("No");
    }
    expect(ours.extract(["High"], "Late").safeParse(0).error.issues[0].message).toBe("Late");
    expect(classic.plainOf([1, "1", 2]).options).toEqual([1, "1", 2]);
  });

  test("they take a message, and refuse an unknown name", () => {
    expect(schema.extract(["shipped"], "Too early").safeParse(0).error.issues[0].message).toBe(
      "Too early",
    );
    expect(() => schema.exclude(["lost"])).toThrow('"lost"');
  });
});
