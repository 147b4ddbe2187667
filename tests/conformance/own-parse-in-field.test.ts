// A union's field may run the user's own code, such as a refinement, and that code may parse with a
// polyenum schema. These tests check that the schema gives the same result there as it does outside
// a union.
import { defineEnum, defineUnion, loose, withOptions } from "@polyenum/core";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { adapters } from "../support/adapters.ts";

const Status = defineEnum({ pending: 0, shipped: 1 });
const Loose = withOptions(Status, { normalize: loose });
const ByValue = withOptions(Status, { accept: "value" });
const Caught = withOptions(ByValue, { fallback: () => "pending" });
const holding = (it) => defineUnion({ held: { it } });
const held = (it) => ({ type: "held", it });

const passes = (call) => {
  try {
    call();
    return true;
  } catch {
    return false;
  }
};
const verdictsOf = (U, data) => [
  U.is(data),
  passes(() => U.dump(data)),
  passes(() => U.load(data)),
];

describe.each(adapters)("$name", (adapter) => {
  const { enumOf, listOf, openOf, standard = (schema) => schema } = adapter.api;
  const accepts = (schema) => (input) => "value" in adapter.run(schema, input);
  const fieldsThatAsk = (check) => [
    check,
    z.unknown().refine(check),
    v.pipe(v.unknown(), v.check(check)),
  ];

  test.each([
    ["normalize", () => enumOf(Loose)],
    ["accept", () => enumOf(ByValue)],
    ["fallback", () => enumOf(Caught)],
    ["a list", () => listOf(ByValue)],
    ["openOf", () => openOf(Status)],
  ])("a refinement keeps its verdict under %s", (_title, make) => {
    const check = accepts(make());
    for (const U of fieldsThatAsk(check).map(holding)) {
      for (const it of ["shipped", "SHIPPED", 1, "junk", ["shipped"], { unknown: 7 }]) {
        expect(verdictsOf(U, held(it)), JSON.stringify(it)).toEqual(Array(3).fill(check(it)));
      }
    }
  });

  // This test needs a schema that accepts only values to read back the name that a union stored.
  // TypeBox 1.x cannot do that, because it checks against the `enum` keyword, which lists only the
  // accepted spellings.
  test.skipIf(adapter.family === "typebox/v1")(
    "a transform that parses with a schema still loads what it stored",
    () => {
      const schema = enumOf(ByValue);
      function parse(input) {
        if (!accepts(schema)(input)) throw new Error("Refused");
        return adapter.run(schema, input).value;
      }
      const U = holding(z.unknown().transform(parse));
      expect(U.load(U.dump(U.parse(held(1))))).toEqual(held("shipped"));
    },
  );

  test("a part inside the validator's own union still reads its output", () => {
    const it = adapter.union([adapter.object({ s: enumOf(ByValue) }), adapter.number]);
    expect(holding(standard(it)).load(held({ s: "shipped" }))).toEqual(held({ s: "shipped" }));
  });

  test("a part that accepts its own output as something else still reads it as stored", () => {
    const it = adapter.object({ open: openOf(ByValue), caught: listOf(Caught) });
    const data = held({ open: "shipped", caught: ["shipped", "pending"] });
    expect(holding(standard(it)).load(data)).toEqual(data);
    expect(holding(standard(it)).is(held({ open: "shipped", caught: [{}] }))).toBe(false);
  });

  test.runIf(adapter.name === "zod")("a part and a refinement can stand in one field", () => {
    const [byValue, forgiving] = [enumOf(ByValue), enumOf(Loose)];
    const U = holding(
      z.object({
        part: byValue,
        typed: forgiving,
        raw: z.unknown().refine(accepts(byValue)),
        text: z.string().refine(accepts(forgiving)),
      }),
    );
    const it = { part: "shipped", typed: "pending", raw: "0", text: "Pending" };
    expect(verdictsOf(U, held(it))).toEqual([true, true, true]);
    expect(verdictsOf(U, held({ ...it, raw: "pending" }))).toEqual([false, false, false]);
    expect(verdictsOf(U, held({ ...it, typed: "SHIPPED" }))).toEqual([false, false, false]);
  });
});
