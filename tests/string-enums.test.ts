// Checks that `enumOf` of a native enum of strings behaves exactly like the plain enum. TypeBox's
// tests are in packages/typebox/src/shared/string-enums.test.ts.
import * as forIoTs from "@polyenum/io-ts";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import * as forMini from "@polyenum/zod/mini";
import * as forZod3 from "@polyenum/zod/v3";
import * as fc from "fast-check";
import * as t from "io-ts";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as zm from "zod/mini";
import * as z3 from "zod/v3";

const WORDS = ["a", "b", "", " ", "0", "1", "false", "a.b", "toString", "é", "it's"];
const lists = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 4 });
const natives = fc.oneof(
  lists,
  lists.map((list) => Object.fromEntries(list.map((member, index) => [`K${index}`, member]))),
);
const membersOf = (X) => Object.values(X);
const scalars = fc.constantFrom(...WORDS, "junk", 0, 1, null, undefined, false);

// Each combinator below is a pair of functions. The first wraps a schema, such as in an array. The
// second wraps an input in the same way, so that the input reaches the inner schema.
const same = (input) => input;
const inKey = (s) => ({ s, extra: 1 });
const inList = (input) => [input, input];
const isA = (input) => input === "a";

const zod4 = (z) => ({
  run(schema, input) {
    const { data, error } = z.safeParse(schema, input);
    const encoded = error ? undefined : z.safeEncode(schema, data);
    return { data, text: error?.message, encoded: encoded?.data ?? encoded?.error?.message };
  },
  plain: (X) => z.enum(X),
  combinators: {
    object: [(s) => z.object({ s }), inKey],
    strict: [(s) => z.strictObject({ s }), inKey],
    partial: [(s) => z.object({ s: z.optional(s) }), inKey],
    array: [z.array, inList],
    tuple: [(s) => z.tuple([s], s), inList],
    set: [z.set, (input) => new Set([input])],
    keys: [(s) => z.partialRecord(s, z.number()), (input) => ({ [input]: 1 })],
    record: [(s) => z.record(s, z.optional(z.number())), (input) => ({ [input]: 1 })],
    union: [(s) => z.union([s, z.number()]), same],
    tagged: [(s) => z.discriminatedUnion("s", [z.object({ s })]), inKey],
    intersection: [(s) => z.intersection(s, z.unknown()), same],
    nullable: [z.nullable, same],
    default: [(s) => z._default(s, "a"), same],
    catch: [(s) => z.catch(s, "b"), same],
    refine: [(s) => s.check(z.refine(isA)), same],
    pipe: [(s) => z.pipe(z.string(), s), same],
    template: [(s) => z.templateLiteral(["x", s]), (input) => `x${input}`],
    clone: [(s) => s.clone(), same],
    compile: [(s) => z.compile(s), same],
    lazy: [(s) => z.lazy(() => s), same],
  },
});

const validators = [
  { name: "zod", api: forZod, ...zod4(z) },
  { name: "zod/mini", api: forMini, ...zod4(zm) },
  {
    name: "zod 3",
    api: forZod3,
    plain: (X) => (Array.isArray(X) ? z3.enum(X) : z3.nativeEnum(X)),
    run(schema, input) {
      const { data, error } = schema.safeParse(input);
      return { data, text: error?.message };
    },
    combinators: {
      object: [(s) => z3.object({ s }), inKey],
      deepPartial: [(s) => z3.object({ s }).deepPartial(), inKey],
      array: [(s) => s.array(), inList],
      record: [(s) => z3.record(s, z3.number()), (input) => ({ [input]: 1 })],
      union: [(s) => s.or(z3.number()), same],
      tagged: [(s) => z3.discriminatedUnion("s", [z3.object({ s })]), inKey],
      intersection: [(s) => s.and(z3.unknown()), same],
      nullish: [(s) => s.nullish(), same],
      default: [(s) => s.default("a"), same],
      catch: [(s) => s.catch("b"), same],
      refine: [(s) => s.refine(isA), same],
      transform: [(s) => s.transform(String), same],
      describe: [(s) => s.describe("text"), same],
      exclude: [(s) => s.exclude(["a"]), same],
    },
  },
  {
    name: "valibot",
    api: forValibot,
    plain: (X) => v.picklist(membersOf(X)),
    run: (schema, input) => v.safeParse(schema, input),
    combinators: {
      object: [(s) => v.object({ s }), inKey],
      partial: [(s) => v.partial(v.strictObject({ s })), inKey],
      array: [v.array, inList],
      tuple: [(s) => v.tuple([s]), inList],
      record: [(s) => v.record(s, v.number()), (input) => ({ [input]: 1 })],
      union: [(s) => v.union([s, v.number()]), same],
      variant: [(s) => v.variant("s", [v.object({ s })]), inKey],
      intersect: [(s) => v.intersect([s, v.unknown()]), same],
      nullish: [(s) => v.nullish(s, "a"), same],
      fallback: [(s) => v.fallback(s, "b"), same],
      check: [(s) => v.pipe(s, v.check(isA)), same],
      message: [(s) => v.message(s, "No"), same],
      replaced: [(s) => ({ ...s, options: ["junk"] }), same],
    },
  },
  {
    name: "io-ts",
    api: forIoTs,
    plain: (X) => t.keyof(Object.fromEntries(membersOf(X).map((member) => [member, null]))),
    run(codec, input) {
      const { right, left } = codec.decode(input);
      const errors = left?.map(({ context, ...error }) => ({
        ...error,
        context: context.map((entry) => ({ ...entry, type: entry.type.name })),
      }));
      return { right, errors, encodesToItself: !left && codec.encode(right) === right };
    },
    combinators: {
      type: [(s) => t.type({ s }), inKey],
      strict: [(s) => t.strict({ s }), inKey],
      partial: [(s) => t.partial({ s }), inKey],
      array: [t.array, inList],
      tuple: [(s) => t.tuple([s, s]), inList],
      record: [(s) => t.record(s, t.union([t.number, t.undefined])), (input) => ({ [input]: 1 })],
      union: [(s) => t.union([s, t.number]), same],
      intersection: [(s) => t.intersection([s, t.unknown]), same],
      refinement: [(s) => t.refinement(s, isA), same],
      pipe: [(s) => t.string.pipe(s), same],
      readonly: [t.readonly, same],
    },
  },
];

describe.each(validators)("$name", ({ api, plain, run, combinators }) => {
  /**
   * Wraps the schema `leaf` and the input `scalar` in the combinators that `steps` names, and
   * parses the input. Returns the result, or the message of any error that is thrown.
   */
  function outcome(leaf, steps, scalar) {
    try {
      const schema = steps.reduce((inner, step) => combinators[step][0](inner), leaf);
      const input = steps.reduce((inner, step) => combinators[step][1](inner), scalar);
      return { result: run(schema, input) };
    } catch (error) {
      return { thrown: error.message };
    }
  }

  test("no composition tells enumOf from the plain enum", () => {
    const steps = fc.array(fc.constantFrom(...Object.keys(combinators)), { maxLength: 3 });
    let answered = 0;
    fc.assert(
      fc.property(natives, steps, scalars, (X, chosen, scalar) => {
        const expected = outcome(plain(X), chosen, scalar);
        if (expected.result) answered++;
        expect(outcome(api.enumOf(X), chosen, scalar)).toEqual(expected);
      }),
      { seed: 16, numRuns: 1500 },
    );
    expect(answered).toBeGreaterThan(1000);
  });

  test("it is of the plain enum's very class", () => {
    for (const X of [["a", "b"], { A: "a", B: "b" }])
      expect(Object.getPrototypeOf(api.enumOf(X))).toBe(Object.getPrototypeOf(plain(X)));
  });

  test("a function that a namespace adds is no member", () => {
    const X = { A: "a", parse() {} };
    expect(run(api.enumOf(X), X.parse)).toEqual(run(plain({ A: "a" }), X.parse));
  });
});

describe.each([
  ["zod", forZod, (schema) => schema.exclude(["c"])],
  ["zod 3", forZod3, (schema) => schema.exclude(["c"])],
])("issuesOf in %s", (_name, { enumOf, issuesOf }, withoutC) => {
  const issues = (schema, input) => issuesOf(schema.safeParse(input), input);

  test("knows a copy and a subset of the enum", () => {
    const schema = enumOf(["a", "b", "c"]);
    for (const input of ["junk", 1]) {
      expect(issues(schema.describe("text"), input)).toMatchObject([
        { code: "invalid_member", expected: ["a", "b", "c"] },
      ]);
      expect(issues(withoutC(schema), input)).toMatchObject([{ expected: ["a", "b"] }]);
    }
  });

  test("does not take a later check for the enum", () => {
    expect(issues(enumOf(["a", "b"]).refine(isA), "b")).toMatchObject([{ code: "other" }]);
  });

  test("has the text of a message function", () => {
    const schema = enumOf(["a"], { message: ({ code }) => `No: ${code}` });
    expect(schema.safeParse("").error.issues).toMatchObject([{ message: "No: required" }]);
    expect(issues(schema, "x")).toMatchObject([{ message: "No: invalid_member" }]);
  });
});

describe("io-ts", () => {
  test("encoding an object that holds the enum keeps that object", () => {
    const user = new (class User {
      role = "a";
    })();
    expect(t.type({ role: forIoTs.enumOf({ A: "a", B: "b" }) }).encode(user)).toBe(user);
  });

  test.each([[{ A: "a" }], [[0, 1]]])("the second argument may be a name (%j)", (X) => {
    expect(forIoTs.enumOf(X, "Role").name).toBe("Role");
  });
});
