import assert from "node:assert";
import { enumOf } from "@polyenum/zod"; // or /zod/v3, /valibot, /io-ts, /typebox
import * as z from "zod";

enum Priority {
  Low,
  High,
}
const Query = z.object({ priority: enumOf(Priority) }); // in place of z.enum(Priority)

assert.deepStrictEqual<unknown>(Query.parse({ priority: "1" }), { priority: Priority.High });
assert.deepStrictEqual<unknown>(Query.safeParse({ priority: "" }).success, false);

import { defineEnum, type Infer } from "@polyenum/core";

const Status = defineEnum({ pending: 0, shipped: 1, delivered: 2 });
type Status = Infer<typeof Status>; // "pending" | "shipped" | "delivered"

assert.deepStrictEqual<unknown>(enumOf(Status).parse("1"), "shipped");
assert.deepStrictEqual<unknown>(Status.dump("shipped"), 1);
