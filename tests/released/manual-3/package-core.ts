import assert from "node:assert";
import { defineEnum } from "@polyenum/core";

const Status = defineEnum({ pending: 0, shipped: 1 });

assert.deepStrictEqual<unknown>(Status.cast("1"), "shipped");
assert.deepStrictEqual<unknown>(Status.cast(""), undefined);
assert.deepStrictEqual<unknown>(Status.dump("shipped"), 1);
