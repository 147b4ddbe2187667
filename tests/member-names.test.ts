// Tests edge cases of member names: as symbols, in error messages, as labels, and in native enums.
import { defineEnum, fromNative, labelOf, match } from "@polyenum/core";
import { expect, test } from "vitest";

test("an enum that accepts only values takes no symbol, even where a value is its name", () => {
  const Size = defineEnum(["small", "large"], { accept: "value" });
  expect(["small", Symbol.for("small")].map(Size.cast)).toEqual(["small", undefined]);
});

test("a message trails off only when it leaves a member out", () => {
  const messageFor = (names) => defineEnum(names).safeParse("x").issues[0].message;
  const five = 'Invalid value "x": expected "a", "b", "c", "d", "e"';
  expect(messageFor(["a", "b", "c", "d", "e"])).toBe(five);
  expect(messageFor(["a", "b", "c", "d", "e", "f"])).toBe(`${five}, …`);
});

test("upper-case names are words once one of them has four letters", () => {
  expect(labelOf(defineEnum(["GET", "PUT"]), "GET")).toBe("GET");
  expect(labelOf(defineEnum(["GET", "POST"]), "GET")).toBe("Get");
});

test("match prefers the case for the name that it was given", () => {
  const Level = fromNative({ Low: 0, Default: 0 });
  const cases = { Low: () => "low", Default: () => "default" };
  expect(match(Level, "Low", cases)).toBe("low");
  expect(match(Level, "Default", cases)).toBe("default");
});

test("a text value that names a numeric member is not dropped as a reverse mapping", () => {
  expect(() => fromNative({ Low: 0, Default: "Low" })).toThrow(
    "only strings or only safe integers",
  );
});
