import { defineEnum } from "@polyenum/core";
import { plainOf } from "@polyenum/valibot";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";

const S = defineEnum({ pending: 0, shipped: 1 });

test("plainOf is a picklist of the names, or of the values", () => {
  const schema = v.object({ name: plainOf(S), value: plainOf(S, { output: "value" }) });
  type Both = { name: "pending" | "shipped"; value: 0 | 1 };
  expectTypeOf<v.InferInput<typeof schema>>().toEqualTypeOf<Both>();
  expectTypeOf<v.InferOutput<typeof schema>>().toEqualTypeOf<Both>();
});
