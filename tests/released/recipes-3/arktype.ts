import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { type } from "arktype";

const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "name" });
const Order = type({ status: Status });

const status: "pending" | "shipped" = Order.assert({ status: "1" }).status;
assert.deepStrictEqual<unknown>(status, "shipped");
await assert.rejects(async () => Order.assert({ status: "lost" }), (error: Error) => error.message.includes("status"));
