import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { enumOf } from "@polyenum/io-ts";
import * as t from "io-ts";

const Status = defineEnum({ pending: 0, shipped: 1 });
const Order = t.type({ status: enumOf(Status) });

assert.deepStrictEqual<unknown>(Order.decode({ status: "1" }), t.success({ status: "shipped" }));
assert.deepStrictEqual<unknown>(Order.encode({ status: "shipped" }), { status: 1 });
