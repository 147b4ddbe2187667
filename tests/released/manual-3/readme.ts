import assert from "node:assert";
import { defineEnum, selectOptions, toJsonSchema } from "@polyenum/core";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import * as v from "valibot";
import * as z from "zod";

const Status = defineEnum(
  { todo: { label: "To do" }, wip: { label: "In progress", aliases: ["started"] } },
  { annotate: true },
);

// The form offers labels, and an empty select is no value.
assert.deepStrictEqual<unknown>(selectOptions(Status)[1], { value: "wip", label: "In progress" });
assert.deepStrictEqual<unknown>(v.parse(v.object({ status: forValibot.optionalOf(Status) }), { status: "" }), { status: undefined });

// The API uses another validator, and still takes a member's earlier name.
assert.deepStrictEqual<unknown>(z.object({ status: forZod.enumOf(Status) }).parse({ status: "started" }), { status: "wip" });

// The document has the labels too.
assert.deepStrictEqual<unknown>(toJsonSchema(Status, { io: "input" }).oneOf, [{ const: "todo", title: "To do" }, { const: "wip", title: "In progress" }]);
