// Tests that polyenum's schemas keep working when valibot's functions inspect, copy or wrap them.
import { defineEnum, defineUnion, lazy, withOptions } from "@polyenum/core";
import {
  enumOf,
  flagsOf,
  issuesOf,
  listOf,
  nullableOf,
  openOf,
  optionalOf,
  plainOf,
  recordOf,
  tagOf,
  unionOf,
} from "@polyenum/valibot";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";

const S = defineEnum({ pending: 0, shipped: 1 });
const ByValue = withOptions(S, { accept: "value" });
const Shape = defineUnion(
  { pending: {}, shipped: { status: S, box: v.object({ a: v.string(), b: v.number() }) } },
  { tags: S },
);
const messages = (schema, input) =>
  v.safeParse(schema, input).issues?.map((issue) => issue.message);

describe("each schema is valibot's own, with real children", () => {
  const picklist = { type: "picklist", reference: v.picklist, options: S.names };

  test.each([
    ["enumOf", enumOf(S), picklist],
    ["plainOf", plainOf(S, { output: "value" }), { ...picklist, options: [0, 1] }],
    ["tagOf", tagOf(S, "shipped"), { ...picklist, options: ["shipped"] }],
    ["optionalOf", optionalOf(S), { type: "optional", wrapped: picklist }],
    ["listOf", v.unwrap(listOf(S)), { type: "array", reference: v.array, item: picklist }],
    [
      "openOf",
      openOf(S),
      { type: "union", options: [picklist, { type: "string" }, { type: "number" }] },
    ],
    [
      "recordOf",
      recordOf(S, enumOf(S)),
      { type: "strict_object", entries: { pending: picklist, shipped: picklist } },
    ],
    [
      "unionOf",
      unionOf(Shape),
      {
        type: "variant",
        key: "type",
        options: [{ type: "object" }, { entries: { status: picklist } }],
      },
    ],
  ])("%s", (_name, schema, shape) => expect(schema).toMatchObject(shape));

  test("describeAs changes what tools read, and neither casting nor errors", () => {
    const E = withOptions(S, { describeAs: "value" });
    expect(enumOf(E).options).toEqual([0, 1]);
    expect(Object.keys(recordOf(E, v.number()).entries)).toEqual(["0", "1"]);
    expect(v.parse(enumOf(E), "shipped")).toBe("shipped");
    expect(messages(enumOf(E), "x")).toEqual(messages(enumOf(S), "x"));
  });

  test("a recursive union leads back to itself", () => {
    const Tree = defineUnion({ leaf: {}, node: { next: lazy(() => Tree) } });
    const schema = unionOf(Tree);
    expect(schema.options[1].entries.next.getter()).toBe(schema);
  });

  test("Standard Schema's validate casts", () => {
    expect(listOf(S).wrapped["~standard"].validate("1").value).toEqual(["shipped"]);
    expect(unionOf(Shape)["~standard"].validate(0).value).toEqual({ type: "pending" });
  });
});

test.each([
  ["optionalOf", optionalOf(S), v.optional(plainOf(S))],
  ["listOf", listOf(S), v.optional(v.array(plainOf(S)))],
  ["openOf", openOf(S), v.union([plainOf(S), v.string(), v.number()])],
  ["recordOf", recordOf(S, v.number()), v.record(plainOf(S), v.number())],
  ["unionOf", unionOf(Shape), v.variant("type", [v.object({ type: plainOf(S) })])],
])("a union's message names %s as it names the plain schema", (_name, ours, plain) => {
  expect(messages(v.union([ours, v.date()]), true)).toEqual(
    messages(v.union([plain, v.date()]), true),
  );
});

describe("a missing key", () => {
  const Order = v.object({ tags: listOf(S), status: optionalOf(S, { default: "shipped" }) });

  test("gets its default in v.object and v.getDefaults", () => {
    expect(v.parse(Order, {})).toStrictEqual({ tags: [], status: "shipped" });
    expect(v.getDefaults(Order)).toStrictEqual({ tags: [], status: "shipped" });
  });

  test("stays missing in v.partial, where a blank still clears", () => {
    expect(v.parse(v.partial(Order), {})).toStrictEqual({});
    expect(v.parse(v.partial(Order), { tags: "" })).toStrictEqual({ tags: [] });
  });

  test("is refused by v.required", () => {
    expect(messages(v.required(Order), {})).toHaveLength(2);
  });

  test.each([
    ["optional", v.optional(v.number()), {}],
    ["optional with a default", v.optional(v.number(), 7), { shipped: 7 }],
    ["nullish with a default", v.nullish(v.number(), 7), { shipped: 7 }],
    ["exactOptional", v.exactOptional(v.number()), {}],
    ["exactOptional with a default", v.exactOptional(v.number(), 7), { shipped: 7 }],
    ["a fallback", v.fallback(v.number(), 7), { shipped: 7 }],
  ])("is to recordOf what it is to v.object, when the value is %s", (_title, value, rest) => {
    const expected = { pending: 1, ...rest };
    expect(v.parse(v.object({ pending: value, shipped: value }), { pending: 1 })).toStrictEqual(
      expected,
    );
    expect(v.parse(recordOf(S, value), { 0: 1 })).toStrictEqual(expected);
    expect(v.parse(recordOf(S, value, { partial: true }), { 0: 1 })).toStrictEqual({ pending: 1 });
  });
});

describe("a check after a refused value", () => {
  function seenBy(schema, paths, input) {
    const seen = [];
    const see = (value) => seen.push(value) > 0;
    v.safeParse(v.pipe(schema, v.partialCheck(paths, see), v.check(see)), input);
    return seen;
  }
  const Notes = recordOf(S, v.pipe(v.string(), v.trim(), v.minLength(2)));

  test("gets a record's good values under their names", () => {
    expect(seenBy(Notes, [["pending"]], { 0: " ok ", 1: 5 })).toMatchObject([{ pending: "ok" }]);
  });

  test("does not run for the refused part", () => {
    expect(seenBy(Notes, [["shipped"]], { 0: "ok", shipped: 5 })).toEqual([]);
    expect(seenBy(Notes, [["shipped"]], "junk")).toEqual([]);
  });

  test("gets a union's tag and good fields as outputs", () => {
    const input = { type: 1, status: "0", box: { a: "a", b: "junk" } };
    expect(seenBy(unionOf(Shape), [["type"], ["status"], ["box", "a"]], input)).toMatchObject([
      { type: "shipped", status: "pending", box: { a: "a" } },
    ]);
  });

  test("gets the other fields of an object as outputs", () => {
    const schema = v.object({ tags: listOf(S), n: v.number() });
    expect(seenBy(schema, [["tags"]], { tags: 1, n: "" })).toMatchObject([{ tags: ["shipped"] }]);
  });
});

test("v.record casts enumOf's keys, and v.variant takes unionOf as an option", () => {
  expect(v.parse(v.record(enumOf(S), v.number()), { 1: 5 })).toEqual({ shipped: 5 });
  const Wider = v.variant("type", [unionOf(Shape), v.object({ type: v.literal("lost") })]);
  expect([0, "lost"].map((type) => v.parse(Wider, { type }).type)).toEqual(["pending", "lost"]);
});

describe("a copy with other children parses by them", () => {
  test.each([S, ByValue])("recordOf (%#)", (E) => {
    const record = recordOf(E, v.number());
    const [first, second] = Object.keys(record.entries);
    const copy = { ...record, entries: { [first]: v.number(), [second]: v.string() } };
    expect(v.parse(copy, { 0: 1, 1: "a" })).toEqual({ pending: 1, shipped: "a" });
    expect(v.safeParse(copy, { 0: 1, 1: 1 }).issues).toMatchObject([{ path: [{ key: "1" }] }]);
    expect(v.is(copy, { 0: 1, 1: "a", junk: 1 })).toBe(false);
  });

  test("unionOf, with bare tags and other validators' fields", () => {
    const U = defineUnion({
      a: {},
      b: { n: z.number().default(7), long: (text) => text.length > 1 },
      c: {},
    });
    const schema = unionOf(U);
    const copy = { ...schema, options: schema.options.slice(0, 2) };
    expect(v.parse(copy, "a")).toEqual({ type: "a" });
    expect(v.parse(copy, { type: "b", long: "ab" })).toEqual({ type: "b", n: 7, long: "ab" });
    const junk = ["b", "c", { type: "c" }, { type: "b" }, { type: "b", long: "a" }];
    expect(junk.filter((input) => v.is(copy, input))).toEqual([]);
  });
});

describe("native enums and the schemas for APIs", () => {
  const Level = { Low: 0, High: 1 };

  test("each is valibot's own, with real children", () => {
    const picklist = { type: "picklist", options: [0, 1] };
    expect(enumOf(Level)).toMatchObject(picklist);
    expect(nullableOf(Level)).toMatchObject({
      type: "optional",
      wrapped: { type: "nullable", wrapped: picklist },
    });
    expect(flagsOf(Level)).toMatchObject({
      type: "union",
      options: [picklist, { type: "array", item: picklist }],
    });
  });

  test.each(["Pick one", (issue) => `${issue.received} is not ${issue.expected}`])(
    "the second argument may be v.picklist's message (%#)",
    (message) => {
      const { issues } = v.safeParse(enumOf(Level, message), "x");
      expect(issues).toEqual(v.safeParse(v.picklist([0, 1], message), "x").issues);
      expect([issues[0].message]).toEqual(messages(v.enum(Level, message), "x"));
      expect(issuesOf(issues, "x")).toMatchObject([
        { code: "invalid_member", message: issues[0].message },
      ]);
    },
  );

  test("that message wins over the enum's own", () => {
    expect(messages(enumOf(withOptions(S, { message: "No" }), "Pick one"), "x")).toEqual([
      "Pick one",
    ]);
  });

  test("a native enum's member is a variant's tag", () => {
    const schema = v.variant("level", [
      v.object({ level: tagOf(Level, 0) }),
      v.object({ level: tagOf(Level, 1), why: v.string() }),
    ]);
    expect(v.parse(schema, { level: "0" })).toEqual({ level: 0 });
    expect(v.is(schema, { level: "1" })).toBe(false);
  });
});
