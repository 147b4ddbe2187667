// Tests unions with core alone. tests/conformance/union-of.test.ts parses them through every
// adapter.
import {
  defineEnum,
  defineUnion,
  EnumError,
  extend,
  lazy,
  match,
  omit,
  pick,
  toJsonSchema,
  withOptions,
} from "@polyenum/core";
import Ajv from "ajv/dist/2020.js";
import * as t from "io-ts";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";

const Priority = defineEnum({ low: 0, high: 1 });
const Kind = defineEnum({ ping: 1, alert: 2, forward: 5 });
const Message = defineUnion(
  {
    ping: {},
    alert: { priority: Priority, text: z.string().optional() },
    forward: { message: lazy(() => Message) },
  },
  { tags: Kind },
);
const alert = { type: "alert", priority: "high" };

test.each([
  [{}, {}, "at least one variant"],
  [{ a: { type: Priority } }, {}, 'field "type" of "a" is named like the tag'],
  [{ a: { kind: Priority } }, { tag: "kind" }, "is named like the tag"],
  [{ ping: {}, pong: {} }, { tags: Kind }, 'only one has "pong", "alert", "forward"'],
  [{ a: { n: t.number } }, {}, "wrap an io-ts or TypeBox schema in standard()"],
  [{ a: { n: undefined } }, {}, 'field "n" of "a" is no Standard Schema'],
  [{ a: z.object({}) }, {}, '"a" needs an object of fields'],
  [{ a: { n: v.objectAsync({}) } }, {}, 'field "n" of "a" is asynchronous'],
  [{ a: { ["__proto__"]: Priority } }, {}, "would set a prototype"],
  [{ a: {} }, { tag: "__proto__" }, "cannot be the tag's key"],
])("a bad definition throws at once (%#)", (variants, options, problem) => {
  expect(() => defineUnion(variants, options)).toThrow(problem);
});

describe("is", () => {
  test("checks and never casts", () => {
    const others = [
      { type: 2, priority: "high" },
      { type: "alert", priority: 1 },
      "ping",
      null,
      { type: "forward", message: "ping" },
    ];
    expect([alert, ...others].filter(Message.is)).toEqual([alert]);
    expect([Message.is(alert, "alert"), Message.is(alert, "ping")]).toEqual([true, false]);
  });

  test("refuses what a field's validator would have to change", () => {
    const Row = defineUnion({
      row: { at: z.coerce.date(), list: z.array(z.object({ n: z.coerce.number() })) },
    });
    const row = { type: "row", at: new Date(0), list: [{ n: 1, extra: 1 }] };
    expect(
      [row, { ...row, at: "2020-01-01" }, { ...row, list: [{ n: "1" }] }].map((x) => Row.is(x)),
    ).toEqual([true, false, false]);
  });
});

describe("dump and load", () => {
  test("the stored layout is an object with the tag's value and the fields", () => {
    expect(JSON.stringify(Message.dump({ type: "forward", message: alert }))).toBe(
      '{"type":5,"message":{"type":2,"priority":1}}',
    );
    expect(Message.dump({ type: "ping" })).toEqual({ type: 1 });
  });

  test("load takes only values, and checks payloads", () => {
    expect(Message.load({ type: "2", priority: 1n })).toStrictEqual(alert);
    for (const stored of [
      alert,
      { type: 2, priority: "high" },
      { type: 2, priority: 1, text: 5 },
      2,
    ]) {
      expect(() => Message.load(stored)).toThrow(EnumError);
    }
  });

  test("dump refuses what load would", () => {
    const cycle = { type: "forward" };
    cycle.message = cycle;
    expect(() => Message.dump({ ...alert, text: 5 })).toThrow("(at text)");
    expect(() => Message.dump(cycle)).toThrow("cyclic");
    expect(() => Message.dump({ type: "nope" })).toThrow('"nope"');
  });

  test("they and the constructors work with names, whatever accept says", () => {
    const [tags, priority] = [pick(Kind, ["alert"]), Priority].map((E) =>
      withOptions(E, { accept: "value" }),
    );
    const Strict = defineUnion({ alert: { priority } }, { tags });
    expect(Strict.load(Strict.dump(Strict.of.alert({ priority: "high" })))).toEqual(alert);
    expect(Strict.safeParse(alert).success).toBe(false);
  });
});

test("a constructor takes its own tag, and no other", () => {
  expect(Message.of.alert(alert)).toEqual(alert);
  expect(() => Message.of.alert({ ...alert, type: "ping" })).toThrow('Unknown field "type"');
});

test("names that objects also have are ordinary variants and fields", () => {
  const Odd = defineUnion({ constructor: { toString: z.string().optional() }, ["__proto__"]: {} });
  expect(Object.entries(Odd.parse({ type: "constructor" }))).toEqual([["type", "constructor"]]);
  expect(Odd.parse("__proto__").type).toBe("__proto__");
});

test("a field that throws leaves no depth behind", () => {
  const Fragile = defineUnion({ a: { n: () => JSON.parse("") } });
  for (let count = 0; count < 201; count++)
    expect(() => Fragile.parse({ type: "a" })).toThrow(SyntaxError);
  expect(Message.parse("ping")).toEqual({ type: "ping" });
});

test("match passes the variant to its case", () => {
  expect(
    match(Message, alert, { ping: () => "", alert: ({ priority }) => priority, forward: () => "" }),
  ).toBe("high");
  expect(match(Message, alert, { ping: () => "" }, ({ type }) => type)).toBe("alert");
});

test("derived unions keep their stored tags", () => {
  expect(pick(Message, ["alert"]).tags.values).toEqual([2]);
  expect(omit(Message, ["alert"]).safeParse(alert).issues).toMatchObject([
    { expected: ["ping", "forward"] },
  ]);
  const Wider = extend(Message, { bye: {}, alert: { text: z.string() } });
  expect(Wider.dump(Wider.of.bye())).toEqual({ type: 6 });
  expect(Wider.safeParse(alert).issues).toMatchObject([{ path: ["text"] }]);
  expect(Wider.parse({ ...alert, text: "" }).priority).toBe("high");
  expect(extend(Message, { bye: {} }, { tags: extend(Kind, { bye: 9 }) }).tags.dump("bye")).toBe(9);
});

describe("JSON Schema", () => {
  test("is a oneOf of the fields' own schemas, with $ref for recursion", () => {
    const variant = (name, properties, required) => ({
      type: "object",
      properties: { type: { type: "string", enum: [name] }, ...properties },
      required: ["type", ...required],
    });
    expect(toJsonSchema(Message, { io: "output" })).toEqual({
      oneOf: [
        variant("ping", {}, []),
        variant(
          "alert",
          { priority: { type: "string", enum: ["low", "high"] }, text: { type: "string" } },
          ["priority"],
        ),
        variant("forward", { message: { $ref: "#" } }, ["message"]),
      ],
    });
  });

  test("keeps the references of nested unions and of fields apart", () => {
    const Comment = z.object({
      get replies() {
        return z.array(Comment);
      },
    });
    const Envelope = defineUnion({ sealed: { message: Message, comment: Comment } });
    const check = new Ajv({ strict: true }).compile(toJsonSchema(Envelope, { io: "input" }));
    const good = {
      type: "sealed",
      message: { type: 5, message: "ping" },
      comment: { replies: [{ replies: [] }] },
    };
    const inputs = [
      good,
      { ...good, message: { type: 5, message: good } },
      { ...good, comment: { replies: [good] } },
    ];
    expect(inputs.map((input) => check(input))).toEqual([true, false, false]);
  });

  test.each([[(x) => x === 1], [v.string()], [z.date()]])(
    "names a field that has none (%#)",
    (field) => {
      expect(() => toJsonSchema(defineUnion({ a: { b: field } }), { io: "input" })).toThrow(
        'field "b" of "a" has no JSON Schema',
      );
    },
  );

  test("refuses a generic union that never closes", () => {
    const List = (item) => defineUnion({ end: {}, more: { item, rest: lazy(() => List(item)) } });
    expect(() => toJsonSchema(List(Priority), { io: "input" })).toThrow(
      "a new union at each level",
    );
  });
});
