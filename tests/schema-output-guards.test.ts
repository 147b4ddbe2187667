// Tests which values count as a schema's output. The tests use io-ts, because a codec's `is` guard
// answers that question directly.
import { defineEnum, fromNative } from "@polyenum/core";
import { listOf, optionalOf, recordOf } from "@polyenum/io-ts";
import * as t from "io-ts";
import { expect, test } from "vitest";

const Status = defineEnum({ pending: 0, shipped: 1 });

test("a list has from min to max items, both included", () => {
  const { is } = listOf(Status, { min: 1, max: 2 });
  const lists = [0, 1, 2, 3].map((length) => Array(length).fill("shipped"));
  expect(lists.map(is)).toEqual([false, true, true, false]);
});

test("an optional member with a default is never undefined", () => {
  const { is } = optionalOf(Status, { default: "pending" });
  expect(["shipped", undefined].map(is)).toEqual([true, false]);
});

test("a record holds one value for a member, under however many of its names", () => {
  const { is } = recordOf(fromNative({ Low: 0, Default: 0, High: 1 }), t.number);
  expect(is({ Low: 1, Default: 1, High: 3 })).toBe(true);
  expect(is({ Low: 1, Default: 2, High: 3 })).toBe(false);
});
