import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { enumOf } from "@polyenum/zod";
import { createZodDto } from "nestjs-zod";
import * as z from "zod";
import { createSchema } from "zod-openapi";

const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "name" });
const Order = z.object({ status: enumOf(Status) });

assert.deepStrictEqual<unknown>(createSchema(enumOf(Status), { io: "input" }).schema, { type: "string", enum: ["pending", "shipped"] });
class OrderDto extends createZodDto(Order) {}
assert.deepStrictEqual<unknown>(OrderDto.create({ status: 1 }), { status: "shipped" });
