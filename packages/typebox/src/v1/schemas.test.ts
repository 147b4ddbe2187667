// Checks that the usual ways of using a TypeBox 1.x schema also work with polyenum schemas.
import { defineEnum, defineUnion, lazy, loose, omit, withOptions } from "@polyenum/core";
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
} from "@polyenum/typebox/v1";
import * as Type from "typebox";
import { Compile } from "typebox/compile";
import { Settings } from "typebox/system";
import * as Value from "typebox/value";
import { describe, expect, onTestFinished, test } from "vitest";

const S = defineEnum({ pending: 0, shipped: 1 });
const Loose = withOptions(S, { normalize: loose });
const Size = defineEnum({ small: "S", large: "L" });
const User = Type.Object({ name: Type.String(), role: Type.String({ default: "guest" }) });
const Event = defineUnion({ joined: { user: standard(User), status: S }, left: {} });

const steps = { ...Value };
const sent = () => ({ name: "Ann", password: "secret" });
const tidy = { name: "Ann", role: "guest" };
const json = (schema) => JSON.parse(JSON.stringify(schema));
const accepted = (schema, inputs) => inputs.filter((input) => Value.Check(schema, input));

describe("a spread", () => {
  test.each([
    ["listOf", listOf(S), [0, "shipped"], ["junk"]],
    ["a loose enum", enumOf(Loose), " SHIPPED ", "junk"],
    ["recordOf", recordOf(S, Type.Number()), { 0: 1, 1: 2 }, { 0: 1, 1: "junk" }],
    ["unionOf", unionOf(Event), "left", { type: "joined" }],
  ])("of %s checks and reports as the original", (_title, schema, good, bad) => {
    const spread = { ...schema, description: "A copy" };
    expect(accepted(spread, [good, bad])).toEqual([good]);
    expect([good, bad].map((input) => Compile(spread).Check(input))).toEqual([true, false]);
    const issues = (copy) => issuesOf(Value.Errors(copy, bad), bad);
    expect(issues(spread)).toEqual(issues(schema));
    expect(json(spread)).toMatchObject({ description: "A copy", allOf: [expect.any(Object)] });
    for (const copy of [json(spread), structuredClone(schema)]) {
      expect(Value.Check(copy, bad)).toBe(false);
    }
  });
});

test.each(["immutableTypes", "enumerableKind"])("schemas work under the setting %s", (setting) => {
  Settings.Set({ [setting]: true });
  onTestFinished(() => Settings.Reset());
  const schema = Type.Object({ l: listOf(Loose), r: recordOf(S, enumOf(S), { partial: true }) });
  const output = { l: ["shipped"], r: { pending: "shipped" } };
  expect(Compile(schema).Decode({ l: 1, r: { 0: 1 } })).toEqual(output);
  expect(Value.Check(schema, { l: 7, r: {} })).toBe(false);
});

describe("undeclared keys and defaults", () => {
  const Own = Type.Record(plainOf(S), User);
  const Ours = recordOf(withOptions(S, { encodeAs: "name" }), User);
  const record = () => ({ pending: sent(), shipped: sent() });

  test.each(["Decode", "Encode", "Clean", "Default"])("in recordOf, by %s", (step) => {
    expect(steps[step](Ours, record())).toEqual(steps[step](Own, record()));
  });

  test("in recordOf, by a corrective Parse", () => {
    Settings.Set({ correctiveParse: true });
    onTestFinished(() => Settings.Reset());
    expect(Value.Parse(Ours, record())).toEqual({ pending: tidy, shipped: tidy });
  });

  test.each([
    ["an object", User, (user) => user],
    ["a nullable object", Type.Union([User, Type.Null()]), (user) => user],
    ["an array", Type.Array(User), (user) => [user]],
    ["recordOf", recordOf(defineEnum(["a"]), User), (user) => ({ a: user })],
  ])("in a union's field that is %s", (_title, field, put) => {
    const schema = unionOf(defineUnion({ one: { field: standard(field) } }));
    const input = { type: "one", field: put(sent()), password: "secret" };
    const before = structuredClone(input);
    const output = { type: "one", field: put(tidy) };
    expect(Value.Decode(schema, input)).toEqual(output);
    expect(Compile(schema).Decode(input)).toEqual(output);
    expect(Value.Encode(schema, input)).toEqual(output);
    expect(Value.Check(schema, input)).toBe(true);
    expect(input).toEqual(before);
  });

  test("an instance in a union's field is cleaned in a copy", () => {
    class Account {
      #name = "Ann";
      password = "secret";
      get name() {
        return this.#name;
      }
    }
    const user = new Account();
    const encoded = Value.Encode(unionOf(Event), { type: "joined", status: "pending", user });
    expect([json(encoded.user), user.password]).toEqual([tidy, "secret"]);
  });

  test("a union's field that forbids undeclared keys refuses them", () => {
    const user = standard(Type.With(User, { additionalProperties: false }));
    const schema = unionOf(defineUnion({ one: { user } }));
    expect(Value.Check(schema, { type: "one", user: sent() })).toBe(false);
  });
});

describe("recordOf", () => {
  test("fills a missing member from its default, or leaves an optional one out", () => {
    const decode = (values) => Value.Decode(recordOf(S, values), { 0: 1 });
    expect(decode(Type.Number({ default: 5 }))).toEqual({ pending: 1, shipped: 5 });
    expect(decode(Type.Optional(Type.Number()))).toStrictEqual({ pending: 1 });
    expect(decode(listOf(S))).toEqual({ pending: ["shipped"], shipped: [] });
  });

  test("follows references", () => {
    const context = { Item: Type.Object({ size: enumOf(Size) }) };
    const schema = recordOf(S, Type.Ref("Item"), { partial: true });
    const output = { shipped: { size: "small" } };
    expect(Value.Decode(context, schema, { 1: { size: "S", password: 1 } })).toEqual(output);
    expect(Value.Encode(context, schema, output)).toEqual({ 1: { size: "S" } });
    const compiled = Compile(context, schema);
    expect(compiled.Decode({ 1: { size: "S" } })).toEqual(output);
    expect(compiled.Errors({ 1: { size: "x" } })).toMatchObject([{ instancePath: "/1/size" }]);
  });

  test("encodes its values once, after a codec around it", () => {
    const Doubled = Type.Codec(Type.Number())
      .Decode((n) => n * 2)
      .Encode((n) => n / 2);
    const schema = Type.Codec(recordOf(S, Doubled))
      .Decode((counts) => ({ counts }))
      .Encode(({ counts }) => counts);
    const output = { counts: { pending: 2, shipped: 4 } };
    expect(Value.Decode(schema, { 0: 1, 1: 2 })).toEqual(output);
    expect(Value.Encode(schema, output)).toEqual({ 0: 1, 1: 2 });
  });

  test("stays whole under a key that two parts of an Intersect share", () => {
    const part = () => Type.Object({ r: recordOf(S, enumOf(Size), { partial: true }) });
    const schema = Type.Evaluate(Type.Intersect([part(), part()]));
    expect(Value.Decode(schema, { r: { 0: "S" } })).toEqual({ r: { pending: "small" } });
  });

  test("recurses through Cyclic", () => {
    const Node = Type.Object({ next: recordOf(S, Type.Ref("Node"), { partial: true }) });
    const Tree = Type.Cyclic({ Node }, "Node");
    expect(Value.Decode(Tree, { next: { 0: { next: { 1: { next: {} } } } } })).toEqual({
      next: { pending: { next: { shipped: { next: {} } } } },
    });
    expect(Value.Check(Tree, { next: { 0: { next: { junk: {} } } } })).toBe(false);
  });

  test("cleans and decodes under a key with a line break", () => {
    const schema = recordOf(Loose, Type.Object({ s: enumOf(S) }), { partial: true });
    const input = { "pending\n": { s: 1, password: 1 } };
    expect(Value.Decode(schema, input)).toEqual({ pending: { s: "shipped" } });
  });

  test("issuesOf finds the enum of a key that is missing from a value", () => {
    const schema = recordOf(S, Type.Object({ size: enumOf(Size) }), { partial: true });
    expect(issuesOf(Value.Errors(schema, { 0: {} }), { 0: {} }, schema)).toMatchObject([
      { code: "required", path: ["0", "size"], expected: Size.names },
    ]);
  });
});

describe("operators", () => {
  describe.each([
    ["enums", enumOf(S), enumOf(Size), [1, "L"], ["shipped", "large"]],
    ["tags", tagOf(S, "pending"), tagOf(S, "shipped"), [0, "1"], ["pending", "shipped"]],
    ["an enum and null", enumOf(Loose), Type.Null(), ["PENDING", null], ["pending", null]],
  ])("over a union of %s", (_title, left, right, inputs, outputs) => {
    const Either = Type.Union([Type.Object({ s: left }), Type.Object({ s: right })]);
    test.each([
      ["Index", Type.Index(Either, ["s"])],
      ["Pick", Type.Pick(Either, ["s"]).properties.s],
      ["Evaluate", Type.Evaluate(Type.Union([left, right]))],
    ])("%s keeps both, and they cast", (_name, schema) => {
      expect(inputs.map((input) => Value.Decode(schema, input))).toEqual(outputs);
      expect(Value.Check(schema, "junk")).toBe(false);
    });
  });

  test("Exclude and Extract take whole enums and tags", () => {
    const Tags = Type.Union([tagOf(S, "pending"), tagOf(S, "shipped"), enumOf(Size)]);
    const inputs = [0, 1, "S"];
    expect(accepted(Type.Exclude(Tags, tagOf(S, "pending")), inputs)).toEqual([1, "S"]);
    expect(accepted(Type.Extract(Tags, enumOf(S)), inputs)).toEqual([0, 1]);
  });

  test("a key that two parts of an Intersect share gets the narrower schema", () => {
    const parts = [enumOf(S), tagOf(S, "shipped")].map((s) => Type.Object({ s }));
    const schema = Type.Evaluate(Type.Intersect(parts));
    expect(Value.Decode(schema, { s: 1 })).toEqual({ s: "shipped" });
    expect(Value.Check(schema, { s: 0 })).toBe(false);
  });

  test("one member is taken out of plainOf by Exclude, and out of enumOf by omit", () => {
    const fewer = [Type.Exclude(plainOf(S), Type.Literal("pending")), enumOf(omit(S, ["pending"]))];
    for (const schema of fewer) expect(accepted(schema, S.names)).toEqual(["shipped"]);
  });

  test.each([
    ["enumOf", enumOf(S), 1],
    ["listOf", listOf(S), [1]],
    ["recordOf", recordOf(S, Type.Number()), { 0: 1, 1: 1 }],
  ])("NonNullable keeps %s, and Partial of it alone throws", (_name, schema, good) => {
    const present = Type.NonNullable(Type.Union([schema, Type.Null()]));
    expect(accepted(present, [good, "junk"])).toEqual([good]);
    for (const operator of [Type.Partial, Type.Required, Type.ReadonlyObject]) {
      expect(() => operator(schema)).toThrow(TypeError);
    }
  });

  test("Record takes plainOf", () => {
    expect(Type.Record(plainOf(S), Type.Number()).required).toEqual(S.names);
  });

  test("a nullable enum of 10,000 members decodes", () => {
    const Large = defineEnum(
      Array.from({ length: 10_000 }, (_, i) => `m${i}`),
      { startAt: 0 },
    );
    expect(Value.Decode(Type.Union([enumOf(Large), Type.Null()]), 9999)).toBe("m9999");
  });

  test("Intersect decodes, encodes and cleans a union beside an object", () => {
    const parts = [unionOf(Event), Type.Object({ size: enumOf(Size) })];
    for (const schema of [Type.Intersect(parts), Type.Intersect(parts.toReversed())]) {
      const input = { type: "joined", user: sent(), status: 1, size: "S", password: 1 };
      const output = { type: "joined", user: tidy, status: "shipped", size: "small" };
      expect(Value.Decode(schema, input)).toEqual(output);
      expect(Value.Encode(schema, output)).toEqual({ ...output, status: 1, size: "S" });
      expect(
        accepted(schema, [
          { ...input, size: 1 },
          { ...input, status: 7 },
        ]),
      ).toEqual([]);
    }
  });

  test("a list without its default stays missing in a PATCH", () => {
    const tags = Type.With(listOf(S), { default: undefined });
    const Patch = Type.Partial(Type.Object({ tags }));
    expect(Value.Decode(Patch, {})).toStrictEqual({});
    expect(Value.Decode(Patch, { tags: "" })).toEqual({ tags: [] });
    expect(json(tags)).not.toHaveProperty("default");
  });
});

describe.each([S, Loose, withOptions(S, { accept: "value" })])("Create and Repair (%#)", (E) => {
  test.each([
    ["enumOf", enumOf(E), "pending"],
    ["tagOf", tagOf(E, "shipped"), "shipped"],
    ["optionalOf", optionalOf(E), "pending"],
    ["listOf", listOf(E), []],
    ["openOf", openOf(E), "pending"],
    ["recordOf", recordOf(E, Type.Number()), { pending: 0, shipped: 0 }],
    ["unionOf with a default", Type.With(unionOf(Event), { default: "left" }), { type: "left" }],
  ])("give an input of %s", (_title, schema, output) => {
    expect(Value.Decode(schema, Value.Create(schema))).toEqual(output);
    const repaired = Value.Repair(Type.Object({ s: schema }), { s: [{ junk: 1 }] });
    expect(Value.Decode(schema, repaired.s)).toEqual(output);
  });

  test("keep what is good, and Default invents nothing", () => {
    const schema = Type.Object({ s: enumOf(E), n: Type.Number() });
    expect(Value.Repair(schema, { s: 1 })).toEqual({ s: 1, n: 0 });
    expect(Value.Default(schema, {})).toStrictEqual({});
  });
});

describe("a recursive nullable union", () => {
  let visits = 0;
  const Counted = Type.Refine(Type.Number(), () => ++visits > 0);
  const link = (next) => Type.Object({ type: Type.Literal("link"), n: Counted, next });
  const Own = Type.Cyclic({ Link: link(Type.Union([Type.Ref("Link"), Type.Null()])) }, "Link");
  const Chain = defineUnion({
    link: { n: standard(Counted), next: lazy(() => standard(Type.Union([Ours, Type.Null()]))) },
  });
  const Ours = unionOf(Chain);

  function chain(depth, end = null) {
    return depth === 0 ? end : { type: "link", n: depth, next: chain(depth - 1, end) };
  }
  function count(work) {
    visits = 0;
    work();
    return visits;
  }
  const growth = (work) => count(() => work(chain(40))) / count(() => work(chain(20)));

  test.each(["Encode", "Decode"])("%s grows no faster than with Cyclic", (step) => {
    const ours = growth((input) => expect(steps[step](Ours, input)).toEqual(input));
    expect(ours).toBeLessThan(2.2);
    expect(ours).toBeLessThanOrEqual(growth((input) => steps[step](Own, input)));
  });

  test("bad input costs a few visits a level", () => {
    const refuse = () => expect(Value.Check(Ours, chain(40, "junk"))).toBe(false);
    expect(count(refuse)).toBeLessThan(40 * 10);
  });

  test("cyclic input is refused", () => {
    const cycle = chain(1);
    cycle.next = cycle;
    expect(Value.Check(Ours, cycle)).toBe(false);
  });
});

describe.each([
  ["name", { type: "string", enum: ["pending", "shipped"] }],
  ["value", { type: "integer", enum: [0, 1] }],
])("describeAs %s", (describeAs, clean) => {
  test.each([S, Loose])("gives exporters one typed list, and casts as before (%#)", (base) => {
    const E = withOptions(base, { describeAs });
    const schema = Type.Object({
      one: Type.With(enumOf(E), { description: "One" }),
      maybe: optionalOf(E),
      list: listOf(E),
      record: recordOf(E, enumOf(E)),
      union: unionOf(defineUnion({ a: { e: E } })),
    });
    for (const { properties } of [json(schema), openApiOf(schema)]) {
      expect(properties).toMatchObject({
        one: { ...clean, description: "One" },
        maybe: clean,
        list: { type: "array", items: clean },
        record: { properties: { [clean.enum[0]]: clean } },
        union: { anyOf: [{ properties: { e: clean } }] },
      });
    }
    expect(["shipped", 1, "1"].map((input) => Value.Decode(enumOf(E), input))).toEqual(
      Array(3).fill("shipped"),
    );
    for (const blank of [null, "", " ", false]) {
      expect(() => Value.Decode(enumOf(E), blank)).toThrow(Value.DecodeError);
    }
  });
});

test.each([
  [
    "a codec",
    (inner) =>
      Type.Codec(inner)
        .Decode((value) => value)
        .Encode((value) => value),
  ],
  ["a Cyclic", (inner) => Type.Cyclic({ Inner: inner }, "Inner")],
])("a field leaves its input as it was under %s", (_name, wrap) => {
  const field = standard(wrap(Type.Object({ rows: Type.Array(Type.Object({ s: enumOf(S) })) })));
  const input = { rows: [{ s: 1 }] };
  expect(field["~standard"].validate(input)).toEqual({ value: { rows: [{ s: "shipped" }] } });
  expect(input).toEqual({ rows: [{ s: 1 }] });
});
