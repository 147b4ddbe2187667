import { getZodConstraint, parseWithZod } from "@conform-to/zod/v4";
import { defineUnion } from "@polyenum/core";
import { listOf, optionalOf, unionOf } from "@polyenum/zod";
import { expect, test } from "vitest";
import * as z from "zod";
import { enums } from "./enums.ts";
import { casesWith, sidesWith } from "./zod-cases.ts";

function entriesOf(name, value) {
  if (Array.isArray(value)) return value.map((item) => [name, String(item)]);
  if (typeof value !== "object") return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, inner]) => entriesOf(`${name}.${key}`, inner));
}

const submit = (schema, s) => parseWithZod(new URLSearchParams(entriesOf("s", s)), { schema });

test.each(casesWith())("$title has the plain schema's constraints", ({ plain, ours }) => {
  const constraintsOf = (s) => ({ ...getZodConstraint(z.object({ s })) });
  expect(constraintsOf(ours)).toEqual(constraintsOf(plain));
});

test.each(sidesWith())("$title reads a form", ({ schema, data, sent }) => {
  expect(submit(schema, sent).value).toEqual({ s: data });
  expect(submit(schema, { junk: 1 }).status).toBe("error");
});

test.each(enums)("blanks, repeats, bare tags and nested numbers: $kind", ({ E }) => {
  const Inner = defineUnion({ card: { amount: z.number() }, cash: {} });
  const union = z.object({ s: unionOf(defineUnion({ paid: { by: Inner }, open: {} })) });
  const paid = { type: "paid", by: { type: "card", amount: 5 } };
  expect(submit(union, paid).value).toEqual({ s: paid });
  expect(submit(union, "open").value).toEqual({ s: { type: "open" } });
  expect(Object.keys(submit(union, { type: "paid", by: { type: "card" } }).error)).toEqual([
    "s.by.amount",
  ]);

  const list = z.object({ s: listOf(E, { unique: true }) });
  expect(submit(list, ["", "shipped", E.dump("shipped")]).value).toEqual({ s: ["shipped"] });
  expect(submit(list, ["junk"]).status).toBe("error");
  const defaulted = z.object({ s: optionalOf(E, { default: "pending" }) });
  expect(submit(defaulted, "").value).toEqual({ s: "pending" });
});
