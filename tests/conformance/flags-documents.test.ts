// Checks that `flagsOf` accepts every input that its JSON Schema lists. The test builds small enums
// from every combination of a few values, aliases and options.
import { defineEnum } from "@polyenum/core";
import Ajv from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { adapters } from "../support/adapters.ts";

const OPTIONS = [
  {},
  { accept: "name" },
  { accept: "value" },
  { describeAs: "name" },
  { describeAs: "value" },
];

const enums = [2, 4, 6].flatMap((value) =>
  [0, 3, 5, 8, -1, "8", "w"].flatMap((alias) =>
    OPTIONS.map((options) => defineEnum({ read: 1, write: { value, aliases: [alias] } }, options)),
  ),
);
const numbers = Array.from({ length: 12 }, (_, index) => index - 1);
const scalars = [...numbers, ...numbers.map(String), "read", "write", "w"];
const inputs = [...scalars, ...scalars.map((item) => [item])];

test.for(adapters)("$name takes all that its document lists", (adapter, { skip }) => {
  skip(!adapter.jsonSchema, "the validator has no JSON Schema");
  const ajv = new Ajv({ strict: false });
  for (const E of enums) {
    const schema = adapter.api.flagsOf(E);
    const { $schema: _, ...json } = adapter.jsonSchema(schema);
    const check = ajv.compile(json);
    const listed = inputs.filter((input) => check(input));
    const refused = listed.filter((input) => adapter.run(schema, input).failure);
    expect(listed).not.toEqual([]);
    expect(refused, JSON.stringify(json)).toEqual([]);
  }
});
