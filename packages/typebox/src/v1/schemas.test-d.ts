import { type AnyEnum, defineEnum, fromNative } from "@polyenum/core";
import {
  enumOf,
  flagsOf,
  listOf,
  nullableOf,
  openOf,
  optionalOf,
  plainOf,
  recordOf,
  tagOf,
} from "@polyenum/typebox/v1";
import type { Static, StaticDecode, TSchema } from "typebox";
import * as Type from "typebox";
import { expectTypeOf, test } from "vitest";

const Status = defineEnum({ pending: 0, shipped: 1 });

test("plainOf is typed as TypeBox's own enum, which its operators read", () => {
  const names = plainOf(Status);
  const values = plainOf(Status, { output: "value" });
  const record = Type.Record(names, Type.Number());
  const fewer = Type.Exclude(names, Type.Literal("pending"));
  expectTypeOf<Static<typeof names>>().toEqualTypeOf<"pending" | "shipped">();
  expectTypeOf<Static<typeof values>>().toEqualTypeOf<0 | 1>();
  expectTypeOf<Static<typeof record>>().toEqualTypeOf<{ pending: number; shipped: number }>();
  expectTypeOf<Static<typeof fewer>>().toEqualTypeOf<"shipped">();
});

declare enum Level {
  Low = 0,
  High = 1,
}
declare enum Stage {
  Draft = "draft",
  Live = "live",
}

declare function decoded<S extends TSchema>(schema: S): StaticDecode<S>;

test("a native enum is typed as Type.Enum types it", () => {
  const stage = enumOf(Stage, { description: "A stage", default: Stage.Draft });
  const level = enumOf(Level);
  expectTypeOf<Static<typeof stage>>().toEqualTypeOf<Stage>();
  expectTypeOf<Static<typeof level>>().toEqualTypeOf<Level>();
  expectTypeOf(decoded(stage)).toEqualTypeOf<Stage>();
  expectTypeOf(decoded(plainOf(Stage))).toEqualTypeOf<Stage>();
  expectTypeOf(decoded(enumOf(["a", 1]))).toEqualTypeOf<"a" | 1>();
  expectTypeOf(decoded(tagOf(Stage, Stage.Live))).toEqualTypeOf<Stage.Live>();
  expectTypeOf(decoded(flagsOf(Level))).items.toEqualTypeOf<Level>();
  expectTypeOf(decoded(optionalOf(Stage, { default: Stage.Live }))).toEqualTypeOf<Stage>();
  expectTypeOf(decoded(recordOf(Stage, Type.Number()))).toEqualTypeOf<Record<Stage, number>>();
  // @ts-expect-error a defined enum takes no annotations
  enumOf(Status, { description: "A status" });
});

test("output: value is typed as the values", () => {
  const value = { output: "value", message: "No" } as const;
  expectTypeOf(decoded(enumOf(Status, value))).toEqualTypeOf<0 | 1>();
  expectTypeOf(decoded(enumOf(fromNative(Stage), value))).toEqualTypeOf<Stage>();
  expectTypeOf(decoded(listOf(Status, value))).toEqualTypeOf<(0 | 1)[]>();
  expectTypeOf(decoded(optionalOf(Status, { ...value, default: 0 }))).toEqualTypeOf<0 | 1>();
  expectTypeOf(decoded(tagOf(Status, "shipped", value))).toEqualTypeOf<1>();
  expectTypeOf(decoded(openOf(Status, value))).toEqualTypeOf<
    0 | 1 | { readonly unknown: string | number }
  >();
  expectTypeOf(
    decoded(recordOf(Status, Type.Number(), { ...value, partial: true })),
  ).toEqualTypeOf<{ 0?: number; 1?: number }>();
});

test("a PATCH's keys may be missing, and a separator lets in any text", () => {
  const Patch = Type.Object({ one: nullableOf(Status), all: listOf(Status, { optional: true }) });
  type Name = "pending" | "shipped";
  expectTypeOf(decoded(Patch)).toEqualTypeOf<{ one?: Name | null; all?: Name[] }>();
  const split = listOf(Status, { separator: "," });
  const whole = listOf(Status);
  expectTypeOf<"0,1">().toExtend<Static<typeof split>>();
  expectTypeOf<"0,1">().not.toExtend<Static<typeof whole>>();
});

test("a generic wrapper keeps its enum's names", () => {
  const wrap = <E extends AnyEnum>(E: E) => Type.Object({ one: enumOf(E), all: listOf(E) });
  expectTypeOf(decoded(wrap(Status)).one).toEqualTypeOf<"pending" | "shipped">();
});
