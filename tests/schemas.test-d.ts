// Checks the input and output types of the schema functions in each adapter.
import { defineEnum, type UnknownMember } from "@polyenum/core";
import * as forIoTs from "@polyenum/io-ts";
import * as forTypeBox from "@polyenum/typebox";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import * as forZodMini from "@polyenum/zod/mini";
import { type StaticDecode, type StaticEncode, Type } from "@sinclair/typebox";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import * as t from "io-ts";
import * as Type1 from "typebox";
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
  forZod.enumOf("pending");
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

test("TypeBox 1.x", () => {
  const schema = Type1.Object({ s: forTypeBox1.enumOf(Status) });
  expectTypeOf<Type1.StaticEncode<typeof schema>>().toEqualTypeOf<Input>();
  expectTypeOf<Type1.StaticDecode<typeof schema>>().toEqualTypeOf<Output>();
});

type Optional = Input["s"] | null | undefined;
type Tag = "shipped" | 1 | "1";
interface Outputs {
  optional: Name | undefined;
  defaulted: Name;
  list: Name[];
  open: Name | UnknownMember;
  record: { pending: number; shipped: number };
  partial: { pending?: number; shipped?: number };
  tag: "shipped";
}
type Inputs = { optional: Optional; list: Optional | false | Optional[]; tag: Tag };
/**
 * Makes every key of `T` required, because the validators differ in which keys they mark as
 * optional.
 */
type Present<T, Keys extends keyof T = keyof T> = { [Key in Keys & string]: T[Key] };

test("the other schemas in zod", () => {
  const { listOf, openOf, optionalOf, recordOf, tagOf } = forZod;
  const schema = z.object({
    optional: optionalOf(Status),
    defaulted: optionalOf(Status, { default: "pending" }),
    list: listOf(Status),
    open: openOf(Status),
    record: recordOf(Status, z.number()),
    partial: recordOf(Status, z.number(), { partial: true }),
    tag: tagOf(Status, "shipped"),
  });
  expectTypeOf<Present<z.output<typeof schema>>>().toEqualTypeOf<Outputs>();
  expectTypeOf<Present<z.input<typeof schema>, keyof Inputs>>().toEqualTypeOf<Inputs>();
  // @ts-expect-error
  optionalOf(Status, { default: "lost" });
  // @ts-expect-error
  tagOf(Status, "lost");
});

test("the other schemas in zod/mini", () => {
  const { listOf, openOf, optionalOf, recordOf, tagOf } = forZodMini;
  const schema = zm.object({
    optional: optionalOf(Status),
    defaulted: optionalOf(Status, { default: "pending" }),
    list: listOf(Status),
    open: openOf(Status),
    record: recordOf(Status, zm.number()),
    partial: recordOf(Status, zm.number(), { partial: true }),
    tag: tagOf(Status, "shipped"),
  });
  expectTypeOf<Present<zm.output<typeof schema>>>().toEqualTypeOf<Outputs>();
  expectTypeOf<Present<zm.input<typeof schema>, keyof Inputs>>().toEqualTypeOf<Inputs>();
  // @ts-expect-error
  optionalOf(Status, { default: "lost" });
  // @ts-expect-error
  tagOf(Status, "lost");
});

test("the other schemas in valibot", () => {
  const { listOf, openOf, optionalOf, recordOf, tagOf } = forValibot;
  const schema = v.object({
    optional: optionalOf(Status),
    defaulted: optionalOf(Status, { default: "pending" }),
    list: listOf(Status),
    open: openOf(Status),
    record: recordOf(Status, v.number()),
    partial: recordOf(Status, v.number(), { partial: true }),
    tag: tagOf(Status, "shipped"),
  });
  expectTypeOf<Present<v.InferOutput<typeof schema>>>().toEqualTypeOf<Outputs>();
  expectTypeOf<Present<v.InferInput<typeof schema>, keyof Inputs>>().toEqualTypeOf<Inputs>();
  // @ts-expect-error
  optionalOf(Status, { default: "lost" });
  // @ts-expect-error
  tagOf(Status, "lost");
});

test("the other schemas in io-ts", () => {
  const { listOf, openOf, optionalOf, recordOf, tagOf } = forIoTs;
  const schema = t.type({
    optional: optionalOf(Status),
    defaulted: optionalOf(Status, { default: "pending" }),
    list: listOf(Status),
    open: openOf(Status),
    record: recordOf(Status, t.number),
    partial: recordOf(Status, t.number, { partial: true }),
    tag: tagOf(Status, "shipped"),
  });
  expectTypeOf<Present<t.TypeOf<typeof schema>>>().toEqualTypeOf<Outputs>();
  expectTypeOf<Present<t.OutputOf<typeof schema>, keyof Inputs>>().toEqualTypeOf<Inputs>();
  // @ts-expect-error
  optionalOf(Status, { default: "lost" });
  // @ts-expect-error
  tagOf(Status, "lost");
});

test("the other schemas in TypeBox 0.34", () => {
  const { listOf, openOf, optionalOf, recordOf, tagOf } = forTypeBox;
  const schema = Type.Object({
    optional: optionalOf(Status),
    defaulted: optionalOf(Status, { default: "pending" }),
    list: listOf(Status),
    open: openOf(Status),
    record: recordOf(Status, Type.Number()),
    partial: recordOf(Status, Type.Number(), { partial: true }),
    tag: tagOf(Status, "shipped"),
  });
  expectTypeOf<Present<Required<StaticDecode<typeof schema>>>>().toEqualTypeOf<Outputs>();
  expectTypeOf<Present<StaticEncode<typeof schema>, keyof Inputs>>().toEqualTypeOf<Inputs>();
  // @ts-expect-error
  optionalOf(Status, { default: "lost" });
  // @ts-expect-error
  tagOf(Status, "lost");
});

test("the other schemas in TypeBox 1.x", () => {
  const { listOf, openOf, optionalOf, recordOf, tagOf } = forTypeBox1;
  const schema = Type1.Object({
    optional: optionalOf(Status),
    defaulted: optionalOf(Status, { default: "pending" }),
    list: listOf(Status),
    open: openOf(Status),
    record: recordOf(Status, Type1.Number()),
    partial: recordOf(Status, Type1.Number(), { partial: true }),
    tag: tagOf(Status, "shipped"),
  });
  expectTypeOf<Present<Required<Type1.StaticDecode<typeof schema>>>>().toEqualTypeOf<Outputs>();
  expectTypeOf<Present<Type1.StaticEncode<typeof schema>, keyof Inputs>>().toEqualTypeOf<Inputs>();
  // @ts-expect-error
  optionalOf(Status, { default: "lost" });
  // @ts-expect-error
  tagOf(Status, "lost");
});
