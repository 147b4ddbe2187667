// Runs TypeBox 0.34's functions on polyenum schemas, and compares them with plain TypeBox schemas.
import { defineEnum, defineUnion, lazy, loose, toJsonSchema, withOptions } from "@polyenum/core";
import {
  enumOf,
  issuesOf,
  listOf,
  openApiOf,
  openOf,
  optionalOf,
  plainOf,
  recordOf,
  standard,
  tagOf,
  unionOf,
} from "@polyenum/typebox";
import { Validator } from "@seriousme/openapi-schema-validator";
import { CloneType, Type } from "@sinclair/typebox";
import { TypeCompiler } from "@sinclair/typebox/compiler";
import { Value } from "@sinclair/typebox/value";
import Fastify from "fastify";
import { describe, expect, test } from "vitest";

const S = defineEnum({ pending: 0, shipped: 1 });
const Names = withOptions(S, { encodeAs: "name" });
const jsonOf = (schema) => JSON.parse(JSON.stringify(schema));

function attempt(run, schema, input) {
  try {
    return run(schema, structuredClone(input));
  } catch {
    return "refused";
  }
}

describe("the schemas inside a record or a union", () => {
  const fields = { age: Type.Number(), role: Type.String({ default: "guest" }) };
  const users = [
    { age: 1, role: "admin", password: "x" },
    { age: 1, password: "x" },
    { age: "1", password: "x" },
    { age: "x", role: "admin" },
  ];

  describe.each([
    ["an open object", Type.Object(fields)],
    ["a closed object", Type.Object(fields, { additionalProperties: false })],
  ])("%s", (_title, User) => {
    const union = unionOf(defineUnion({ a: { user: standard(User) }, b: {} }));
    const object = Type.Object({ type: Type.Literal("a"), user: User });

    test.each(["Parse", "Decode", "Encode"])("goes through Value.%s as in Type.Object", (name) => {
      for (const user of users) {
        const record = { pending: user, shipped: users[0] };
        expect(attempt(Value[name], recordOf(Names, User), record)).toEqual(
          attempt(Value[name], Type.Record(plainOf(S), User), record),
        );
        expect(attempt(Value[name], union, { type: "a", user })).toEqual(
          attempt(Value[name], object, { type: "a", user }),
        );
      }
    });
  });

  const User = Type.Object(fields);
  const guest = { age: 1, role: "guest" };

  test("Value.Parse cleans under any spelling, at any depth, and leaves its input alone", () => {
    const record = recordOf(withOptions(S, { normalize: loose }), User);
    const input = { 0: { ...users[1] }, SHIPPED: { ...users[2] } };
    expect(Value.Parse(record, input)).toEqual({ pending: guest, shipped: guest });
    expect(input).toEqual({ 0: users[1], SHIPPED: users[2] });

    const Chain = defineUnion({ end: {}, link: { user: standard(User), next: lazy(() => Chain) } });
    const link = (user, next) => ({ type: "link", user, next });
    expect(Value.Parse(unionOf(Chain), link(users[1], link(users[2], "end")))).toEqual(
      link(guest, link(guest, { type: "end" })),
    );
  });

  test("Value.Clean reaches them", () => {
    const user = () => ({ ...guest, password: "x" });
    expect(Value.Clean(recordOf(S, User), { 0: user(), 1: user() })).toEqual({
      0: guest,
      1: guest,
    });
    const union = unionOf(defineUnion({ a: { user: standard(User) } }));
    expect(Value.Clean(union, { type: "a", user: user(), password: "x" })).toEqual({
      type: "a",
      user: guest,
    });
  });

  test("a transform runs once each way", () => {
    const Cents = Type.Transform(Type.Number())
      .Decode((n) => n * 100)
      .Encode((n) => n / 100);
    const union = unionOf(defineUnion({ a: { price: standard(Type.Array(Cents)) } }));
    for (const [schema, wire, data] of [
      [recordOf(S, Cents), { 0: 1, 1: 2 }, { pending: 100, shipped: 200 }],
      [union, { type: "a", price: [1] }, { type: "a", price: [100] }],
    ]) {
      expect([Value.Parse(schema, wire), Value.Encode(schema, data)]).toEqual([data, wire]);
    }
  });

  test("a member may be missing if its value is optional or has a default", () => {
    expect(Value.Parse(recordOf(S, Type.Number({ default: 5 })), { 0: 1 })).toEqual({
      pending: 1,
      shipped: 5,
    });
    expect(Value.Parse(recordOf(S, Type.Optional(Type.Number())), {})).toStrictEqual({});
    expect(Value.Check(recordOf(S, Type.Number()), { 0: 1 })).toBe(false);
  });
});

describe("references in a record", () => {
  const Order = Type.Object({ status: enumOf(S) }, { $id: "Order" });
  const record = recordOf(S, Type.Ref("Order"));
  const wire = { 0: { status: 1 }, 1: { status: 0 } };
  const data = { pending: { status: "shipped" }, shipped: { status: "pending" } };

  test("are followed each way", () => {
    expect(Value.Decode(record, [Order], wire)).toEqual(data);
    expect(TypeCompiler.Compile(record, [Order]).Decode(wire)).toEqual(data);
    expect(Value.Parse(record, [Order], { ...wire, 0: { status: 1, password: "x" } })).toEqual(
      data,
    );
    expect(Value.Encode(record, [Order], data)).toEqual(wire);
    expect(Value.Decode(Type.Module({ Order, record }).Import("record"), wire)).toEqual(data);
  });

  test("refuse bad keys and values, at their paths", () => {
    const issues = (input) => issuesOf(Value.Errors(record, [Order], input), input);
    expect(issues({ ...wire, 1: { status: 7 } })).toMatchObject([
      { code: "invalid_member", path: ["1", "status"] },
    ]);
    expect(issues({ ...wire, junk: wire[0] })).toMatchObject([{ path: ["junk"] }]);
    expect(issues({ 0: wire[0] })).toMatchObject([{ path: ["shipped"] }]);
  });

  test("may lead back to the record", () => {
    const Tree = Type.Recursive((This) =>
      Type.Object({ next: recordOf(S, This, { partial: true }) }),
    );
    expect(Value.Parse(Tree, { next: { 1: { next: { 0: { next: {} } } } } })).toEqual({
      next: { shipped: { next: { pending: { next: {} } } } },
    });
    expect(Value.Check(Tree, { next: { 1: { next: 1 } } })).toBe(false);
  });
});

test.each([S, defineEnum(["a.b", "c|d", "true", "7", "é"])])(
  "Type.Record over enumOf has the plain enum's keys (%#)",
  (E) => {
    const keys = (key) => Type.Record(key, Type.Number()).required.toSorted();
    expect(keys(enumOf(E))).toEqual(keys(plainOf(E)));
  },
);

describe("Value.Create and Value.Cast", () => {
  const Event = defineUnion({ moved: { to: S, n: standard(Type.Number()) }, lost: {} });

  test.each([
    ["enumOf", enumOf(S), "pending"],
    ["enumOf, for values alone", enumOf(withOptions(S, { accept: "value" })), 0],
    ["tagOf", tagOf(S, "shipped"), "shipped"],
    ["optionalOf", optionalOf(S), "pending"],
    ["openOf", openOf(S), "pending"],
    ["listOf", listOf(S), []],
    ["recordOf", recordOf(S, Type.Number()), { pending: 0, shipped: 0 }],
    ["unionOf", unionOf(Event), { type: "moved", to: "pending", n: 0 }],
  ])("give input that %s takes", (_title, schema, created) => {
    expect([Value.Create(schema), Value.Cast(schema, true)]).toEqual([created, created]);
    expect(Value.Check(schema, created)).toBe(true);
  });

  test("Value.Cast keeps what is good", () => {
    expect(Value.Cast(enumOf(S), 1)).toBe(1);
    expect(Value.Cast(recordOf(S, Type.Number()), { shipped: 2 })).toEqual({
      pending: 0,
      shipped: 2,
    });
    expect(Value.Cast(unionOf(Event), { type: "moved", to: 1 })).toEqual({
      type: "moved",
      to: 1,
      n: 0,
    });
  });

  test("a missing key never gets what Value.Create would give", () => {
    const schema = Type.Object({ a: enumOf(S), b: unionOf(Event), c: recordOf(S, Type.Number()) });
    expect(Value.Default(schema, {})).toStrictEqual({});
  });
});

test("Type.Intersect refuses unionOf, and takes a union of objects with tagOf", () => {
  const id = Type.Object({ id: Type.Number() });
  expect(() => Type.Intersect([id, unionOf(defineUnion({ a: {} }))])).toThrow(
    "Cannot intersect transform types",
  );
  const variants = S.names.map((name) => Type.Composite([id, Type.Object({ s: tagOf(S, name) })]));
  expect(Value.Parse(Type.Union(variants), { id: 1, s: 1 })).toEqual({ id: 1, s: "shipped" });
});

test("a PATCH leaves a list alone in Value.Decode, and in Value.Parse once it has no default", () => {
  const patch = (tags) => Type.Partial(Type.Object({ tags }));
  expect(Value.Decode(patch(listOf(S)), {})).toStrictEqual({});
  const schema = patch({ ...listOf(S), default: undefined });
  expect(Value.Parse(schema, {})).toStrictEqual({});
  expect(Value.Parse(schema, { tags: "" })).toStrictEqual({ tags: [] });
});

test("a copy keeps its JSON, and casts", () => {
  for (const schema of [enumOf(S), listOf(S), openOf(S), recordOf(S, enumOf(S))])
    expect(jsonOf(CloneType(schema))).toEqual(jsonOf(schema));
  expect(Value.Parse(CloneType(listOf(S)), "1")).toEqual(["shipped"]);
});

test.each([
  ["as they are", (schema) => schema],
  ["cloned", CloneType],
])("Fastify's Ajv and serializer read only the keywords of schemas %s", async (_title, copy) => {
  const Order = Type.Object({ status: enumOf(S) }, { $id: "Order" });
  const body = copy(Type.Object({ one: enumOf(S), record: recordOf(S, Order) }));
  const app = Fastify();
  app.post("/", { schema: { body, response: { 200: body } } }, (request) => request.body);
  const payload = { one: 0, record: { 0: { status: 1 }, 1: { status: "0" } } };
  expect((await app.inject({ method: "POST", url: "/", payload })).json()).toEqual(payload);
});

describe.each([
  ["name", { type: "string", enum: ["pending", "shipped"] }],
  ["value", { type: "integer", enum: [0, 1] }],
])("describeAs %s", (describeAs, flat) => {
  const E = withOptions(S, { describeAs });
  const body = Type.Object({
    one: enumOf(E),
    maybe: optionalOf(E),
    list: listOf(E),
    record: recordOf(E, enumOf(E), { partial: true }),
    union: unionOf(defineUnion({ a: { e: E, f: standard(enumOf(E)) } })),
  });

  test("JSON shows one spelling a member, with a type", () => {
    expect(jsonOf(body).properties).toMatchObject({
      one: flat,
      maybe: flat,
      list: { type: "array", items: flat },
      record: { properties: { [flat.enum[0]]: flat } },
      union: { anyOf: [{ properties: { e: flat, f: flat } }] },
    });
    const copy = jsonOf(Type.Optional(enumOf(E)));
    expect(copy).toEqual(describeAs === "name" ? flat : { enum: flat.enum, anyOf: [flat] });
  });

  test("neither Ajv nor TypeBox makes a blank a member", async () => {
    const app = Fastify();
    app.post("/", { schema: { body } }, (request) => Value.Decode(body, request.body));
    const post = (payload) => app.inject({ method: "POST", url: "/", payload });
    const good = { one: 1, record: {}, union: { type: "a", e: 1, f: "shipped" } };
    expect((await post(good)).json()).toMatchObject({ one: "shipped" });
    for (const blank of [null, "", " ", false]) {
      for (const bad of [
        { one: blank },
        { maybe: blank },
        { list: [blank] },
        { record: { 1: blank } },
        { union: { ...good.union, e: blank } },
        { union: { ...good.union, f: blank } },
      ]) {
        const input = { ...good, ...bad };
        const response = await post(input);
        const outputs = [
          response.statusCode === 200 && response.body,
          attempt(Value.Parse, body, input),
        ];
        expect(JSON.stringify(outputs)).not.toContain("pending");
      }
    }
  });
});

describe("a union's TypeBox fields, for OpenAPI 3.0", () => {
  const unionWith = (schema) => defineUnion({ a: { field: standard(schema) } });
  const describeAs30 = (schema) =>
    toJsonSchema(unionWith(schema), { io: "input", target: "openapi-3.0" });

  test("are valid", async () => {
    const Event = describeAs30(
      Type.Object({
        const: Type.Literal("x"),
        maybe: Type.Union([Type.String(), Type.Null()]),
        price: Type.Number({ exclusiveMinimum: 0, exclusiveMaximum: 9, maximum: 5 }),
        map: Type.Record(Type.String(), Type.Literal(1)),
        list: listOf(S),
      }),
    );
    const document = {
      openapi: "3.0.3",
      info: { title: "", version: "" },
      paths: {},
      components: { schemas: { Event } },
    };
    expect(await new Validator().validate(document)).toEqual({ valid: true });
    expect(Event.oneOf[0].properties.field.properties).toMatchObject({
      const: { enum: ["x"] },
      maybe: { anyOf: [{ type: "string" }, { nullable: true, enum: [null] }] },
      price: { minimum: 0, exclusiveMinimum: true, maximum: 5 },
      map: { additionalProperties: { enum: [1] } },
    });
  });

  test.each([Type.Tuple([Type.String()]), Type.Date(), Type.Record(Type.Number(), Type.String())])(
    "throw for what it cannot say (%#)",
    (schema) => expect(() => describeAs30(schema)).toThrow("OpenAPI 3.0 cannot describe"),
  );

  test("openApiOf leaves them to the generator, which knows the version", () => {
    const { oneOf } = openApiOf({ body: unionOf(unionWith(Type.Null())) }).body;
    expect(oneOf[0].properties.field).toEqual({ type: "null" });
  });
});
