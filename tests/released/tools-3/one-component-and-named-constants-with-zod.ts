import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { enumOf, listOf } from "@polyenum/zod";
import * as z from "zod";

const Status = defineEnum({ pending: 0, shipped: 1 }, { id: "Status" });
const json = z.toJSONSchema(z.object({ status: enumOf(Status), seen: listOf(Status) }));

assert.deepStrictEqual<unknown>(json.properties?.status, { $ref: "#/$defs/Status" });
assert.deepStrictEqual<unknown>(json.$defs, { Status: { type: "string", enum: ["pending", "shipped"] } });
