import { defineEnum } from "@polyenum/core";
import { enumOf, listOf, plainOf } from "@polyenum/zod";
import * as mini from "@polyenum/zod/mini";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import * as zm from "zod/mini";

const S = defineEnum({ pending: 0, shipped: 1 });
type Name = "pending" | "shipped";

test("the schemas are still typed as codecs", () => {
  expectTypeOf(enumOf(S)).toExtend<z.ZodCodec>();
  expectTypeOf(listOf(S)).toExtend<z.ZodCodec>();
  expectTypeOf(mini.enumOf(S)).toExtend<zm.ZodMiniCodec>();
  expectTypeOf(z.parse(enumOf(S).out, "")).toEqualTypeOf<Name>();
});

test("enumOf has the members of zod's enum", () => {
  const schema = enumOf(S);
  expectTypeOf(schema.options).toEqualTypeOf<Name[]>();
  expectTypeOf(schema.enum.pending).toEqualTypeOf<"pending">();
  expectTypeOf(schema.extract(["shipped"]).parse(1)).toEqualTypeOf<"shipped">();
  const rest = schema.exclude(["shipped"]);
  expectTypeOf<z.input<typeof rest>>().toEqualTypeOf<"pending" | 0 | "0" | "">();
  // @ts-expect-error: no such member
  schema.extract(["lost"]);
  expectTypeOf(z.templateLiteral(["is-", schema]).parse("")).toEqualTypeOf<`is-${Name}`>();
  expectTypeOf(zm.templateLiteral([mini.enumOf(S)]).parse("")).toEqualTypeOf<Name>();
});

test("plainOf is zod's own enum", () => {
  expectTypeOf(plainOf(S)).toEqualTypeOf(z.enum(["pending", "shipped"]));
  expectTypeOf(plainOf(S, { output: "value" }).parse(0)).toEqualTypeOf<0 | 1>();
  expectTypeOf(mini.plainOf(S).parse("")).toEqualTypeOf<Name>();
});
