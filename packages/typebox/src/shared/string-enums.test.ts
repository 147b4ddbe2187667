// Checks that `enumOf` behaves like `Type.Enum` for a native enum of strings, and tests the few
// things that polyenum adds to that schema.
import * as forTypeBox from "@polyenum/typebox";
import polyenum from "@polyenum/typebox/fastify";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import { Type as Type0 } from "@sinclair/typebox";
import { TypeCompiler } from "@sinclair/typebox/compiler";
import { Value as Value0 } from "@sinclair/typebox/value";
import { Ajv } from "ajv";
import * as fc from "fast-check";
import Fastify from "fastify";
import * as Type1 from "typebox";
import { Compile } from "typebox/compile";
import { Settings } from "typebox/system";
import * as Value1 from "typebox/value";
import { describe, expect, onTestFinished, test } from "vitest";

const X = { A: "a", B: "b" };
const ENUMS = [X, { A: "a" }, { A: "a", None: "", No: "false", One: "1", Odd: "a|b." }];
const jsonOf = (schema) => JSON.parse(JSON.stringify(schema));

// Each entry below pairs two functions. The first wraps a schema, say in an array. The second wraps
// a valid input in the same way, so that the input fits the new schema.
const same = (value) => value;
const keyed = (value) => ({ key: value, extra: 1 });
const sharedCombinators = (Type) => ({
  Object: [(s) => Type.Object({ key: s }), keyed],
  Optional: [(s) => Type.Object({ key: Type.Optional(s) }), keyed],
  Array: [(s) => Type.Array(s, { uniqueItems: true }), (value) => [value]],
  Tuple: [(s) => Type.Tuple([s, Type.Number()]), (value) => [value, "1"]],
  Union: [(s) => Type.Union([s, Type.Null(), Type.Literal("c")]), same],
  Intersect: [(s) => Type.Intersect([s, s]), same],
  SharedKey: [(s) => Type.Intersect([Type.Object({ key: s }), Type.Object({ key: s })]), keyed],
  RecordKey: [(s) => Type.Record(s, Type.Number()), () => ({ a: 1, b: "2", c: 3 })],
  RecordValue: [(s) => Type.Record(Type.String(), s), (value) => ({ key: value })],
  Partial: [(s) => Type.Partial(s), same],
  Required: [(s) => Type.Required(s), same],
  Pick: [(s) => Type.Pick(Type.Object({ a: Type.Null(), b: Type.Null() }), s), () => ({ a: null })],
  Index: [(s) => Type.Index(Type.Object({ key: s }), ["key"]), same],
  KeyOf: [(s) => Type.KeyOf(s), () => "a"],
  Exclude: [(s) => Type.Exclude(s, Type.Literal("b")), same],
  ExcludeItself: [(s) => Type.Exclude(Type.Union([s, Type.Null()]), s), same],
  Extract: [(s) => Type.Extract(s, Type.Literal("a")), same],
  TemplateLiteral: [(s) => Type.TemplateLiteral([Type.Literal("x"), s]), (value) => `x${value}`],
  Uppercase: [(s) => Type.Uppercase(s), (value) => String(value).toUpperCase()],
  Module: [(s) => Type.Module({ A: s, B: Type.Ref("A") }), same],
});

const versions = [
  {
    version: "0.34",
    api: forTypeBox,
    Type: Type0,
    Value: Value0,
    compile: TypeCompiler.Compile,
    combinators: {
      ...sharedCombinators(Type0),
      Module: [(s) => Type0.Module({ A: s, B: Type0.Ref("A") }).Import("B"), same],
      Not: [(s) => Type0.Not(s), same],
      Composite: [(s) => Type0.Composite([0, 1].map(() => Type0.Object({ key: s }))), keyed],
      Transform: [(s) => Type0.Transform(s).Decode(Array.of).Encode(same), same],
    },
    repair: Value0.Cast,
    // Leave out each error's `schema`, which differs because polyenum adds keywords to it.
    plainError: function plainError({ type, path, value, message, errors }) {
      return { type, path, value, message, errors: errors.map((all) => [...all].map(plainError)) };
    },
  },
  {
    version: "1.x",
    api: forTypeBox1,
    Type: Type1,
    Value: Value1,
    compile: Compile,
    combinators: {
      ...sharedCombinators(Type1),
      Module: [(s) => Type1.Module({ A: s, B: Type1.Ref("A") }).B, same],
      Not: [(s) => Type1.Unsafe({ not: s }), same],
      Interface: [(s) => Type1.Interface([Type1.Object({ key: s })], { key: s }), keyed],
      Evaluate: [(s) => Type1.Evaluate(s), same],
      Codec: [(s) => Type1.Codec(s).Decode(Array.of).Encode(same), same],
    },
    repair: Value1.Repair,
    plainError: same,
  },
];

function outcomeOf(run) {
  try {
    return { output: run() };
  } catch (error) {
    return { thrown: error.constructor, message: error.message };
  }
}

describe.each(versions)("TypeBox $version", (version) => {
  const { api, Type, Value, compile, combinators, repair, plainError } = version;
  const { enumOf, issuesOf, decoderOf, openApiOf } = api;

  function behaviourOf(schema, input) {
    const runs = [
      ...["Check", "Parse", "Decode", "Encode", "Convert", "Clean", "Default"].map(
        (name) => (value) => Value[name](schema, value),
      ),
      (value) => [...Value.Errors(schema, value)].map(plainError),
      (value) => compile(schema).Check(value),
      (value) => compile(schema).Decode(value),
      (value) => decoderOf(schema)(value),
      (value) => repair(schema, value),
      () => Value.Create(schema),
    ];
    return runs.map((run) => outcomeOf(() => run(structuredClone(input))));
  }

  test("no combination of TypeBox's own types tells enumOf from Type.Enum", () => {
    const leaves = fc.constantFrom("a", "a", "a", "b", "c", "", "1", 1, null, false, undefined, {});
    const layers = fc.array(fc.constantFrom(...Object.keys(combinators)), { maxLength: 3 });
    let accepted = 0;
    const property = fc.property(fc.constantFrom(...ENUMS), layers, leaves, (E, names, leaf) => {
      const wrap = (part, inner) =>
        names.reduce((all, name) => combinators[name][part](all), inner);
      const input = wrap(1, leaf);
      const [ours, plain] = [enumOf(E), Type.Enum(E)].map((schema) =>
        outcomeOf(() => behaviourOf(wrap(0, schema), input)),
      );
      expect(ours).toEqual(plain);
      if (plain.output?.[0].output) accepted++;
    });
    fc.assert(property, { seed: 16, numRuns: 800 });
    expect(accepted).toBeGreaterThan(100);
  });

  test("its JSON is flat, also in a copy, and lists each member once", () => {
    const flat = { type: "string", enum: ["a", "b"] };
    for (const E of [X, { ...X, Again: "a" }, ["a", "b", "a"]]) {
      const schema = Type.Object({ one: enumOf(E), other: Type.Optional(enumOf(E)) });
      expect(jsonOf(schema).properties).toEqual({ one: flat, other: flat });
      expect(openApiOf(schema).properties).toEqual({ one: flat, other: flat });
    }
    expect(jsonOf(enumOf(["", "a"]))).toEqual({ type: "string", enum: ["", "a"] });
  });

  test("it has a key that reads as a number, which Type.Enum would skip", () => {
    expect(Value.Check(enumOf({ 404: "missing", ok: "ok" }), "missing")).toBe(true);
  });

  test.each([
    [undefined, undefined],
    ["Pick one", "Pick one"],
    [({ received }) => `Not ${received}`, "Not c"],
  ])("issuesOf has its codes, with the message %s", (message, text) => {
    const schema = Type.Object({ bad: enumOf(X, { message }), missing: enumOf(X) });
    const input = { bad: "c" };
    const errors = [...Value.Errors(schema, input)];
    const issues = issuesOf(errors, input, schema);
    expect(issues.map(({ path, code, expected }) => [path, code, expected]).sort()).toEqual([
      [["bad"], "invalid_member", ["a", "b"]],
      [["missing"], "required", ["a", "b"]],
    ]);
    if (text) expect(errors.map((error) => error.message)).toContain(text);
  });

  test.each([[["", "a"]], [["false", "a"]], [[""]]])(
    "a coercing Ajv makes no member of null or false, for %j",
    (E) => {
      for (const allErrors of [false, true]) {
        const ajv = new Ajv({ strict: true, coerceTypes: "array", allErrors });
        const validate = ajv.compile(Type.Object({ key: enumOf(E) }));
        expect([E[0], null, false].map((key) => validate({ key }))).toEqual([true, false, false]);
      }
    },
  );

  test("the Fastify plugin gives its message, and checks replies", async () => {
    const app = Fastify();
    onTestFinished(() => app.close());
    await app.register(polyenum);
    const Body = Type.Object({ key: enumOf(X, { message: "is no letter" }) });
    app.addSchema(Type.Object({ key: enumOf(X) }, { $id: "Shared" }));
    const handler = ({ body }) => ({ key: body.key === "a" ? "b" : "junk" });
    app.post("/own", { schema: { body: Body, response: { 200: Body } } }, handler);
    app.post("/shared", { schema: { body: Body, response: { 200: { $ref: "Shared" } } } }, handler);
    for (const url of ["/own", "/shared"]) {
      const send = (key) => app.inject({ method: "POST", url, body: { key } });
      expect((await send("a")).json()).toEqual({ key: "b" });
      expect((await send("b")).statusCode).toBe(500);
      expect((await send("c")).json().message).toBe("body/key is no letter");
    }
  });
});

describe("in 0.34", () => {
  const { enumOf } = forTypeBox;

  test("its anyOf holds the literals", () => {
    const values = enumOf(X).anyOf.map((branch) => branch.const);
    expect(jsonOf(values)).toEqual(["a", "b"]);
    expect(jsonOf(Type0.Union([...enumOf(X).anyOf]))).toEqual(jsonOf(Type0.Enum(X)));
  });

  test("Parse keeps a field under Not, and reads a key that two objects share", () => {
    const negated = Type0.Object({ key: Type0.Not(enumOf(X)) });
    expect(Value0.Parse(negated, { key: "c" })).toEqual({ key: "c" });
    const both = Type0.Intersect([0, 1].map(() => Type0.Object({ key: enumOf(X) })));
    expect(Value0.Parse(both, { key: "a" })).toEqual({ key: "a" });
  });
});

describe("in 1.x", () => {
  const { enumOf } = forTypeBox1;

  test("Exclude takes out an object that holds it", () => {
    const holder = () => Type1.Object({ key: enumOf(X) });
    const rest = Type1.Exclude(Type1.Union([holder(), Type1.Null()]), holder());
    expect([null, { key: "a" }].map((input) => Value1.Check(rest, input))).toEqual([true, false]);
  });

  test("Interface takes an array of it", () => {
    const fields = () => ({ all: Type1.Array(enumOf(X)) });
    const schema = Type1.Interface([Type1.Object(fields())], fields());
    expect([["a"], ["c"]].map((all) => Value1.Check(schema, { all }))).toEqual([true, false]);
  });

  test("it can be made under immutableTypes", () => {
    Settings.Set({ immutableTypes: true });
    onTestFinished(() => Settings.Reset());
    expect(Value1.Errors(enumOf(X, { message: "No" }), "c")).toMatchObject([{ message: "No" }]);
  });
});
