import { expectTypeOf, test } from "vitest";
import { defineEnum, type InferInput, withDetails } from "../index.ts";

const E = defineEnum({ a: { value: 1, aliases: ["x"] }, b: 2 });

test("details keep their types", () => {
  const More = withDetails(E, { a: { aliases: ["y"], meta: { icon: "i" } } });
  expectTypeOf<InferInput<typeof More>>().toEqualTypeOf<
    "a" | "b" | "x" | "y" | 1 | 2 | "1" | "2"
  >();
  expectTypeOf(More.member("a").meta.icon).toEqualTypeOf<"i">();
  expectTypeOf(More.dump("b")).toEqualTypeOf<2>();
  const Each = withDetails(E, (name) => ({ aliases: [`e_${name}`], meta: name.length }));
  expectTypeOf(Each.member("b").meta).toEqualTypeOf<number>();
  expectTypeOf(Each.dump("a")).toEqualTypeOf<1>();
});

test("a name that is no member, and a value, do not compile", () => {
  // @ts-expect-error
  withDetails(E, { c: { label: "C" } });
  // @ts-expect-error
  withDetails(E, { a: { value: 3 } });
});
