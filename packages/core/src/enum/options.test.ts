import { describe, expect, test } from "vitest";
import {
  defineEnum,
  extend,
  fromNative,
  labelOf,
  loose,
  omit,
  pick,
  toJsonSchema,
  withDetails,
  withOptions,
} from "../index.ts";

describe("blank", () => {
  test.each([
    [{ blank: "none" }, "give a list"],
    [{ blank: [0] }, "0 is blank and a spelling"],
    [{ blank: ["0"] }, '"0" is blank and a spelling'],
    [{ blank: ["NONE"], normalize: loose }, '"none" is blank and a spelling'],
  ])("%j throws", (options, message) => {
    expect(() => defineEnum({ none: 0, some: 1 }, options)).toThrow(message);
  });

  test("is never given to the fallback, and a normalizer that throws refuses the input", () => {
    const normalize = (text) => (text === "bad" ? JSON.parse("{") : text);
    const E = defineEnum(["other"], { blank: ["none"], fallback: () => "other", normalize });
    expect(["none", "x", "bad"].map(E.cast)).toEqual([undefined, "other", undefined]);
    expect(E.safeParse("none").issues[0].code).toBe("required");
  });
});

describe("annotate and id", () => {
  const members = {
    wip: { value: 0, label: "In progress", description: "Begun" },
    on_hold: { value: 1, deprecated: true },
  };
  const E = defineEnum(members, { annotate: true });

  test("JSON Schema has a oneOf, and OpenAPI 3.0 its extensions", () => {
    expect(toJsonSchema(E, { io: "input" })).toEqual({
      type: "string",
      oneOf: [
        { const: "wip", title: "In progress", description: "Begun" },
        { const: "on_hold", title: "On hold", deprecated: true },
      ],
    });
    expect(toJsonSchema(E, { io: "input", target: "openapi-3.0" })).toEqual({
      type: "string",
      enum: ["wip", "on_hold"],
      "x-enum-varnames": ["wip", "on_hold"],
      "x-enum-descriptions": ["Begun", ""],
    });
  });

  test.each([{ describeAs: "value" }, { accept: "value" }])("%j lists values", (options) => {
    expect(toJsonSchema(withOptions(E, options), { io: "input" })).toMatchObject({
      type: "integer",
      oneOf: [{ const: 0 }, { const: 1 }],
    });
  });

  test("an enum with other members loses the id, and is still described by name", () => {
    const Named = defineEnum(members, { id: "Stage" });
    for (const other of [pick(Named, ["wip"]), omit(Named, ["wip"]), extend(Named, ["done"])]) {
      expect(other.options.id).toBeUndefined();
      expect(toJsonSchema(other, { io: "input" }).enum).toEqual(other.names);
    }
    expect(withDetails(Named, {}).options.id).toBe("Stage");
  });
});

describe("withDetails", () => {
  const E = defineEnum({ a: { value: 1, label: "A", aliases: ["x"] }, b: 2 }, { name: "letter" });

  test("adds aliases, replaces other details, and keeps the rest", () => {
    const More = withDetails(E, {
      a: { aliases: ["y"], label: undefined, meta: 1 },
      b: { label: "B!" },
    });
    expect(More.member("a")).toMatchObject({ value: 1, label: "A", aliases: ["x", "y"], meta: 1 });
    expect([labelOf(More, "b"), More.cast("y"), E.cast("y")]).toEqual(["B!", "a", undefined]);
    expect(More.options).toEqual(E.options);
  });

  test("keeps synonyms, and what a subset left out", () => {
    const Signal = withDetails(fromNative({ ABRT: 6, IOT: 6 }), { IOT: { label: "Abort" } });
    expect([labelOf(Signal, "ABRT"), Signal.cast("IOT")]).toEqual(["Abort", "ABRT"]);
    const Some = withDetails(omit(withOptions(E, { fallback: () => "a" }), ["b"]), () => ({}));
    expect(Some.cast("b")).toBeUndefined();
  });

  test.each([
    [E, { c: {} }, 'withDetails: "c" is no member'],
    [E, { a: { value: 5 } }, "may hold only label"],
    [E, { a: "A" }, "may hold only label"],
    [E, { a: { aliases: "y" } }, "invalid aliases"],
    [E, { b: { aliases: ["x"] } }, 'share "x"'],
    [{ A: "a" }, {}, "fromNative(X)"],
  ])("a mistake throws (%#)", (subject, details, message) => {
    expect(() => withDetails(subject, details)).toThrow(message);
  });
});
