import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { enumOf } from "@polyenum/valibot";
import * as v from "valibot";

const Status = defineEnum({ pending: 0, shipped: 1 });
const Order = v.object({ status: enumOf(Status) });

assert.deepStrictEqual<unknown>(v.parse(Order, { status: "1" }), { status: "shipped" });
