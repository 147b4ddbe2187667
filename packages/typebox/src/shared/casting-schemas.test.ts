// Tests polyenum's casting schemas in situations that give plain TypeBox schemas no trouble. These
// include Ajv's coercion, a mix of ESM and CJS builds, and an exception in the middle of a check.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { defineEnum, defineUnion } from "@polyenum/core";
import * as forTypeBox from "@polyenum/typebox";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import { Type as Type0 } from "@sinclair/typebox";
import { Value as Value0 } from "@sinclair/typebox/value";
import { Ajv } from "ajv";
import * as Type1 from "typebox";
import { Compile } from "typebox/compile";
import { Locale } from "typebox/system";
import * as Value1 from "typebox/value";
import { describe, expect, test } from "vitest";

const Level = { Low: 0, High: 1 };
const Status = defineEnum({ pending: 0, shipped: 1 });
const REFUSED = Symbol("refused");

describe.each([
  ["0.34", forTypeBox, Type0],
  ["1.x", forTypeBox1, Type1],
])("Ajv on TypeBox %s", (_version, api, Type) => {
  function outputOf(schema, field, options) {
    const data = { field };
    const ajv = new Ajv({ strict: true, ...options });
    return ajv.validate(Type.Object({ field: schema }), data) ? data.field : REFUSED;
  }

  describe.each([
    ["a native enum", Level, {}, 0],
    ["values", Status, { output: "value" }, "pending"],
  ])("for %s", (_kind, E, options, member) => {
    test.each([{ coerceTypes: true }, { coerceTypes: "array", allErrors: true }])(
      "turns a decimal string into its number, and nothing else, with %o",
      (coercing) => {
        const bare = [api.enumOf(E, options), api.tagOf(E, member, options)];
        const blankable = [api.optionalOf(E, options), api.nullableOf(E, options)];
        const list = api.listOf(E, options);
        for (const schema of [...bare, ...blankable]) {
          expect(outputOf(schema, "0", coercing)).toBe(0);
          expect(outputOf(schema, 0, coercing)).toBe(0);
          for (const junk of [" ", false, true, "01", "2"])
            expect(outputOf(schema, junk, coercing)).toBe(REFUSED);
        }
        for (const schema of bare) expect(outputOf(schema, null, coercing)).toBe(REFUSED);
        for (const schema of blankable) expect(outputOf(schema, null, coercing)).toBe(null);
        expect(outputOf(Type.Union([bare[0], Type.Null()]), null, coercing)).toBe(null);
        expect(outputOf(list, ["0", 1], coercing)).toEqual([0, 1]);
        expect(outputOf(list, ["01"], coercing)).toBe(REFUSED);
      },
    );

    test("shows those keywords in no document", () => {
      const schemas = [api.enumOf, api.optionalOf, api.listOf].map((make) => make(E, options));
      const copies = schemas.map((schema) => Type.Optional(schema));
      expect(JSON.stringify([schemas, copies])).not.toMatch(/"(if|then)"/);
    });
  });

  test("without coercion, takes a decimal string only where the document lists it", () => {
    expect(outputOf(api.enumOf(Level), "0")).toBe(REFUSED);
    expect(outputOf(api.enumOf(Status, { output: "value" }), "0")).toBe("0");
  });

  test("leaves a member that is a decimal string itself", () => {
    expect(outputOf(api.enumOf([0, 1, "1"]), "1", { coerceTypes: true })).toBe("1");
  });
});

describe("no state outlives a throw", () => {
  test.each([
    ["enumOf", forTypeBox1.enumOf, "pending", "junk"],
    ["optionalOf", forTypeBox1.optionalOf, "pending", "junk"],
    ["listOf", forTypeBox1.listOf, ["pending"], ["junk"]],
  ])("of a message function, in 1.x's %s", (_name, make, good, bad) => {
    const message = () => {
      throw new Error("No translation");
    };
    const schema = make(Status, { message });
    expect(() => Value1.Errors(schema, bad)).toThrow("No translation");
    expect(Value1.Check(schema, good)).toBe(true);
    expect(Compile(schema).Check(good)).toBe(true);
  });

  test("between a default and its check, in 0.34", () => {
    const schema = forTypeBox.recordOf(Status, Type0.Number());
    // Imitate a `Value.Default` call that overflows the stack after it has asked a branch for its
    // default, but before it has checked the value against that branch.
    const asked = schema.anyOf[0].anyOf.filter((branch) => typeof branch.default === "function");
    expect(asked).toHaveLength(1);
    asked[0].default();
    const input = { pending: "1", shipped: "2" };
    expect(Value0.Check(schema, input)).toBe(false);
    expect(input).toEqual({ pending: "1", shipped: "2" });
  });
});

describe("ESM beside CJS", () => {
  const run = (code) =>
    execFileSync(process.execPath, ["--input-type=module", "--eval", code], {
      cwd: import.meta.dirname,
      encoding: "utf8",
      stdio: "pipe",
    }).trim();
  const prelude = `
    import { createRequire } from "node:module";
    import { enumOf, listOf } from "@polyenum/typebox";
    const require = createRequire(process.cwd() + "/");`;

  test("our two builds wrap 1.x's locale once", () => {
    const required = createRequire(import.meta.url)("@polyenum/typebox/v1");
    const first = forTypeBox1.enumOf(Status, { message: "First" });
    const locale = Locale.Get();
    const second = required.enumOf(Status, { message: "Second" });
    const third = forTypeBox1.enumOf(Status, { message: "Third" });
    const messages = [first, second, third].map((schema) => Value1.Errors(schema, 7)[0].message);
    expect(messages).toEqual(["First", "Second", "Third"]);
    expect(Locale.Get()).toBe(locale);
  });

  test("two copies of ours wrap 0.34's error function once", () => {
    const code = `${prelude}
      import { GetErrorFunction } from "@sinclair/typebox/errors";
      const copy = await import(import.meta.resolve("@polyenum/typebox") + "?copy");
      enumOf([0], { message: "First" });
      const first = GetErrorFunction();
      copy.enumOf([0], { message: "Second" });
      console.log(GetErrorFunction() === first);`;
    expect(run(code)).toBe("true");
  });

  test("0.34's CJS build checks the schemas of our ESM build", () => {
    const code = `${prelude}
      const { Value } = require("@sinclair/typebox/value");
      const { TypeCompiler } = require("@sinclair/typebox/compiler");
      const [level, levels] = [enumOf([0, 1]), listOf([0, 1])];
      const compiled = TypeCompiler.Compile(level);
      const results = [Value.Parse(levels, ["1"]), Value.Check(level, 2), compiled.Check("0")];
      console.log(JSON.stringify(results));`;
    expect(run(code)).toBe("[[1],false,true]");
  });

  test("and if it is loaded too late for that, its error shows the cause", () => {
    const code = `${prelude}
      const level = enumOf([0, 1]);
      require("@sinclair/typebox/value").Value.Check(level, 2);`;
    expect(() => run(code)).toThrow("both as ESM or both as CJS");
  });
});

describe("decoderOf in 1.x does as Decode does", () => {
  const { decoderOf, enumOf, listOf, standard, unionOf } = forTypeBox1;
  const unsafe = () => JSON.parse('{"__proto__":{"admin":true},"constructor":1,"kept":1}');
  const holed = (item) => Object.assign(Array(3), { 0: item, 2: item });
  const Event = defineUnion({ sent: { data: standard(Type1.Unknown()) } });
  function outcomeOf(decode) {
    try {
      return { output: JSON.stringify(decode()) };
    } catch (error) {
      return { errors: error.cause.errors };
    }
  }

  test.each([
    ["Unknown", Type1.Unknown(), unsafe()],
    ["Any, deep down", Type1.Any(), [{ inner: unsafe() }]],
    ["an array of Unknown", Type1.Array(Type1.Unknown()), [unsafe()]],
    ["a record of Unknown", Type1.Record(Type1.String(), Type1.Unknown()), { a: unsafe() }],
    ["a union with Unknown", Type1.Union([Type1.Null(), Type1.Unknown()]), unsafe()],
    ["an open object", Type1.Object({}, { additionalProperties: true }), unsafe()],
    ["a variant's Unknown", unionOf(Event), { type: "sent", data: unsafe() }],
    ["holes among strings", Type1.Array(Type1.String()), holed("a")],
    ["holes among names", Type1.Array(enumOf(Status)), holed("pending")],
    ["holes among values", Type1.Array(enumOf(Status)), holed(0)],
    ["holes with a default", Type1.Array(Type1.Number({ default: 7 })), holed(0)],
    ["holes in a tuple", Type1.Tuple([Type1.Null(), Type1.Null(), Type1.Null()]), holed(null)],
    ["holes in a list", listOf(Status), holed("pending")],
  ])("on %s", (_what, field, value) => {
    const cases = [
      [field, value],
      [Type1.Object({ field, status: enumOf(Status) }), { field: value, status: "pending" }],
    ];
    for (const [schema, input] of cases) {
      const expected = outcomeOf(() => Value1.Decode(schema, input));
      expect(outcomeOf(() => decoderOf(schema)(input))).toEqual(expected);
    }
  });
});

describe("TypeBox 0.34's Decode", () => {
  test("takes `undefined` in a partial record, as its Check does", () => {
    const schema = forTypeBox.recordOf(Status, Type0.Number(), { partial: true });
    const input = { pending: undefined, shipped: 1 };
    expect(Value0.Check(schema, input)).toBe(true);
    expect(Value0.Decode(schema, input)).toEqual({ shipped: 1 });
  });

  test("throws what issuesOf can read, when a transform fails", () => {
    const failing = Type0.Transform(Type0.Number())
      .Decode(() => JSON.parse("{"))
      .Encode(Number);
    const input = { n: 1 };
    expect.assertions(1);
    try {
      Value0.Decode(Type0.Object({ n: failing }), input);
    } catch (error) {
      expect(forTypeBox.issuesOf(error, input)).toMatchObject([{ code: "other", path: ["n"] }]);
    }
  });
});
