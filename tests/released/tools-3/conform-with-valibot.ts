import assert from "node:assert";
import { getValibotConstraint, parseWithValibot } from "@conform-to/valibot";
import { defineEnum } from "@polyenum/core";
import { enumOf, listOf } from "@polyenum/valibot";
import * as v from "valibot";

const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "name" });
const schema = v.object({ status: enumOf(Status), seen: v.unwrap(listOf(Status, { min: 1 })) });
const submission = parseWithValibot(new URLSearchParams("status=1&seen=0"), { schema });

assert.deepStrictEqual<unknown>(submission.status === "success" && submission.value, { status: "shipped", seen: ["pending"] });
assert.deepStrictEqual<unknown>(getValibotConstraint(schema).seen, { required: true, multiple: true });
