import { type AnyEnum, defineEnum, fromNative, type Infer } from "@polyenum/core";
import type { ListOptions } from "@polyenum/core/adapter";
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
} from "@polyenum/zod";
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
  expectTypeOf(rest).toEqualTypeOf(z.enum(["pending"]));
  // @ts-expect-error: "lost" is not a member of the enum.
  schema.extract(["lost"]);
  expectTypeOf(z.templateLiteral(["is-", schema]).parse("")).toEqualTypeOf<`is-${Name}`>();
  expectTypeOf(zm.templateLiteral([mini.enumOf(S)]).parse("")).toEqualTypeOf<Name>();
});

test("plainOf is zod's own enum", () => {
  expectTypeOf(plainOf(S)).toEqualTypeOf(z.enum(["pending", "shipped"]));
  expectTypeOf(plainOf(S, { output: "value" }).parse(0)).toEqualTypeOf<0 | 1>();
  expectTypeOf(mini.plainOf(S).parse("")).toEqualTypeOf<Name>();
});

declare enum Level {
  Low = 0,
  High = 1,
}
declare enum Text {
  DRAFT = "draft",
  LIVE = "live",
}

test("a native enum gives the type that z.enum gives", () => {
  expectTypeOf(enumOf(Level, "No")).toEqualTypeOf<z.ZodEnum<typeof Level>>();
  expectTypeOf(enumOf(Text, { error: (issue) => `${issue.input}` })).toEqualTypeOf(z.enum(Text));
  expectTypeOf(enumOf(["a", "b"], { message: "No" })).toEqualTypeOf(z.enum(["a", "b"]));
  expectTypeOf(enumOf({ A: "a" })).toEqualTypeOf(z.enum({ A: "a" }));
  expectTypeOf(plainOf(Text)).toEqualTypeOf(z.enum(Text));
  expectTypeOf(mini.enumOf(Text)).toEqualTypeOf(zm.enum(Text));
  expectTypeOf(enumOf({ A: 1, parse() {} }).parse(1)).toEqualTypeOf<1>();
  expectTypeOf(tagOf(Text, Text.LIVE).options).toEqualTypeOf<Text.LIVE[]>();
  // @ts-expect-error: A zod schema is not an enum.
  enumOf(z.string());
});

test("the other schemas return a native enum's members, or values", () => {
  const value = { output: "value" } as const;
  const Form = z.object({
    optional: optionalOf(Level, { default: Level.Low }),
    list: listOf(Text),
    flags: flagsOf(Level),
    record: recordOf(Text, z.number(), { partial: true }),
    native: enumOf(fromNative(Text), value),
    one: enumOf(S, value),
    byValue: optionalOf(S, { ...value, default: 0 }),
    tag: tagOf(S, "shipped", value),
    open: openOf(S, value),
  });
  expectTypeOf<z.output<typeof Form>>().branded.toEqualTypeOf<{
    optional: Level;
    list: Text[];
    flags: Level[];
    record: { [Key in Text]?: number };
    native: Text;
    one: 0 | 1;
    byValue: 0 | 1;
    tag: 1;
    open: 0 | 1 | { readonly unknown: string | number };
  }>();
  expectTypeOf(enumOf(S, value).enum.shipped).toEqualTypeOf<1>();
});

test("a PATCH has optional keys", () => {
  const Patch = z.object({ one: nullableOf(S), list: listOf(S, { optional: true }) });
  expectTypeOf<z.output<typeof Patch>>().toEqualTypeOf<{
    one?: Name | null | undefined;
    list?: Name[] | undefined;
  }>();
  const maybe = (optional: boolean) => listOf(S, { optional }).parse("");
  expectTypeOf(maybe).returns.toEqualTypeOf<Name[] | undefined>();
  const separated = listOf(S, { separator: "," });
  expectTypeOf<"0,1">().toExtend<z.input<typeof separated>>();
  expectTypeOf(separated.parse("")).toEqualTypeOf<Name[]>();
});

test("a wrapper keeps the names", () => {
  const one = <E extends AnyEnum>(E: E): Infer<E> => enumOf(E).parse("");
  expectTypeOf(one(S)).toEqualTypeOf<Name>();
  const list = (options: ListOptions) => listOf(S, options).parse("");
  expectTypeOf(list).returns.toEqualTypeOf<Name[]>();
});
