import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { enumOf } from "@polyenum/typebox/v1";
import { Ajv } from "ajv";
import Type from "typebox";
import { Compile } from "typebox/compile";

const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "value" });
const Order = Type.Object({ status: enumOf(Status) });

assert.deepStrictEqual<unknown>(Compile(Order).Decode({ status: "1" }), { status: "shipped" });
assert.deepStrictEqual<unknown>(new Ajv({ strict: true, coerceTypes: true }).validate(Order, { status: null }), false);
assert.deepStrictEqual<unknown>(JSON.stringify(Order.properties.status), '{"type":"integer","enum":[0,1]}');
