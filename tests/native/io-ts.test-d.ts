import { defineEnum } from "@polyenum/core";
import { plainOf } from "@polyenum/io-ts";
import * as t from "io-ts";
import { expectTypeOf, test } from "vitest";

const S = defineEnum({ pending: 0, shipped: 1 });

test("plainOf is a keyof of the names, or the literals of the values", () => {
  const codec = t.type({ name: plainOf(S), value: plainOf(S, { output: "value" }) });
  type Both = { name: "pending" | "shipped"; value: 0 | 1 };
  expectTypeOf<t.TypeOf<typeof codec>>().toEqualTypeOf<Both>();
  expectTypeOf<t.OutputOf<typeof codec>>().toEqualTypeOf<Both>();
  expectTypeOf(plainOf(S).keys).toEqualTypeOf<{ pending: null; shipped: null }>();
});
