// Tests how polyenum's schemas work with features that only one validator has.
import { defineUnion, loose, withOptions } from "@polyenum/core";
import * as forIoTs from "@polyenum/io-ts";
import * as forTypeBox from "@polyenum/typebox";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import { Type } from "@sinclair/typebox";
import { Value } from "@sinclair/typebox/value";
import * as t from "io-ts";
import * as Type1 from "typebox";
import { Compile } from "typebox/compile";
import * as Value1 from "typebox/value";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { Status } from "./support/tables.ts";

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

describe("zod", () => {
  const { enumOf, listOf, openOf, optionalOf, recordOf } = forZod;

  test("casts after refine, in async parses, and as the keys of z.record", async () => {
    expect(
      await enumOf(Status)
        .refine((name) => name === "shipped")
        .parseAsync(1),
    ).toBe("shipped");
    expect(z.record(enumOf(Status), z.number()).safeParse({ pending: 1 }).success).toBe(false);
  });

  test("uses a per-parse error map, inside a record too", () => {
    const { error } = recordOf(Status, z.number()).safeParse(
      { 0: "x", 1: 1, 2: 1 },
      { error: (issue) => issue.code },
    );
    expect(error.issues.map(({ message }) => message)).toEqual(["invalid_type", "invalid_value"]);
  });

  test("refuses to encode what is no output", () => {
    const cases = [
      [enumOf(Status), 1],
      [listOf(Status), [1]],
      [openOf(Status), { unknown: null }],
    ];
    expect(cases.map(([schema, value]) => z.safeEncode(schema, value).success)).toEqual([
      false,
      false,
      false,
    ]);
  });

  test("exports the output side and OpenAPI", () => {
    const schema = z.object({
      a: enumOf(Status),
      b: listOf(Status),
      c: optionalOf(Status, { default: "shipped" }),
    });
    const names = { type: "string", enum: Status.names };
    expect(z.toJSONSchema(schema)).toMatchObject({
      properties: { a: names, b: { type: "array", items: names }, c: names },
      required: ["a", "b", "c"],
    });
    const values = { type: "integer", enum: [0, 1], "x-enum-varnames": Status.names };
    expect(z.toJSONSchema(schema, { io: "input", target: "openapi-3.0" })).toMatchObject({
      properties: { a: values, b: { type: "array", items: values }, c: { ...values, default: 1 } },
      required: ["a"],
    });
  });
});

describe("valibot", () => {
  const { enumOf, issuesOf, listOf, recordOf } = forValibot;

  test("follows abortEarly, v.message and v.fallback", () => {
    expect(v.safeParse(listOf(Status), ["x", "y"], { abortEarly: true }).issues).toHaveLength(1);
    expect(v.safeParse(v.message(enumOf(Status), "No"), "x").issues[0].message).toBe("No");
    expect(v.parse(v.fallback(enumOf(Status), "pending"), "x")).toBe("pending");
  });

  test("keeps its config after a nested parse with another", () => {
    const nested = v.check(() => v.is(listOf(Status), [0]));
    const schema = recordOf(Status, v.pipe(v.number(), nested));
    const { issues } = v.safeParse(schema, { 0: 1, 1: "x" }, { message: "Outer" });
    expect(issues.map(({ message }) => message)).toEqual(["Outer"]);
  });

  test("finds a missing key's enum through wrappers", () => {
    const schema = v.optional(
      v.array(v.lazy(() => v.object({ s: v.pipe(enumOf(Status), v.description("")) }))),
    );
    const thrown = thrownBy(() => v.parse(schema, [{}]));
    expect(issuesOf(thrown, [{}], schema)).toMatchObject([
      { path: [0, "s"], expected: Status.names },
    ]);
  });

  test("refuses an asynchronous value schema", () => {
    expect(() => recordOf(Status, v.objectAsync({}))).toThrow("asynchronous");
  });
});

test("io-ts errors are traced through a codec that wraps ours, whose own errors stay its own", () => {
  const Shipped = t.refinement(forIoTs.enumOf(Status), (name) => name === "shipped");
  const codeOf = (s) => forIoTs.issuesOf(t.type({ s: Shipped }).decode({ s }), { s })[0].code;
  expect([codeOf(9), codeOf(0)]).toEqual(["invalid_member", "other"]);
});

test("io-ts guards never cast", () => {
  const { enumOf, listOf, optionalOf, recordOf } = forIoTs;
  const cases = [
    [enumOf(Status), "shipped", 1],
    [optionalOf(Status), undefined, ""],
    [listOf(Status), ["shipped"], "shipped"],
    [recordOf(Status, t.number), { pending: 1, shipped: 1 }, { 0: 1, 1: 1 }],
    [recordOf(Status, t.number), { pending: 1, shipped: 1 }, { pending: 1 }],
    [listOf(Status, { unique: true }), ["pending", "shipped"], ["shipped", "shipped"]],
  ];
  for (const [codec, output, input] of cases)
    expect([codec.is(output), codec.is(input)]).toEqual([true, false]);
});

test("TypeBox 0.34 schemas survive Partial and Pick, and issuesOf reads a thrown error", () => {
  const schema = Type.Partial(Type.Pick(Type.Object({ s: forTypeBox.enumOf(Status) }), ["s"]));
  expect(Value.Parse(schema, { s: "1" })).toEqual({ s: "shipped" });
  for (const parse of [Value.Parse, Value.Decode]) {
    const thrown = thrownBy(() => parse(schema, { s: true }));
    expect(forTypeBox.issuesOf(thrown, { s: true })).toMatchObject([
      { code: "invalid_member", path: ["s"] },
    ]);
  }
});

test.each([
  ["0.34", forTypeBox, Type],
  ["1.x", forTypeBox1, Type1],
])(
  "a TypeBox %s field gets its own copy of a default, or may be absent",
  (_version, { standard }, T) => {
    const Note = defineUnion({
      note: {
        tags: standard(T.Array(T.String(), { default: [] })),
        count: standard(T.Number({ default: () => 1 })),
        text: standard(T.Optional(T.String())),
      },
    });
    Note.parse({ type: "note" }).tags.push("changed");
    expect(Note.parse({ type: "note" })).toStrictEqual({ type: "note", tags: [], count: 1 });
  },
);

describe("TypeBox 1.x", () => {
  const { enumOf, issuesOf, listOf } = forTypeBox1;

  test.each([Status, withOptions(Status, { normalize: loose })])(
    "Decode never converts to member 0 (%#)",
    (E) => {
      const schema = Type1.Partial(Type1.Pick(Type1.Object({ s: enumOf(E) }), ["s"]));
      expect(Value1.Decode(schema, { s: "1" })).toEqual({ s: "shipped" });
      for (const s of ["", " ", null, false, []]) {
        const thrown = thrownBy(() => Value1.Decode(schema, { s }));
        expect(issuesOf(thrown, { s })).toMatchObject([{ path: ["s"], expected: Status.names }]);
      }
    },
  );

  test("one check leaves nothing behind for the next, or for the compiler", () => {
    const schema = listOf(Status);
    const verdicts = (check) => [["x"], [0], ["x"], [0]].map(check);
    for (const before of [Value1.Check, Value1.Errors]) {
      before(schema, ["x"]);
      const compiled = Compile(schema);
      expect(verdicts((input) => compiled.Check(input))).toEqual([false, true, false, true]);
      expect(verdicts((input) => Value1.Check(schema, input))).toEqual([false, true, false, true]);
    }
  });
});
