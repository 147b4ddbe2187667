import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { enumOf } from "@polyenum/zod/v3";
import * as z from "zod/v3";
import { zodToJsonSchema } from "zod-to-json-schema";

const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "name" });
const Level = { Low: 0, High: 1 } as const;
const Order = z.object({
  status: enumOf(Status),
  level: enumOf(Level, { required_error: "Choose a level" }),
});

assert.deepStrictEqual<unknown>(Order.parse({ status: "1", level: "0" }), { status: "shipped", level: 0 });
assert.deepStrictEqual<unknown>(zodToJsonSchema(Order.shape.status, { target: "openApi3" }), { type: "string", enum: ["pending", "shipped"] });
assert.deepStrictEqual<unknown>(zodToJsonSchema(Order.shape.level, { target: "openApi3" }), { type: "number", enum: [0, 1] });
