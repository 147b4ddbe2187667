import { getValibotConstraint, parseWithValibot } from "@conform-to/valibot";
import { defineUnion, lazy, withOptions } from "@polyenum/core";
import { enumOf, flagsOf, listOf, recordOf, unionOf } from "@polyenum/valibot";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { enums } from "./enums.ts";
import { pairsOf } from "./valibot-pairs.ts";

function submit(schema, query) {
  const { value, error } = parseWithValibot(new URLSearchParams(query), { schema });
  return error ? { error } : { value };
}
const form = (it) => v.object({ it });
const outline = ({ value, error }) => (error ? { refused: Object.keys(error) } : { value });

const scalars = ["it=shipped", "it=junk", "it=", ""];
const queries = {
  listOf: [...scalars, "it=pending&it=shipped", "it=pending&it=junk"],
  openOf: ["it=shipped", "it=", "it=+", "it.a=b", ""],
  recordOf: [
    "it.pending=1&it.shipped=2",
    "it.pending=1",
    "it.pending=0&it.shipped=x",
    "it.pending=1&it.shipped=2&it.junk=3",
    "",
  ],
  unionOf: [
    "it.type=pending",
    "it.type=junk",
    "it.type=shipped",
    "it.type=shipped&it.count=2&it.next=pending",
    "it.type=shipped&it.count=x&it.next=junk",
    "it=junk",
    "",
  ],
};

describe.each(enums)("$kind enum", ({ E }) => {
  const pairs = pairsOf(E);
  const [zero, one] = E.values;

  describe.each(Object.entries(pairs))("%s", (name, [ours, plain]) => {
    test.each(queries[name] ?? scalars)("takes %j as the plain schema does", (query) => {
      expect(outline(submit(form(ours), query))).toEqual(outline(submit(form(plain), query)));
    });

    test("has the plain schema's constraints", () => {
      const constraints = (it) => ({ ...getValibotConstraint(form(it)) });
      expect(constraints(ours)).toEqual(constraints(plain));
    });

    test("stays out of a PATCH that lacks it", () => {
      expect(submit(v.partial(form(ours)), "")).toStrictEqual({ value: {} });
    });
  });

  test.each([
    ["enumOf", `it=${one}`, "shipped"],
    ["tagOf", `it=${one}`, "shipped"],
    ["optionalOf", `it=${zero}`, "pending"],
    ["listOf", `it=${zero}&it=&it=${one}`, ["pending", "shipped"]],
    ["nullableOf", `it=${zero}`, "pending"],
    ["listOf with a separator", `it=${zero},${one}`, ["pending", "shipped"]],
    ["openOf", "it=lost", { unknown: "lost" }],
    ["recordOf", `it.${zero}=1&it.${one}=2`, { pending: 1, shipped: 2 }],
    [
      "unionOf",
      `it.type=${one}&it.count=2&it.next=${zero}`,
      { type: "shipped", count: 2, next: "pending" },
    ],
    ["unionOf", `it=${zero}`, { type: "pending" }],
  ])("%s casts %s", (name, query, it) => {
    expect(submit(form(pairs[name][0]), query)).toEqual({ value: { it } });
  });

  test("a list keeps its bounds, and is required once it is unwrapped", () => {
    const schema = form(v.unwrap(listOf(E, { min: 1, max: 1 })));
    expect(getValibotConstraint(schema).it).toEqual({ required: true, multiple: true });
    for (const query of ["", "it=pending&it=shipped"])
      expect(outline(submit(schema, query))).toEqual({ refused: ["it"] });
  });

  test("a record that takes only values gives names", () => {
    const schema = form(recordOf(withOptions(E, { accept: "value" }), v.number()));
    expect(submit(schema, `it.${zero}=1&it.${one}=2`).value.it).toEqual({ pending: 1, shipped: 2 });
  });

  test("a recursive union is a whole form, with its tags' own message", () => {
    const Tree = defineUnion(
      { pending: { n: v.number() }, shipped: { next: lazy(() => Tree) } },
      { tags: withOptions(E, { message: "Pick one" }) },
    );
    expect(submit(unionOf(Tree), `type=${one}&next.type=${zero}&next.n=1`)).toEqual({
      value: { type: "shipped", next: { type: "pending", n: 1 } },
    });
    expect(submit(unionOf(Tree), "type=junk")).toEqual({ error: { type: ["Pick one"] } });
    expect(getValibotConstraint(unionOf(Tree)).type).toEqual({ required: true });
  });
});

test("a native enum's numbers and flags are read from form text", () => {
  const Access = { Read: 1, Write: 4 };
  expect(submit(form(enumOf(Access)), "it=4")).toEqual({ value: { it: 4 } });
  for (const query of ["it=5", "it=4&it=1"])
    expect(submit(form(flagsOf(Access)), query)).toEqual({ value: { it: [1, 4] } });
  expect(outline(submit(form(flagsOf(Access)), "it=2"))).toEqual({ refused: ["it"] });
});
