import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { enumOf } from "@polyenum/typebox";
import { Type } from "@sinclair/typebox";
import { Value } from "@sinclair/typebox/value";

const Status = defineEnum({ pending: 0, shipped: 1 });
const Order = Type.Object({ status: enumOf(Status) });

assert.deepStrictEqual<unknown>(Value.Decode(Order, { status: "1" }), { status: "shipped" });
assert.deepStrictEqual<unknown>(Value.Encode(Order, { status: "shipped" }), { status: 1 });
