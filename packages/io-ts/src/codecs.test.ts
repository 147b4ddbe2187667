// Tests polyenum's codecs with io-ts's own combinators and reporters, and with code that inspects a
// codec by its `_tag`.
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
  standard,
  tagOf,
  unionOf,
} from "@polyenum/io-ts";
import * as t from "io-ts";
import { PathReporter } from "io-ts/lib/PathReporter.js";
import { describe, expect, test } from "vitest";

const S = defineEnum({ pending: 0, shipped: 1 });
const Names = defineEnum(["pending", "shipped"]);
const Shape = defineUnion({ dot: {}, circle: { radius: standard(t.number), status: S } });
const decoded = (codec, input) => codec.decode(input).right;
const report = (codec, input) => PathReporter.report(codec.decode(input));

describe("each codec is io-ts's own, with real children", () => {
  const keyof = { _tag: "KeyofType", keys: { pending: null, shipped: null } };

  test.each([
    ["enumOf", enumOf(Names), t.KeyofType, keyof],
    ["enumOf with values", enumOf(S), t.KeyofType, { ...keyof, _tag: undefined }],
    ["plainOf", plainOf(S), t.KeyofType, keyof],
    [
      "plainOf numbers",
      plainOf(S, { output: "value" }),
      t.UnionType,
      { types: [{ value: 0 }, { value: 1 }] },
    ],
    [
      "plainOf one number",
      plainOf(defineEnum({ a: 0 }), { output: "value" }),
      t.LiteralType,
      { value: 0 },
    ],
    ["optionalOf", optionalOf(S), t.UnionType, { types: [keyof, t.undefined] }],
    ["listOf", listOf(S), t.ArrayType, { _tag: "ArrayType", type: keyof }],
    ["openOf", openOf(S), t.UnionType, { types: [keyof, { type: t.string }, t.Int] }],
    ["recordOf", recordOf(S, t.number), t.DictionaryType, { domain: keyof, codomain: t.number }],
    [
      "a partial recordOf",
      recordOf(S, t.number, { partial: true }),
      t.PartialType,
      { props: { pending: t.number } },
    ],
    [
      "unionOf",
      unionOf(Shape),
      t.UnionType,
      { tag: "type", types: [{}, { props: { radius: t.number, status: keyof } }] },
    ],
  ])("%s", (_name, codec, Class, shape) => {
    expect(codec).toBeInstanceOf(Class);
    expect(codec).toMatchObject(shape);
  });

  test("describeAs changes what tools read, and neither casting nor errors", () => {
    const codec = enumOf(withOptions(S, { describeAs: "value" }));
    expect(Object.keys(codec.keys)).toEqual(["0", "1"]);
    expect(decoded(codec, "shipped")).toBe("shipped");
    expect(report(codec, "x")).toEqual(report(plainOf(S), "x"));
  });

  test("a recursive union leads back to itself", () => {
    const Tree = defineUnion({ leaf: {}, node: { next: lazy(() => Tree) } });
    const codec = unionOf(Tree);
    const { next } = codec.types[1].props;
    expect(next.type).toBe(codec);
    expect(decoded(next, "leaf")).toEqual({ type: "leaf" });
  });
});

describe.each([
  ["listOf", listOf(S), []],
  ["optionalOf with a default", optionalOf(S, { default: "shipped" }), "shipped"],
])("a missing key of %s", (_name, it, filled) => {
  test.each([
    ["t.partial", t.partial({ it })],
    ["t.exact", t.exact(t.partial({ it }))],
    ["t.readonly", t.readonly(t.exact(t.partial({ it })))],
    ["t.refinement", t.refinement(t.partial({ it }), () => true)],
    ["t.recursion", t.recursion("Patch", () => t.partial({ it }))],
    ["t.intersection", t.exact(t.intersection([t.type({}), t.partial({ it })]))],
    ["the start of a pipe", t.partial({ it }).pipe(t.unknown)],
    ["the end of a pipe", t.unknown.pipe(t.exact(t.partial({ it })))],
    ["a union of objects", t.union([t.null, t.partial({ it })])],
    ["a union at the key", t.partial({ it: t.union([t.null, t.union([it, t.boolean])]) })],
    ["a refinement at the key", t.partial({ it: t.refinement(it, ({ length }) => length < 9) })],
  ])("stays missing in a PATCH through %s", (_title, Patch) => {
    expect(decoded(Patch, {})).toStrictEqual({});
    expect(decoded(Patch, { it: "" })).toStrictEqual({ it: filled });
    expect(Patch.decode({ it: "junk" })._tag).toBe("Left");
  });

  test("is filled in t.type, also below a t.partial", () => {
    expect(decoded(t.strict({ it }), {})).toStrictEqual({ it: filled });
    expect(decoded(t.partial({ a: t.type({ it }) }), { a: {} })).toStrictEqual({
      a: { it: filled },
    });
    const piped = t.unknown.pipe(t.type({ it, a: t.partial({}) }));
    expect(decoded(piped, { a: {} })).toStrictEqual({ it: filled, a: {} });
    expect(decoded(it, undefined)).toEqual(filled);
  });

  test("is filled in recordOf, unless that is partial", () => {
    expect(decoded(recordOf(S, it), {})).toStrictEqual({ pending: filled, shipped: filled });
    expect(decoded(recordOf(S, it, { partial: true }), {})).toStrictEqual({});
  });
});

test("recordOf lets a member be missing whose codec takes undefined", () => {
  const codec = recordOf(S, t.union([t.number, t.undefined]));
  expect(decoded(codec, { 0: 1 })).toStrictEqual({ pending: 1 });
  expect(codec.is({ pending: 1 })).toBe(true);
});

describe("t.record", () => {
  test.each([enumOf(Names), plainOf(S)])("needs every key where nothing is cast (%#)", (key) => {
    expect(decoded(t.record(key, t.number), { pending: 1 })).toBeUndefined();
  });

  test("reads the values that it writes as keys", () => {
    const codec = t.record(enumOf(S), t.number);
    expect(codec.encode({ pending: 5, shipped: 6 })).toEqual({ 0: 5, 1: 6 });
    expect(decoded(codec, { 0: 5, 1: 6 })).toEqual({ pending: 5, shipped: 6 });
  });
});

test("t.union and t.intersection cast and encode", () => {
  const Event = t.union([t.type({ type: tagOf(S, "pending") }), unionOf(Shape)]);
  const codec = t.intersection([Event, t.partial({ tags: listOf(S) })]);
  const wire = { type: "circle", radius: 1, status: 1, tags: [0] };
  const data = { type: "circle", radius: 1, status: "shipped", tags: ["pending"] };
  expect([decoded(codec, wire), codec.encode(data)]).toEqual([data, wire]);
  expect(decoded(codec, { type: 0 })).toEqual({ type: "pending" });
});

test("PathReporter prints what it prints for the plain codecs", () => {
  const input = { a: "x", b: ["pending", "x"] };
  expect(report(t.type({ a: enumOf(S), b: listOf(S) }), input)).toEqual(
    report(t.type({ a: plainOf(S), b: t.array(plainOf(S)) }), input),
  );
});

test("a union's error keeps its field's key under any wrapper", () => {
  const input = { type: "circle", radius: "x", status: 0 };
  const codec = unionOf(Shape);
  for (const wrapped of [codec, t.readonly(codec), t.recursion("Shape", () => t.union([codec]))])
    expect(issuesOf(wrapped.decode(input), input)).toMatchObject([{ path: ["radius"] }]);
});

test("a t.partial inside a wrapper that is named after it gains no key", () => {
  const patch = t.partial({ s: listOf(defineEnum(["a"])) });
  const wrapper = new t.Type(`Option<${patch.name}>`, patch.is, patch.validate, patch.encode);
  expect(wrapper.decode({})).toEqual(t.success({}));
});

describe("native enums and the schemas for APIs", () => {
  const Level = { Low: 0, High: 1 };

  test("each is io-ts's own, with real children", () => {
    const keyof = { _tag: "KeyofType", keys: { 0: null, 1: null } };
    expect(enumOf(Level)).toMatchObject(keyof);
    expect(nullableOf(Level)).toMatchObject({
      _tag: "UnionType",
      types: [keyof, t.null, t.undefined],
    });
    expect(flagsOf(Level)).toMatchObject({
      _tag: "UnionType",
      types: [keyof, { _tag: "ArrayType", type: keyof }],
    });
  });

  test("t.record over a native enum needs every key, and encodes them all", () => {
    const codec = t.record(enumOf(Level), t.string);
    const both = { 0: "a", 1: "b" };
    expect(codec.encode(decoded(codec, both))).toEqual(both);
    expect(decoded(codec, { 0: "a" })).toBeUndefined();
  });

  test("in a t.partial, a missing key stays missing and a blank clears", () => {
    const Patch = t.partial({ one: nullableOf(S), list: listOf(S, { optional: true }) });
    expect(decoded(Patch, {})).toStrictEqual({});
    expect(decoded(Patch, { one: "", list: "" })).toStrictEqual({ one: null, list: [] });
  });

  test("a bad flag is reported at its index", () => {
    const input = { flags: [1, "x"] };
    const result = t.type({ flags: flagsOf(Level) }).decode(input);
    expect(issuesOf(result, input)).toMatchObject([{ path: ["flags", 1], received: "x" }]);
  });
});
