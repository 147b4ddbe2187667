// The enums that real packages export, with `z.enum` as the control.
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

/** The members, the keys and what is near them, with the result that each must have. */
function casesFor(X) {
  const control = z.enum(X);
  const numbers = new Map(control.options.map((member) => [`${member}`, member]));
  // The ends of a large enum stand for the rest.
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

// The compiled modes are left to the conformance suite, as its drivers compile for each input.
describe.each(adapters.filter(({ name }) => !name.includes("compiled")))("$name", (adapter) => {
  test("returns what z.enum returns, and refuses all else but decimal strings", () => {
    const wrong = cases.flatMap(([name, X, inputs]) => {
      const schema = adapter.api.enumOf(X);
      // `Value.Parse` converts `1n` to the member "1" of `Type.Enum`, which an enum of strings is.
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
