import assert from "node:assert";
import { defineEnum, defineUnion } from "@polyenum/core";
import { enumOf, unionOf } from "@polyenum/valibot";
import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";

const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "value" });
const Shape = defineUnion({ dot: {}, circle: { radius: v.number() } });

assert.deepStrictEqual<unknown>(toJsonSchema(enumOf(Status)).enum, [0, 1]);
assert.deepStrictEqual<unknown>(toJsonSchema(unionOf(Shape)).oneOf?.length, 2);

const Stage = enumOf(defineEnum({ draft: 0, live: 1 }, { id: "Stage" }));
const Post = v.object({ stage: Stage, past: v.array(Stage) });

const json = toJsonSchema(Post, { definitions: { Stage } });
assert.deepStrictEqual<unknown>(json.properties?.past, { type: "array", items: { $ref: "#/$defs/Stage" } });
