import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { enumOf } from "@polyenum/zod";
import * as z from "zod";

const Status = defineEnum({ pending: 0, shipped: 1 });
const Order = z.object({ status: enumOf(Status) });

assert.deepStrictEqual<unknown>(Order.parse({ status: "1" }), { status: "shipped" });
assert.deepStrictEqual<unknown>(Order.encode({ status: "shipped" }), { status: 1 });
