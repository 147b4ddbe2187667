import { defineEnum, defineUnion, fromNative } from "@polyenum/core";
import * as api from "@polyenum/zod/v3";
import { expectTypeOf, test } from "vitest";
import * as z from "zod/v3";

const Status = defineEnum({ pending: 0, shipped: 1 });
type Name = "pending" | "shipped";
declare enum Level {
  Low = 0,
  High = 1,
}

test("a native enum's schema has the plain enum's type", () => {
  const [native, list] = [z.nativeEnum(Level), z.enum(["a", "b"])];
  const ours = [api.enumOf(Level, { required_error: "Needed" }), api.enumOf(["a", "b"])] as const;
  expectTypeOf(ours[0]).toEqualTypeOf(native);
  expectTypeOf(ours[1]).toEqualTypeOf(list);
  const wrap = <X extends z.EnumLike>(X: X): z.ZodNativeEnum<X> => api.enumOf(X);
  expectTypeOf(wrap(Level).parse(0)).toEqualTypeOf<Level>();
  const flags = api.flagsOf(Level).parse(1);
  expectTypeOf(flags).toExtend<Level[]>();
  expectTypeOf<Level[]>().toExtend<typeof flags>();
});

test("each schema has its output type", () => {
  const Form = z.object({
    one: api.enumOf(Status),
    subset: api.enumOf(Status).exclude(["pending"]),
    value: api.enumOf(fromNative(Level), { output: "value" }),
    numbers: api.enumOf([10, 20]),
    plain: api.plainOf(Status),
    plainValue: api.plainOf(Status, { output: "value" }),
    optional: api.optionalOf(Status),
    filled: api.optionalOf(Level, { default: Level.Low }),
    nullable: api.nullableOf(Status),
    list: api.listOf(Status),
    some: api.listOf(Status, { optional: true, separator: "," }),
    flags: api.flagsOf(Status),
    open: api.openOf(Status),
    record: api.recordOf(Status, z.number()),
    partial: api.recordOf(Status, z.number(), { partial: true }),
    union: api.unionOf(defineUnion({ a: { n: z.number() } })).transform(({ n }) => n),
  });
  expectTypeOf<z.output<typeof Form>>().branded.toEqualTypeOf<{
    one: Name;
    subset: "shipped";
    value: Level;
    numbers: 10 | 20;
    plain: Name;
    plainValue: 0 | 1;
    optional?: Name | undefined;
    filled: Level;
    nullable?: Name | null | undefined;
    list: Name[];
    some?: Name[] | undefined;
    flags: Name[];
    open: Name | { readonly unknown: string | number };
    record: { pending: number; shipped: number };
    partial: { pending?: number; shipped?: number };
    union: number;
  }>();
  expectTypeOf<z.input<typeof Form>["one"]>().toEqualTypeOf<Name | 0 | 1 | "0" | "1" | "">();
});

test("tagOf discriminates", () => {
  const Event = z.discriminatedUnion("type", [
    z.object({ type: api.tagOf(Status, "pending") }),
    z.object({ type: api.tagOf(Status, "shipped"), carrier: z.string() }),
  ]);
  expectTypeOf(Event.parse({})).toEqualTypeOf<
    { type: "pending" } | { type: "shipped"; carrier: string }
  >();
});

test("what is no member does not compile", () => {
  // @ts-expect-error
  api.tagOf(Status, "lost");
  // @ts-expect-error
  api.optionalOf(Status, { default: "lost" });
});
