import assert from "node:assert";
import { defineEnum, selectOptions } from "@polyenum/core";
import { enumOf, listOf, optionalOf } from "@polyenum/zod";
import * as z from "zod";

const Status = defineEnum(
  { pending: 0, shipped: 1 },
  { describeAs: "name", message: "Choose a status" },
);
const Extra = defineEnum(["gift_wrap", "insurance"], { describeAs: "name" });

const Order = z.object({
  status: enumOf(Status), // a required select: "" is refused
  next: optionalOf(Status), // an optional select: "" is absent
  extras: listOf(Extra, { unique: true }), // checkboxes: none, one or several
});

assert.deepStrictEqual<unknown>(selectOptions(Extra)[0], { value: "gift_wrap", label: "Gift wrap" });
assert.deepStrictEqual<unknown>(Order.parse({ status: "1", next: "", extras: false }), { status: "shipped", next: undefined, extras: [] });
assert.deepStrictEqual<unknown>(Order.safeParse({ status: "" }).error?.issues[0]?.message, "Choose a status");

const data = new FormData();
data.append("status", "shipped");
data.append("extras", "gift_wrap");
data.append("extras", "insurance");

assert.deepStrictEqual<unknown>(Order.parse({ ...Object.fromEntries(data), extras: data.getAll("extras") }).extras, ["gift_wrap", "insurance"]);

import { zodResolver } from "@hookform/resolvers/zod";
import { useForm } from "react-hook-form";

function useOrderForm() {
  return useForm({ resolver: zodResolver(Order), defaultValues: { status: "", extras: [] } });
}

import { useForm as useTanStackForm } from "@tanstack/react-form";

const defaultValues: z.input<typeof Order> = { status: "" };

function useTanStackOrderForm(save: (order: z.output<typeof Order>) => void) {
  return useTanStackForm({
    defaultValues,
    validators: { onSubmit: Order },
    onSubmit: ({ value }) => save(Order.parse(value)),
  });
}
