// Checks the types that form libraries, Hono and tRPC infer from polyenum's schemas.
import { sValidator } from "@hono/standard-validator";
import { valibotResolver } from "@hookform/resolvers/valibot";
import { zodResolver } from "@hookform/resolvers/zod";
import { defineEnum } from "@polyenum/core";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import { useForm } from "react-hook-form";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";

const Status = defineEnum({ pending: 0, shipped: 1 });
type Name = "pending" | "shipped";
const ZodOrder = z.object({ status: forZod.enumOf(Status) });
const ValibotOrder = v.object({ status: forValibot.enumOf(Status) });

function useHookForms() {
  const defaultValues = { status: "" } as const;
  useForm({ resolver: zodResolver(ZodOrder), defaultValues: { status: "" } }).handleSubmit(
    (order) => expectTypeOf(order.status).toEqualTypeOf<Name>(),
  );
  useForm({ resolver: valibotResolver(ValibotOrder), defaultValues }).handleSubmit((order) =>
    expectTypeOf(order.status).toEqualTypeOf<Name>(),
  );
  // @ts-expect-error
  useForm({ resolver: zodResolver(ZodOrder), defaultValues: { status: "lost" } });
}

function useTanStackForms() {
  // TanStack Form infers the form's type from the default values. Without this annotation, `status`
  // would be a `string`, but the schema's input type also includes integers.
  const defaultValues: z.input<typeof ZodOrder> = { status: "" };
  useTanStackForm({ defaultValues, validators: { onSubmit: ZodOrder } });
  useTanStackForm({ defaultValues, validators: { onSubmit: ValibotOrder } });

  const Named = z.object({ status: forZod.enumOf(defineEnum({ pending: 0 }, { accept: "name" })) });
  useTanStackForm({ defaultValues: { status: "" }, validators: { onSubmit: Named } });
}

test("a blank default compiles", () => {
  expectTypeOf(useHookForms).toBeFunction();
  expectTypeOf(useTanStackForms).toBeFunction();
});

test("Hono and tRPC infer names from an enum itself", () => {
  new Hono().post("/", sValidator("json", Status), (c) => {
    expectTypeOf(c.req.valid("json")).toEqualTypeOf<Name>();
    return c.body(null);
  });
  initTRPC
    .create()
    .procedure.input(Status)
    .query(({ input }) => expectTypeOf(input).toEqualTypeOf<Name>());
});
