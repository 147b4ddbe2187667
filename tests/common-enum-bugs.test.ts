// Checks that polyenum avoids the bugs that people commonly report with validators' plain enums.
// Bugs that involve a framework or a database are tested elsewhere.
import { defineEnum } from "@polyenum/core";
import { describe, expect, test } from "vitest";
import { adapters, outcome } from "./support/adapters.ts";
import { Status } from "./support/tables.ts";

describe.each(adapters)("$name", (adapter) => {
  const { enumOf, listOf, openOf, optionalOf } = adapter.api;
  const parse = (schema, s) => outcome(adapter, adapter.object({ s: schema }), { s });

  test("?status=1 is the member of a numeric enum", () => {
    expect(parse(enumOf(Status), new URLSearchParams("?status=1").get("status"))).toEqual({
      value: { s: "shipped" },
    });
  });

  test("what coerces to 0 is not member 0", () => {
    for (const input of ["", " ", null, false, []])
      expect(parse(enumOf(Status), input).issues).toHaveLength(1);
  });

  test("an optional select left alone is absent", () => {
    expect(parse(optionalOf(Status), "")).toEqual({ value: {} });
  });

  test("a bad value for 50 members gets a short message from core, and the validator's can be replaced", () => {
    const Big = defineEnum(Array.from({ length: 50 }, (_, index) => `member_${index}`));
    expect(parse(enumOf(Big), "x").issues[0].message.length).toBeLessThan(100);
    const { failure } = adapter.run(enumOf(Big, { message: (issue) => issue.message }), "x");
    expect(adapter.errors(failure)[0].message).toBe(Big.safeParse("x").issues[0].message);
  });

  test("a query key sent once or twice is an array", () => {
    expect(
      [parse(listOf(Status), "1"), parse(listOf(Status), ["1", "1"])].map(({ value }) => value.s),
    ).toEqual([["shipped"], ["shipped", "shipped"]]);
  });

  test("a value from a newer service is kept, recognisably unknown", () => {
    expect(parse(openOf(Status), 9)).toEqual({ value: { s: { unknown: 9 } } });
  });
});
