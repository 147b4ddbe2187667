// Checks the manual's claims that a certain mistake would fail. Running the manual's examples
// cannot check those claims, because the examples contain no mistakes.
import { enumOf as typeboxEnumOf, plainOf as typeboxPlainOf } from "@polyenum/typebox";
import { enumOf as valibotEnumOf, plainOf as valibotPlainOf } from "@polyenum/valibot";
import { Value } from "@sinclair/typebox/value";
import * as v from "valibot";
import { beforeAll, describe, expect, test } from "vitest";
import { compile, project } from "./project.ts";
import { edited, sectionOf } from "./snippets.ts";

describe("the compiler", () => {
  const moves = sectionOf("recipes.md", "Allowed moves between statuses");
  const form = sectionOf("forms.md", "React Hook Form");
  const details = `import { defineEnum, type Details, labelOf } from "@polyenum/core";
    import { enumOf } from "@polyenum/zod";
    ${sectionOf("guide/7-moving.md", "Replace your tables of labels")}`;

  const mistakes = [
    [
      "a new status without a row",
      moves,
      '"cancelled"]);',
      '"cancelled", "lost"]);',
      /lost.*missing/,
    ],
    ["a row for no status", moves, "delivered: [],", "delivered: [], lost: [],", /'lost'/],
    ["a move to no status", moves, 'shipped: ["delivered"]', 'shipped: ["lost"]', /"lost"/],
    ["a move to a removed status", moves, ', "cancelled"]);', "]);", /"cancelled"/],
    ["z.infer with enumOf", form, "status: plainOf(Status)", "status: enumOf(Status)", /Resolver/],
    [
      "z.infer with optionalOf",
      form,
      "plainOf(Status).optional()",
      "optionalOf(Status)",
      /Resolver/,
    ],
    ["z.infer with listOf", form, "z.array(plainOf(Extra))", "listOf(Extra)", /Resolver/],
    ["a member without details", details, 'LIVE = "live"', 'LIVE = "live", OLD = "old"', /OLD|old/],
    ["a meta of the wrong type", details, 'color: "gray"', "color: 1", /'number'.*'string'/],
  ].map(([name, code, from, to, error], index) => {
    return { name, file: `mistake-${index}.ts`, code: edited(code, from, to), error };
  });

  let errors = [];
  const errorsIn = (file) => errors.filter((error) => error.startsWith(file)).join("\n");
  beforeAll(() => {
    const files = [
      ...[moves, form, details].map((code, index) => [`unchanged-${index}.ts`, code]),
      ...mistakes.map(({ file, code }) => [file, code]),
    ];
    errors = compile(project("claims", files)).split(/^(?=\S)/m);
  });

  test("accepts the examples as they stand", () => {
    expect(errorsIn("unchanged")).toBe("");
  });

  test.each(mistakes)("refuses $name", ({ file, error }) => {
    expect(errorsIn(file)).toMatch(error);
  });
});

test("a check lets a decimal string through with enumOf, but not with plainOf", () => {
  const Level = { Low: 0, High: 1 };
  expect(v.is(valibotEnumOf(Level), "1")).toBe(true);
  expect(Value.Check(typeboxEnumOf(Level), "1")).toBe(true);
  expect([1, "1"].filter((input) => v.is(valibotPlainOf(Level), input))).toEqual([1]);
  expect([1, "1"].filter((input) => Value.Check(typeboxPlainOf(Level), input))).toEqual([1]);
});
