import assert from "node:assert";
import { ZodProvider } from "@autoform/zod";
import { getZodConstraint, parseWithZod } from "@conform-to/zod/v4";
import { defineEnum } from "@polyenum/core";
import { enumOf, listOf } from "@polyenum/zod";
import { zocker } from "zocker";
import * as z from "zod";

const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "name" });
const Order = z.object({ status: enumOf(Status), seen: listOf(Status) });

assert.deepStrictEqual<unknown>(parseWithZod(new URLSearchParams("status=1&seen=0"), { schema: Order }).status, "success");
assert.deepStrictEqual<unknown>(getZodConstraint(Order).seen?.multiple, true);
assert.deepStrictEqual<unknown>(new ZodProvider(Order).parseSchema().fields[0]?.type, "select");
assert.deepStrictEqual<unknown>(Order.safeParse(zocker(Order).generate()).success, true);
