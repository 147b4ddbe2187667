import { defineEnum, type UnknownMember } from "@polyenum/core";
import { transformerOf } from "@polyenum/sql";
import type { ValueTransformer } from "typeorm";
import { expectTypeOf, test } from "vitest";

const Status = defineEnum({ pending: 0, shipped: 1 });
type Name = "pending" | "shipped";
const { to, from } = transformerOf(Status);
const open = transformerOf(Status, { open: true });

test("it is a ValueTransformer", () => {
  expectTypeOf({ to, from }).toExtend<ValueTransformer>();
  expectTypeOf(open).toExtend<ValueTransformer>();
});

test("null comes out only where it may go in", () => {
  expectTypeOf(to("shipped")).toEqualTypeOf<0 | 1>();
  expectTypeOf(to(null)).toEqualTypeOf<null>();
  expectTypeOf(to(["shipped"])).toEqualTypeOf<(0 | 1)[]>();
  expectTypeOf(from(1)).toEqualTypeOf<Name>();
  expectTypeOf(from(1 as number | null)).toEqualTypeOf<Name | null>();
  expectTypeOf(from([1])).toEqualTypeOf<Name[]>();
  expectTypeOf(from([1] as number[] | null)).toEqualTypeOf<Name[] | null>();
  expectTypeOf(open.from(1)).toEqualTypeOf<Name | UnknownMember>();
});

test("only members are written", () => {
  // @ts-expect-error
  to("lost");
  // @ts-expect-error
  to({ unknown: 7 });
});
