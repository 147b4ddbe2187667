import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { enumOf, issuesOf, listOf, openOf, optionalOf, recordOf, tagOf } from "@polyenum/zod";
import * as z from "zod";

const Status = defineEnum({ pending: 0, shipped: 1 });
const Order = z.object({ status: enumOf(Status) });

assert.deepStrictEqual<unknown>(Order.parse({ status: "1" }), { status: "shipped" });
assert.deepStrictEqual<unknown>(Order.encode({ status: "shipped" }), { status: 1 });

assert.deepStrictEqual<unknown>(optionalOf(Status).parse(""), undefined);
assert.deepStrictEqual<unknown>(optionalOf(Status, { default: "pending" }).parse(null), "pending");
assert.deepStrictEqual<unknown>(listOf(Status, { unique: true }).parse(["1", "", "shipped"]), ["shipped"]);
assert.deepStrictEqual<unknown>(openOf(Status).parse(7), { unknown: 7 });
assert.deepStrictEqual<unknown>(recordOf(Status, z.number()).parse({ 0: 5, shipped: 6 }), { pending: 5, shipped: 6 });
assert.deepStrictEqual<unknown>(enumOf(Status, { output: "value" }).parse("shipped"), 1);

const Event = z.discriminatedUnion("type", [
  z.object({ type: tagOf(Status, "pending") }),
  z.object({ type: tagOf(Status, "shipped"), carrier: z.string() }),
]);
assert.deepStrictEqual<unknown>(Event.parse({ type: 0 }), { type: "pending" });

const input = { status: "" };
const [issue] = issuesOf(Order.safeParse(input), input, Order);

assert.deepStrictEqual<unknown>(issue?.code, "required");
assert.deepStrictEqual<unknown>(issue?.path, ["status"]);
