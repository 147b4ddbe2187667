// Other tools copy polyenum's schemas, spread them and take them apart. These tests check that such
// a copy still refuses invalid input, even if the copy no longer casts.
import { defineEnum, defineUnion, loose, withOptions } from "@polyenum/core";
import { describe, expect, test } from "vitest";
import { adapters } from "../support/adapters.ts";
import { copiesOf as ioTs } from "../support/copies/io-ts.ts";
import { copiesOf as typeBox } from "../support/copies/typebox-v0.ts";
import { copiesOf as typeBox1 } from "../support/copies/typebox-v1.ts";
import { copiesOf as valibot } from "../support/copies/valibot.ts";
import { copiesOf as zod } from "../support/copies/zod.ts";
import { copiesOf as zod3 } from "../support/copies/zod3.ts";

const copiers = {
  zod,
  "zod/v3": zod3,
  valibot,
  "io-ts": ioTs,
  typebox: typeBox,
  "typebox/v1": typeBox1,
};

const Integers = defineEnum({ pending: 0, shipped: 1 });
const enums = [
  ["strings", defineEnum(["pending", "shipped"])],
  ["codes", defineEnum({ pending: "P", shipped: "S" })],
  ["integers", Integers],
  ["loose integers", withOptions(Integers, { normalize: loose })],
  ["integers with a message", withOptions(Integers, { message: () => "No" })],
  ["integers described as values", withOptions(Integers, { describeAs: "value" })],
];

const scalars = ["junk", 7, true, { junk: 1 }, ["junk"]];

describe.each(adapters)("$name", (adapter) => {
  const { api } = adapter;
  const { standard: field = (schema) => schema } = api;
  const unionOf = (E) =>
    api.unionOf(defineUnion({ a: { e: E, n: field(adapter.number), even: (n) => n === 2 } }));
  const good = { type: "a", e: "pending", n: 1, even: 2 };
  const badFields = [{ type: "junk" }, { e: "junk" }, { n: "junk" }, { even: 3 }];

  describe.each([
    ["enumOf", api.enumOf, scalars],
    ["plainOf", api.plainOf, scalars],
    ["tagOf", (E) => api.tagOf(E, "pending"), [...scalars, "shipped"]],
    ["optionalOf", api.optionalOf, scalars],
    ["nullableOf", api.nullableOf, scalars],
    [
      "a separated listOf",
      (E) => api.listOf(E, { separator: ",", optional: true }),
      [...scalars, "pending,junk"],
    ],
    ["listOf", api.listOf, [...scalars, ["pending", 7]]],
    ["openOf", api.openOf, [{ junk: 1 }, ["junk", {}]]],
    [
      "recordOf",
      (E) => api.recordOf(E, adapter.number),
      ["junk", { junk: 1 }, { pending: "junk", shipped: 1 }],
    ],
    ["unionOf", unionOf, [...scalars, ...badFields.map((bad) => ({ ...good, ...bad }))]],
  ])("every copy of %s", (name, make, junk) => {
    test.each(enums)("over %s refuses junk, and makes no blank a member", (_kind, E) => {
      const copies = copiers[adapter.family](make(E));
      expect(copies.length).toBeGreaterThan(1);
      for (const [how, copy] of copies) {
        const accepted = junk.filter((input) => !adapter.run(copy, input).failure);
        // `plainOf` is exempt from the check of blank input. It returns the validator's own enum,
        // so the validator may convert a blank input into a member.
        const blanks = name === "plainOf" ? [] : [null, "", " ", false];
        const members = blanks
          .flatMap((input) => adapter.run(copy, input).value)
          .filter((output) => E.is(output) || E.values.includes(output));
        expect({ how, accepted, members }).toEqual({ how, accepted: [], members: [] });
      }
    });
  });

  test.each([
    ["flagsOf", () => api.flagsOf(defineEnum({ pending: 1, shipped: 2 }))],
    ["a native enum", () => api.enumOf({ Pending: 0, Shipped: 1 })],
    ["output: value", () => api.enumOf(Integers, { output: "value" })],
  ])("every copy of %s refuses junk and blanks", (_title, make) => {
    for (const [how, copy] of copiers[adapter.family](make())) {
      const accepted = [...scalars, " "].filter((input) => !adapter.run(copy, input).failure);
      expect({ how, accepted }).toEqual({ how, accepted: [] });
    }
  });

  test.each(enums)("plainOf %s is the validator's own enum, and casts nothing", (_kind, E) => {
    const run = (schema, input) => adapter.run(schema, input).value;
    expect(E.names.map((name) => run(api.plainOf(E), name))).toEqual(E.names);
    expect(E.values.map((value) => run(api.plainOf(E, { output: "value" }), value))).toEqual(
      E.values,
    );
    expect(["S", 1, "1", "Shipped"].map((input) => run(api.plainOf(E), input))).toEqual(
      Array(4).fill(undefined),
    );
  });
});
