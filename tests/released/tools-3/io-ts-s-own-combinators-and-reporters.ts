import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { listOf, plainOf } from "@polyenum/io-ts";
import * as t from "io-ts";

const Status = defineEnum({ pending: 0, shipped: 1 });

assert.deepStrictEqual<unknown>(t.partial({ seen: listOf(Status) }).decode({}), { _tag: "Right", right: {} });
assert.deepStrictEqual<unknown>(t.record(plainOf(Status), t.number).decode({ pending: 1 })._tag, "Left");
