import { defineEnum } from "@polyenum/core";
import * as forIoTs from "@polyenum/io-ts";
import * as forTypeBox from "@polyenum/typebox";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import * as forZodMini from "@polyenum/zod/mini";
import { type StaticDecode, type StaticEncode, Type } from "@sinclair/typebox";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import * as t from "io-ts";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import * as zm from "zod/mini";

const Status = defineEnum({ pending: 0, shipped: 1 });
type Name = "pending" | "shipped";
type Input = { s: Name | 0 | 1 | "0" | "1" | "" };
type Output = { s: Name };

test("an enum is a Standard Schema and a Standard JSON Schema", () => {
  expectTypeOf(Status).toExtend<StandardSchemaV1<Input["s"], Name>>();
  expectTypeOf(Status).toExtend<StandardJSONSchemaV1<Input["s"], Name>>();
});

test("zod", () => {
  const schema = z.object({ s: forZod.enumOf(Status) });
  expectTypeOf<z.input<typeof schema>>().toEqualTypeOf<Input>();
  expectTypeOf<z.output<typeof schema>>().toEqualTypeOf<Output>();
  forZod.enumOf(Status).default("pending");
  // @ts-expect-error
  forZod.enumOf(Status).default("lost");
  // @ts-expect-error
  z.encode(schema, { s: 1 });
  // @ts-expect-error
  forZod.enumOf(["pending"]);
  forZod.issuesOf(schema.safeParse({}), {}, schema);
});

test("zod/mini", () => {
  const schema = zm.object({ s: forZodMini.enumOf(Status) });
  expectTypeOf<zm.input<typeof schema>>().toEqualTypeOf<Input>();
  expectTypeOf<zm.output<typeof schema>>().toEqualTypeOf<Output>();
});

test("valibot", () => {
  const schema = v.object({ s: forValibot.enumOf(Status) });
  expectTypeOf<v.InferInput<typeof schema>>().toEqualTypeOf<Input>();
  expectTypeOf<v.InferOutput<typeof schema>>().toEqualTypeOf<Output>();
  // @ts-expect-error
  v.optional(forValibot.enumOf(Status), "lost");
  forValibot.issuesOf(v.safeParse(schema, {}), {}, schema);
});

test("io-ts", () => {
  const schema = t.type({ s: forIoTs.enumOf(Status) });
  expectTypeOf<t.OutputOf<typeof schema>>().toEqualTypeOf<Input>();
  expectTypeOf<t.TypeOf<typeof schema>>().toEqualTypeOf<Output>();
  forIoTs.issuesOf(schema.decode({}), {}, schema);
});

test("TypeBox 0.34", () => {
  const schema = Type.Object({ s: forTypeBox.enumOf(Status) });
  expectTypeOf<StaticEncode<typeof schema>>().toEqualTypeOf<Input>();
  expectTypeOf<StaticDecode<typeof schema>>().toEqualTypeOf<Output>();
});
