import { expect, test } from "vitest";
import { defineEnum, EnumError, fromMask, toMask } from "../index.ts";

const Wide = defineEnum(Array.from({ length: 53 }, (_, bit) => [`bit${bit}`, 2 ** bit]));
const Access = defineEnum({ none: 0, write: 2, read: 1, both: 3 });

test("all 53 bits round-trip", () => {
  expect(toMask(Wide, Wide.names)).toBe(Number.MAX_SAFE_INTEGER);
  expect(fromMask(Wide, Number.MAX_SAFE_INTEGER)).toEqual(Wide.names);
  expect(fromMask(Wide, toMask(Wide, ["bit31", "bit40"]))).toEqual(["bit31", "bit40"]);
});

test("zero and composite members are taken, and never listed", () => {
  expect([toMask(Access, ["both", "read", "none"]), toMask(Access, [])]).toEqual([3, 0]);
  for (const mask of [3, "3", 3n]) expect(fromMask(Access, mask)).toEqual(["write", "read"]);
  expect(fromMask(Access, 0)).toEqual([]);
});

test.each([4, -1, 1.5, "", "x", null, 2n ** 60n])("%o is no mask", (mask) => {
  expect(() => fromMask(Access, mask)).toThrow(EnumError);
});

test("other mistakes name their cause", () => {
  expect(() => toMask(Access, ["run"])).toThrow('"run"');
  expect(() => toMask(Access, "read")).toThrow("a list of names");
  expect(() => toMask(defineEnum(["a"]), ["a"])).toThrow("an enum of integers");
});

test("a native enum works, also with JavaScript's negative 1 << 31", () => {
  const Native = { Low: 1, Top: 1 << 31 };
  expect(toMask(Native, [Native.Low, Native.Top])).toBe(2 ** 31 + 1);
  for (const mask of [2 ** 31 + 1, Native.Low | Native.Top])
    expect(fromMask(Native, mask)).toEqual([Native.Low, Native.Top]);
  expect(() => fromMask(Native, -1)).toThrow(EnumError);
});
