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
} from "@polyenum/io-ts";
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

// `toEqualTypeOf` fails for an object type that holds a TypeScript enum, even with io-ts's own
// codecs. So this type checks instead that each of two types is assignable to the other.
type Same<A, B> = [A, B] extends [B, A] ? true : false;

declare enum Level {
  Low,
  High,
}
declare enum Text {
  Draft = "draft",
  Live = "live",
}

test("a native enum is typed as itself, on both sides", () => {
  const schema = t.type({
    level: enumOf(Level),
    text: enumOf(Text),
    list: enumOf(["a", 1]),
    plain: plainOf(Text),
  });
  type Both = { level: Level; text: Text; list: "a" | 1; plain: Text };
  expectTypeOf<Same<t.TypeOf<typeof schema>, Both>>().toEqualTypeOf<true>();
  expectTypeOf<Same<t.OutputOf<typeof schema>, Both>>().toEqualTypeOf<true>();
  // @ts-expect-error
  enumOf("draft");
  // @ts-expect-error
  tagOf(Text, "lost");
  // @ts-expect-error
  optionalOf(Text, { default: "lost" });
});

test("every schema returns a native enum's members, or the values", () => {
  const value = { output: "value", message: "No" } as const;
  const schema = t.type({
    one: enumOf(S, value),
    native: enumOf(fromNative(Text), value),
    optional: optionalOf(S, { ...value, default: 0 }),
    list: listOf(Text),
    flags: flagsOf(Level),
    open: openOf(S, value),
    record: recordOf(Text, t.string),
    tag: tagOf(S, "shipped", value),
    member: tagOf(Text, Text.Live),
  });
  expectTypeOf<
    Same<
      t.TypeOf<typeof schema>,
      {
        one: 0 | 1;
        native: Text;
        optional: 0 | 1;
        list: Text[];
        flags: Level[];
        open: 0 | 1 | { readonly unknown: string | number };
        record: { draft: string; live: string };
        tag: 1;
        member: Text.Live;
      }
    >
  >().toEqualTypeOf<true>();
});

test("a PATCH's keys may be missing, and a separator lets any text in", () => {
  type Name = "pending" | "shipped";
  const schema = t.type({
    one: nullableOf(S),
    list: listOf(S, { optional: true }),
    split: listOf(S, { separator: "," }),
  });
  expectTypeOf<t.TypeOf<typeof schema>>().toEqualTypeOf<{
    one: Name | null | undefined;
    list: Name[] | undefined;
    split: Name[];
  }>();
  expectTypeOf<"0,1">().toExtend<t.OutputOf<typeof schema>["split"]>();
});

test("a generic function may pass a list's options on", () => {
  const wrap = <E extends AnyEnum>(E: E, options: ListOptions): t.Decoder<unknown, Infer<E>[]> =>
    listOf(E, options);
  expectTypeOf(wrap(S, {})).toEqualTypeOf<t.Decoder<unknown, ("pending" | "shipped")[]>>();
});

test("a function that is generic over a list's `optional` sees the codec's parts", () => {
  const guardOf = <Optional extends boolean>(optional: Optional) => listOf(S, { optional }).is;
  expectTypeOf(guardOf(true)).toEqualTypeOf<t.Is<("pending" | "shipped")[] | undefined>>();
  expectTypeOf(guardOf(false)).toEqualTypeOf<t.Is<("pending" | "shipped")[]>>();
});
