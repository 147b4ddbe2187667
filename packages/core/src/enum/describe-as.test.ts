import { expect, test } from "vitest";
import { listRule, optionalRule } from "../adapter.ts";
import { defineEnum, defineUnion, toJsonSchema, withOptions } from "../index.ts";

const Status = defineEnum({ pending: 0, shipped: { value: 1, aliases: ["sent"] } });
const names = { type: "string", enum: ["pending", "shipped"] };
const values = { type: "integer", enum: [0, 1] };

test.each([
  [{ describeAs: "name" }, names],
  [{ describeAs: "value" }, values],
  [{ describeAs: "value", encodeAs: "name" }, values],
  [{ describeAs: "value", accept: "name" }, names],
  [{ describeAs: "name", accept: "value" }, values],
])("%j lists one accepted spelling a member, for every target", (options, json) => {
  const E = withOptions(Status, options);
  expect(toJsonSchema(E, { io: "input" })).toEqual(json);
  expect(toJsonSchema(E, { io: "input", target: "openapi-3.0" })).toMatchObject(json);
  expect(toJsonSchema(E, { io: "output" })).toEqual(names);

  const context = { io: "input", target: "draft-07" };
  expect(optionalRule(E).jsonSchema(context)).toEqual(json);
  expect(listRule(E, { unique: true, max: 2 }).jsonSchema(context)).toEqual({
    type: "array",
    items: json,
    maxItems: 2,
  });
});

test("casting is unchanged", () => {
  expect([1, "sent"].map(withOptions(Status, { describeAs: "name" }).cast)).toEqual([
    "shipped",
    "shipped",
  ]);
});

test("a union whose tags or fields have it is an anyOf of closed objects", () => {
  const tags = defineEnum(["a"], { describeAs: "name" });
  const closed = (properties) => ({
    anyOf: [
      {
        type: "object",
        properties: { type: { type: "string", enum: ["a"] }, ...properties },
        required: ["type", ...Object.keys(properties)],
        additionalProperties: false,
      },
    ],
  });
  const s = withOptions(Status, { describeAs: "value" });
  expect(toJsonSchema(defineUnion({ a: {} }, { tags }), { io: "input" })).toEqual(closed({}));
  expect(toJsonSchema(defineUnion({ a: { s } }), { io: "input" })).toEqual(closed({ s: values }));
});
