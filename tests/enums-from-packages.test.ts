// Runs `enumOf` on the enums that the typescript and discord-api-types packages export, and
// compares the results with those of `z.enum`.
import * as discord from "discord-api-types/v10";
import ts from "typescript-5";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { adapters } from "./support/adapters.ts";
import { blank, invalid } from "./support/tables.ts";

const isMember = (value) => typeof value === "string" || Number.isFinite(value);
const isEnum = (X) =>
  X?.constructor === Object && Object.keys(X).length > 0 && Object.values(X).every(isMember);

const enums = Object.entries({ ...ts, ...discord }).filter(([, X]) => isEnum(X));

/**
 * Returns pairs of an input and its expected result. The inputs are the enum's members, its keys,
 * near misses such as a member with a leading space, and the usual blank and invalid inputs.
 */
function casesFor(X) {
  const control = z.enum(X);
  const numbers = new Map(control.options.map((member) => [`${member}`, member]));
  // To keep the test fast, the keys and near misses come only from an enum's first and last 12
  // entries.
  const ends = (list) => [...list.slice(0, 12), ...list.slice(-12)];
  const near = ends(control.options).flatMap((member) => [`${member}`, ` ${member}`, member + 0.5]);
  return [...control.options, ...ends(Object.keys(X)), ...near, ...blank, ...invalid].map(
    (input) => [input, control.safeParse(input).data ?? numbers.get(input)],
  );
}
const cases = enums.map(([name, X]) => [name, X, casesFor(X)]);

test("there are many, of every kind", () => {
  expect(enums.length).toBeGreaterThan(150);
  expect(enums.map(([name]) => name)).toEqual(
    expect.arrayContaining(["SyntaxKind", "ModifierFlags", "Extension", "ChannelType", "Locale"]),
  );
});

// The compiled validators are skipped, because their test drivers compile the schema again for each
// input, which is too slow here. tests/conformance covers them.
describe.each(adapters.filter(({ name }) => !name.includes("compiled")))("$name", (adapter) => {
  test("returns what z.enum returns, and refuses all else but decimal strings", () => {
    const wrong = cases.flatMap(([name, X, inputs]) => {
      const schema = adapter.api.enumOf(X);
      // For an enum of strings, `enumOf` returns `Type.Enum`, and TypeBox's `Value.Parse` then
      // converts an input such as `1n` to the member "1". In that case, the plain enum decides the
      // expected result.
      const members = z.enum(X).options;
      const converts =
        adapter.name.includes("Value.Parse") && members.every((item) => typeof item === "string");
      const plain = converts && adapter.plain(members);
      return inputs
        .map(([input, expected]) => [input, plain ? adapter.run(plain, input).value : expected])
        .filter(([input, expected]) => adapter.run(schema, input).value !== expected)
        .map(([input]) => [name, input]);
    });
    expect(wrong).toEqual([]);
  });
});
