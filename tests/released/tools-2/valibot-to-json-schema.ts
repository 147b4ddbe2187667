import assert from "node:assert";
import { defineEnum, defineUnion } from "@polyenum/core";
import { enumOf, unionOf } from "@polyenum/valibot";
import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";

const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "value" });
const Shape = defineUnion({ dot: {}, circle: { radius: v.number() } });

assert.deepStrictEqual<unknown>(toJsonSchema(enumOf(Status)).enum, [0, 1]);
assert.deepStrictEqual<unknown>(toJsonSchema(unionOf(Shape)).oneOf?.length, 2);
