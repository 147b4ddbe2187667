// Tests the behaviour that is specific to zod 3, by comparing polyenum's schemas with zod's plain
// enums.
import { defineEnum, defineUnion, fromNative, withOptions } from "@polyenum/core";
import * as api from "@polyenum/zod/v3";
import { describe, expect, test } from "vitest";
import * as z from "zod/v3";
import { Status } from "../../../../tests/support/tables.ts";

const { enumOf, flagsOf, issuesOf, listOf, nullableOf, optionalOf, recordOf, tagOf, unionOf } = api;

const Text = { DRAFT: "draft", LIVE: "live" };
const Level = { 0: "Low", 1: "High", Low: 0, High: 1 };
const resultOf = ({ data, error }) => ({ data, issues: error?.issues });
const messagesOf = (schema, ...given) =>
  schema.safeParse(...given).error.issues.map(({ message }) => message);
const errorMap = (issue, { data, defaultError }) => ({
  message: `${issue.code} at ${issue.path} for ${data}: ${defaultError}`,
});

describe.each([
  ["a string enum", Text, z.nativeEnum],
  ["a numeric enum", Level, z.nativeEnum],
  ["zod's own constants", z.ZodIssueCode, z.nativeEnum],
  ["a list", ["draft", "live"], z.enum],
])("in place of the plain enum of %s", (_title, X, plain) => {
  const inputs = [...Object.values(X), "DRAFT", "", 7, 1.5, Number.NaN, null, undefined, true, []];

  test.each([
    undefined,
    { message: "Pick one" },
    { required_error: "Needed", invalid_type_error: "Wrong type" },
    { errorMap },
    { description: "Where it is" },
  ])("it gives the same results with %o", (params) => {
    const wraps = [(s) => s, (s) => s.describe("A copy"), (s) => s.nullish(), (s) => s.catch("x")];
    for (const wrap of wraps) {
      const [ours, own] = [enumOf, plain].map((make) => z.object({ s: wrap(make(X, params)) }));
      expect(ours.shape.s.description).toBe(own.shape.s.description);
      for (const s of inputs) {
        for (const call of [undefined, { errorMap }]) {
          expect(resultOf(ours.safeParse({ s }, call))).toEqual(
            resultOf(own.safeParse({ s }, call)),
          );
        }
      }
    }
  });

  test("it has the same class and properties", () => {
    const [ours, own] = [enumOf(X), plain(X)];
    const seen = (s) => [s.constructor.name, s._def.values, s.enum, s.options, s.Enum, s.Values];
    expect(ours).toBeInstanceOf(own.constructor);
    expect(seen(ours)).toEqual(seen(own));
  });
});

test("a schema's own wording outranks the enum's message", () => {
  const schema = enumOf(withOptions(Status, { message: "No" }), { required_error: "Needed" });
  expect([undefined, "x"].flatMap((input) => messagesOf(schema, input))).toEqual(["Needed", "No"]);
});

test("a list's extract and exclude are those of z.enum", () => {
  const subsets = (make) => {
    const whole = make(["a", "b", "c"], { message: "Pick one", description: "Letters" });
    return [
      whole.extract(["c", "a"]),
      whole.exclude(["a"]),
      make(["a", "b"]).extract(["a"], { message: "Only a" }),
      whole.exclude(["c"], { errorMap }),
    ].map((s) => [s._def.typeName, s.options, s.description, messagesOf(s, "x")]);
  };
  expect(subsets(enumOf)).toEqual(subsets(z.enum));
});

test("a subset of a list with numbers keeps casting", () => {
  const results = (schema) => ["1", "2"].map((input) => schema.safeParse(input).data);
  expect(results(enumOf([1, 2]).extract([1]))).toEqual([1, undefined]);
  expect(results(enumOf([1, 2]).exclude([1]))).toEqual([undefined, 2]);
});

test("a defined enum's extract and exclude keep casting", () => {
  const results = (schema) => ["0", "1"].map((input) => schema.safeParse(input).data);
  expect(results(enumOf(Status).describe("A copy").extract(["shipped"]))).toEqual([
    undefined,
    "shipped",
  ]);
  expect(results(enumOf(Status, { output: "value" }).exclude([1]))).toEqual([0, undefined]);
  const Twice = fromNative({ Low: 0, Default: 0, High: 1 });
  expect(results(enumOf(Twice).extract(["Low"]))).toEqual(["Low", undefined]);
});

describe("an object's copies", () => {
  const Form = z.object({
    one: enumOf(Status),
    optional: optionalOf(Status, { default: "pending" }),
    nullable: nullableOf(Status),
    list: listOf(Status),
    some: listOf(Status, { optional: true }),
    flags: flagsOf({ A: 1, B: 2 }),
  });
  const input = { one: "1", optional: 1, nullable: "0", list: ["1"], some: [0], flags: "3" };

  test.each(["partial", "deepPartial", "required", "strict"])("%s keeps casting", (copy) => {
    expect(Form[copy]().parse(input)).toEqual(Form.parse(input));
  });

  test.each(["partial", "deepPartial"])("%s adds no key", (copy) => {
    expect(Form[copy]().parse({})).toStrictEqual({});
  });

  test("required asks for the keys that could be missing", () => {
    const { error } = Form.required().safeParse({ one: 1, flags: 0 });
    expect(error.flatten().fieldErrors).toEqual({ nullable: ["Required"], some: ["Required"] });
  });
});

test("tagOf discriminates by a native enum's numbers and their decimal strings", () => {
  const Event = z.discriminatedUnion("type", [
    z.object({ type: tagOf(Level, 0) }),
    z.object({ type: tagOf(Level, 1).describe("A copy"), why: z.string() }),
  ]);
  expect([Event.parse({ type: 0 }), Event.parse({ type: "1", why: "" })]).toEqual([
    { type: 0 },
    { type: 1, why: "" },
  ]);
  expect(Event.safeParse({ type: "High" }).error.issues).toMatchObject([
    { code: "invalid_union_discriminator", path: ["type"] },
  ]);
});

describe("an asynchronous parse", () => {
  const slow = z.number().refine(async (n) => n > 0, "Too small");
  const Form = z.object({
    one: enumOf(Status).refine(async (name) => name === "shipped"),
    list: listOf(Status),
    record: recordOf(Status, slow),
    union: unionOf(defineUnion({ a: { box: z.object({ s: enumOf(Status) }) } })),
  });
  const input = { one: 1, list: 0, record: { 0: 1, 1: 2 }, union: { type: "a", box: { s: 1 } } };

  test("casts", async () => {
    expect(await Form.parseAsync(input)).toEqual({
      one: "shipped",
      list: ["pending"],
      record: { pending: 1, shipped: 2 },
      union: { type: "a", box: { s: "shipped" } },
    });
  });

  test("refuses", async () => {
    const bad = { ...input, one: "x", record: { 0: 1, 1: -1 } };
    expect(issuesOf(await Form.safeParseAsync(bad), bad)).toMatchObject([
      { code: "invalid_member", path: ["one"] },
      { path: ["record", "1"], message: "Too small" },
    ]);
  });

  test("names a union's field that would have to wait", async () => {
    const schema = unionOf(defineUnion({ a: { n: slow } }));
    await expect(schema.parseAsync({ type: "a", n: 1 })).rejects.toThrow(
      'field "n" of "a" is asynchronous',
    );
  });
});

test("a parse's error map reaches every part", () => {
  const schema = z.object({
    list: listOf(Status, { max: 1 }),
    record: recordOf(defineEnum(["a"]), z.number()),
    union: unionOf(defineUnion({ a: { n: z.number(), s: Status } })),
  });
  const input = { list: [0, 1], record: { a: "x" }, union: { type: "a", n: "x", s: "x" } };
  expect(messagesOf(schema, input, { errorMap: ({ code }) => ({ message: code }) })).toEqual([
    "too_big",
    "invalid_type",
    "invalid_type",
    "invalid_enum_value",
  ]);
});

test("a union inside a union's field has whole paths in its branches", () => {
  const either = z.union([enumOf(Status), z.boolean()]);
  const input = [{ type: "a", either: "x" }];
  const [ours, own] = [unionOf(defineUnion({ a: { either } })), z.object({ either })].map((s) =>
    s.array().safeParse(input),
  );
  expect(ours.error.format()).toEqual(own.error.format());
  expect(issuesOf(ours, input)).toMatchObject([{ code: "invalid_member", path: [0, "either"] }]);
});

test("recordOf fills in or leaves out a member whose value may be missing", () => {
  expect(recordOf(Status, z.number().default(5)).parse({ 0: 1 })).toEqual({
    pending: 1,
    shipped: 5,
  });
  expect(recordOf(Status, z.number().optional()).parse({})).toStrictEqual({});
});

test("recordOf says that it needs a zod 3 schema", () => {
  expect(() => recordOf(Status, Status)).toThrow('"zod/v3"');
});
