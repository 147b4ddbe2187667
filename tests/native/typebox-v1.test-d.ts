import { defineEnum } from "@polyenum/core";
import { plainOf } from "@polyenum/typebox/v1";
import * as Type from "typebox";
import { expectTypeOf, test } from "vitest";

const Status = defineEnum({ pending: 0, shipped: 1 });

test("plainOf is typed as TypeBox's own enum, which its operators read", () => {
  const names = plainOf(Status);
  const values = plainOf(Status, { output: "value" });
  const record = Type.Record(names, Type.Number());
  const fewer = Type.Exclude(names, Type.Literal("pending"));
  expectTypeOf<Type.Static<typeof names>>().toEqualTypeOf<"pending" | "shipped">();
  expectTypeOf<Type.Static<typeof values>>().toEqualTypeOf<0 | 1>();
  expectTypeOf<Type.Static<typeof record>>().toEqualTypeOf<{ pending: number; shipped: number }>();
  expectTypeOf<Type.Static<typeof fewer>>().toEqualTypeOf<"shipped">();
});
