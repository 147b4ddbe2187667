// Tests polyenum's schemas as branches of the validator's own union.
import { defineEnum } from "@polyenum/core";
import { describe, expect, test } from "vitest";
import { adapters, outcome } from "../support/adapters.ts";

const Status = defineEnum({ pending: 0, shipped: 1 });
const Size = defineEnum(["small", "large"]);

describe.each(adapters)("$name", (adapter) => {
  const { enumOf } = adapter.api;

  test("what no branch takes gets each enum's issue, at the union's path", () => {
    const schema = adapter.object({ s: adapter.union([enumOf(Status), enumOf(Size)]) });
    expect(outcome(adapter, schema, { s: 1 })).toEqual({ value: { s: "shipped" } });
    expect(outcome(adapter, schema, { s: "junk" }).issues).toMatchObject([
      { path: ["s"], received: "junk", expected: Status.names },
      { path: ["s"], received: "junk", expected: Size.names },
    ]);
  });

  test("a branch that is no enum adds no issue of its own", () => {
    const schema = adapter.object({ s: adapter.union([enumOf(Status), adapter.object({})]) });
    expect(outcome(adapter, schema, { s: "junk" }).issues).toMatchObject([
      { path: ["s"], expected: Status.names },
    ]);
  });
});
