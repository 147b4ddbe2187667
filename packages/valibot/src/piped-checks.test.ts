// In a `v.pipe`, valibot keeps running checks after one fails, as long as the value has the right
// type. These tests make sure that checks piped after a polyenum schema behave in the same way.
import { defineEnum, defineUnion } from "@polyenum/core";
import { listOf, optionalOf, recordOf, unionOf } from "@polyenum/valibot";
import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { expect, test } from "vitest";

const S = defineEnum({ pending: 0, shipped: 1 });
const plain = v.picklist(S.names);
const positive = v.pipe(v.number(), v.minValue(1));
const doubled = v.pipe(
  positive,
  v.transform((n) => n * 2),
);
const records = [
  { pending: 0, shipped: 1 },
  { pending: "x", shipped: 0 },
];

test.each([
  ["recordOf", recordOf(S, positive), v.record(plain, positive), records],
  ["recordOf with a transform", recordOf(S, doubled), v.record(plain, doubled), records],
  [
    "listOf",
    listOf(S, { min: 2 }),
    v.pipe(v.array(plain), v.minLength(2)),
    [["pending"], ["x", "y"]],
  ],
  [
    "unionOf",
    unionOf(defineUnion({ a: { n: positive } })),
    v.variant("type", [v.object({ type: v.literal("a"), n: positive })]),
    [
      { type: "a", n: 0 },
      { type: "a", n: "x" },
    ],
  ],
])("a check around %s runs when it does around the plain schema", (_name, ours, own, inputs) => {
  function seen(schema, input, config) {
    const values = [];
    const { issues } = v.safeParse(
      v.pipe(
        schema,
        v.check((value) => !values.push(value)),
      ),
      input,
      config,
    );
    return [values, issues.map(({ type }) => type)];
  }
  for (const input of inputs) {
    for (const config of [{}, { abortEarly: true }, { abortPipeEarly: true }])
      expect(seen(ours, input, config)).toEqual(seen(own, input, config));
  }
});

test.each([
  [{ describeAs: "value" }, "name", 1],
  [{ describeAs: "name" }, "value", "shipped"],
  [{}, "name", "shipped"],
])("a default is in the list of its document, with %j and output %s", (options, output, listed) => {
  const E = defineEnum({ pending: 0, shipped: 1 }, options);
  const json = toJsonSchema(optionalOf(E, { default: "shipped", output }));
  expect(json.default).toBe(listed);
  expect(json.enum).toContain(listed);
});
