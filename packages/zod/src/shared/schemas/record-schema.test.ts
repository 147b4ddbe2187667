// Compares the behaviour of `recordOf` with that of `z.record`.
import { defineEnum, defineUnion, fromNative } from "@polyenum/core";
import { enumOf, issuesOf, listOf, optionalOf, recordOf, unionOf } from "@polyenum/zod";
import { afterEach, expect, test } from "vitest";
import * as z from "zod";

const S = defineEnum({ pending: 0, shipped: 1 });
const plain = z.enum(S.names);
afterEach(() => z.config(z.locales.en()));

const value = z.union([z.number(), z.object({ n: z.number() })]);
const bad = [{ pending: "x", shipped: { n: "y" } }, { pending: 1 }, {}, "text", null];
const error = (issue) => `Mine: ${issue.code}`;

test.each(bad)("%j gets z.record's issues, under an error map and a locale", (input) => {
  for (const values of [value, z.string()]) {
    const issues = (schema, context) =>
      // `params` is left out of the comparison. `recordOf` adds it to the issue for a missing key,
      // so that `issuesOf` can recognise that issue.
      schema.safeParse(input, context).error.issues.map(({ params, ...issue }) => issue);
    const [ours, own] = [recordOf(S, values), z.record(plain, values)];
    expect(issues(ours, { error, reportInput: true })).toEqual(
      issues(own, { error, reportInput: true }),
    );
    z.config(z.locales.de());
    expect(issues(ours)).toEqual(issues(own));
  }
});

test("a missing key is still required to issuesOf, also where the values take undefined", () => {
  for (const values of [z.number(), z.unknown()]) {
    const input = { counts: { pending: 1 } };
    const result = z.object({ counts: recordOf(S, values) }).safeParse(input);
    expect(issuesOf(result, input)).toMatchObject([
      { code: "required", path: ["counts", "shipped"] },
    ]);
  }
});

test("an error map reaches the issues inside a union's field", () => {
  const schema = unionOf(defineUnion({ a: { value } }));
  const [issue] = schema.safeParse({ type: "a", value: "x" }, { error }).error.issues;
  expect(issue.errors.flat().map(({ message }) => message)).toEqual([
    "Mine: invalid_type",
    "Mine: invalid_type",
  ]);
});

test("a cycle through an object is closed", () => {
  const Node = z.object({
    next: recordOf(
      S,
      z.lazy(() => Node),
      { partial: true },
    ),
  });
  const input = { next: {} };
  input.next[1] = input;
  const output = Node.parse(input);
  expect(output.next.shipped).toBe(output);
});

test("a cycle through the record alone is closed, and synonyms follow it", () => {
  const Tree = recordOf(
    fromNative({ A: 0, Also: 0 }),
    z.lazy(() => Tree),
  );
  const input = {};
  input[0] = input;
  const output = Tree.parse(input);
  expect(Object.keys(output)).toEqual(["A"]);
  expect(output.A).toBe(output);
  expect(output.Also).toBe(output);
  const encoded = z.encode(Tree, output);
  expect(encoded[0]).toBe(encoded);
});

test.each([undefined, "No"])(
  "an error has the plain enum's text, with the message %s",
  (message) => {
    const text = (s, input) => z.object({ s }).safeParse({ s: input }).error.message;
    const own = z.enum(S.names, message);
    expect(enumOf(S, { message }).safeParse("x").error.message).toBe(
      own.safeParse("x").error.message,
    );
    expect(text(enumOf(S, { message }), "x")).toBe(text(own, "x"));
    expect(text(optionalOf(S, { message }), "x")).toBe(text(own.optional(), "x"));
    expect(text(listOf(S, { message }), ["x"])).toBe(text(own.array(), ["x"]));
  },
);

test("a value's schema keeps its own message", () => {
  const count = z.number("Not a count");
  const issues = (schema) => schema.safeParse({ pending: "x", shipped: 1 }).error.issues;
  expect(issues(recordOf(S, count))).toMatchObject([{ message: "Not a count" }]);
  expect(issues(recordOf(S, count))).toEqual(issues(z.record(plain, count)));
});
