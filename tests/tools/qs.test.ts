// The query parser qs turns a long list into an object, unless its `arrayLimit` is raised. This
// test checks that `listOf` then gives a clear error.
import { defineEnum } from "@polyenum/core";
import { listOf } from "@polyenum/zod";
import qs from "qs";
import { expect, test } from "vitest";

const Status = defineEnum({ pending: 0, shipped: 1 });
const names = Array(25).fill("shipped");

test.each(["indices", "brackets", "repeat"])("a long list in the format %s", (arrayFormat) => {
  const query = qs.stringify({ s: names }, { arrayFormat });
  expect(listOf(Status).safeParse(qs.parse(query).s).error.issues).toMatchObject([
    { message: "Expected a list, but received an object" },
  ]);
  expect(listOf(Status).parse(qs.parse(query, { arrayLimit: 100 }).s)).toEqual(names);
});
