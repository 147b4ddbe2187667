// Checks that `enumOf` of a native enum of strings has the same type as the plain enum.
import { defineEnum, extend } from "@polyenum/core";
import * as forIoTs from "@polyenum/io-ts";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import * as forMini from "@polyenum/zod/mini";
import * as t from "io-ts";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import * as zm from "zod/mini";

const X = { A: "a", B: "b" } as const;
const list = ["a", "b"] as const;

test("the type is the plain enum's", () => {
  expectTypeOf(forZod.enumOf(X)).toEqualTypeOf(z.enum(X));
  expectTypeOf(forZod.enumOf(list)).toEqualTypeOf(z.enum(list));
  expectTypeOf(forMini.enumOf(X)).toEqualTypeOf(zm.enum(X));
  expectTypeOf(forValibot.enumOf(list)).toEqualTypeOf(v.picklist(list));
  expectTypeOf(forValibot.enumOf(list, "No")).toEqualTypeOf(v.picklist(list, "No"));
  expectTypeOf(forValibot.enumOf(X)).toEqualTypeOf(v.picklist(Object.values(X)));
  expectTypeOf(forIoTs.enumOf(X, "Role")).toEqualTypeOf(t.keyof({ a: null, b: null }));
});

test("the annotations that were needed before still fit", () => {
  expectTypeOf(forValibot.enumOf(X)).toExtend<forValibot.EnumSchema<"a" | "b", "a" | "b">>();
  expectTypeOf(forValibot.enumOf(list)).toExtend<forValibot.EnumSchema<"a" | "b", "a" | "b">>();
  expectTypeOf(forIoTs.enumOf(X)).toExtend<t.Type<"a" | "b", "a" | "b">>();
  expectTypeOf(forZod.enumOf(list)).toExtend<z.ZodEnum<{ a: "a"; b: "b" }>>();
});

test("the advice for extending by another enum compiles", () => {
  const More = defineEnum({ lost: 7 });
  const Both = extend(
    defineEnum({ pending: 0 }),
    More.members.map((m) => [m.name, m]),
  );
  expectTypeOf(Both.parse("")).toEqualTypeOf<"pending" | "lost">();
});
