import { defineEnum } from "@polyenum/core";
import { plainOf } from "@polyenum/typebox";
import { type Static, Type } from "@sinclair/typebox";
import { expectTypeOf, test } from "vitest";

const S = defineEnum({ pending: 0, shipped: 1 });

test("plainOf is typed as TypeBox's own enum", () => {
  const names = plainOf(S);
  const values = plainOf(S, { output: "value" });
  const record = Type.Record(names, Type.Number());
  expectTypeOf<Static<typeof names>>().toEqualTypeOf<"pending" | "shipped">();
  expectTypeOf<Static<typeof values>>().toEqualTypeOf<0 | 1>();
  expectTypeOf<Static<typeof record>>().toEqualTypeOf<{ pending: number; shipped: number }>();
});
