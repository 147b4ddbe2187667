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
} from "@polyenum/valibot";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";

const S = defineEnum({ pending: 0, shipped: 1 });

test("plainOf is a picklist of the names, or of the values", () => {
  const schema = v.object({ name: plainOf(S), value: plainOf(S, { output: "value" }) });
  type Both = { name: "pending" | "shipped"; value: 0 | 1 };
  expectTypeOf<v.InferInput<typeof schema>>().toEqualTypeOf<Both>();
  expectTypeOf<v.InferOutput<typeof schema>>().toEqualTypeOf<Both>();
});

// `toEqualTypeOf` fails on an object type that contains a TypeScript enum, even when the type comes
// from valibot's plain enum. The tests compare such types with this helper instead.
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
  const schema = v.object({
    level: enumOf(Level),
    text: enumOf(Text),
    list: enumOf(["a", 1]),
    plain: plainOf(Text),
  });
  type Both = { level: Level; text: Text; list: "a" | 1; plain: Text };
  expectTypeOf<Same<v.InferOutput<typeof schema>, Both>>().toEqualTypeOf<true>();
  expectTypeOf<Same<v.InferInput<typeof schema>, Both>>().toEqualTypeOf<true>();
  // @ts-expect-error
  enumOf("draft");
  // @ts-expect-error
  tagOf(Text, "lost");
  // @ts-expect-error
  optionalOf(Text, { default: "lost" });
});

test("every schema returns a native enum's members, or the values", () => {
  const value = { output: "value", message: "No" } as const;
  const schema = v.object({
    one: enumOf(S, value),
    native: enumOf(fromNative(Text), value),
    optional: optionalOf(S, { ...value, default: 0 }),
    list: listOf(Text),
    flags: flagsOf(Level),
    open: openOf(S, value),
    record: recordOf(Text, v.string()),
    tag: tagOf(S, "shipped", value),
    member: tagOf(Text, Text.Live),
  });
  expectTypeOf<
    Same<
      v.InferOutput<typeof schema>,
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
  const schema = v.object({
    one: nullableOf(S),
    list: listOf(S, { optional: true }),
    split: listOf(S, { separator: "," }),
  });
  expectTypeOf<v.InferOutput<typeof schema>>().toEqualTypeOf<{
    one?: Name | null | undefined;
    list?: Name[] | undefined;
    split: Name[];
  }>();
  expectTypeOf<"0,1">().toExtend<v.InferInput<typeof schema>["split"]>();
});

test("a generic function may pass a list's options on", () => {
  const wrap = <E extends AnyEnum>(
    E: E,
    options: ListOptions,
  ): v.GenericSchema<unknown, Infer<E>[]> => listOf(E, options);
  const schema = wrap(S, {});
  expectTypeOf<v.InferOutput<typeof schema>>().toEqualTypeOf<("pending" | "shipped")[]>();
});

test("a function that is generic over a list's `optional` sees the schema's parts", () => {
  const defaultOf = <Optional extends boolean>(optional: Optional) =>
    listOf(S, { optional }).default;
  expectTypeOf(defaultOf(true)).toEqualTypeOf<undefined>();
  expectTypeOf(defaultOf(false)).toEqualTypeOf<() => []>();
});

test("in a generic function, an optionalOf takes no default from the object around it", () => {
  const defaultOf = <E extends AnyEnum>(E: E) =>
    v.object({ status: optionalOf(E) }).entries.status.default;
  expectTypeOf(defaultOf(S)).toEqualTypeOf<undefined>();
});

test("enumOf takes the plain enum's message", () => {
  const schema = v.object({
    text: enumOf(Text, "Pick one"),
    inline: enumOf(Text, (issue) => issue.received),
    defined: enumOf(S, (issue) => issue.received),
    annotated: enumOf(Text, (issue: v.EnumIssue) => issue.received),
  });
  expectTypeOf<
    Same<
      v.InferOutput<typeof schema>,
      {
        text: Text;
        inline: Text;
        defined: "pending" | "shipped";
        annotated: Text;
      }
    >
  >().toEqualTypeOf<true>();
});
