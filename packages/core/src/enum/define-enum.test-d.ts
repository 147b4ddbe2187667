import { expectTypeOf, test } from "vitest";
import {
  type AnyEnum,
  defineEnum,
  type Enum,
  extend,
  fromNative,
  type Infer,
  type InferInput,
  type InferValue,
  labelOf,
  loose,
  match,
  omit,
  pick,
  type SelectOption,
  selectOptions,
  withOptions,
} from "../index.ts";

const Status = defineEnum({ pending: 0, shipped: 1 });

test("each form of definition infers literals", () => {
  expectTypeOf(Status).toEqualTypeOf<Enum<{ pending: 0; shipped: 1 }>>();
  expectTypeOf(defineEnum(["a", "b"])).toEqualTypeOf<Enum<{ a: "a"; b: "b" }>>();
  expectTypeOf(defineEnum({ a: "A" })).toEqualTypeOf<Enum<{ a: "A" }>>();
  expectTypeOf(defineEnum(["a", "b"], { startAt: 99 })).toEqualTypeOf<Enum<{ a: 99; b: 100 }>>();
  expectTypeOf(defineEnum([["a", 1], "b", ["c", 4]])).toEqualTypeOf<Enum<{ a: 1; b: 2; c: 4 }>>();
  expectTypeOf(defineEnum(["a", ["b", 5]]).dump("a")).toEqualTypeOf<0>();
  expectTypeOf(defineEnum({ 10: "x" }).names).toEqualTypeOf<readonly ["10", ..."10"[]]>();
  expectTypeOf(Status).toExtend<AnyEnum>();
});

test("a list known at run time is typed string", () => {
  const Dynamic = defineEnum("a,b".split(","));
  expectTypeOf<Infer<typeof Dynamic>>().toEqualTypeOf<string>();
  expectTypeOf(Dynamic.dump("a")).toEqualTypeOf<string>();
  expectTypeOf(defineEnum("a,b".split(","), { startAt: 1 }).dump("a")).toEqualTypeOf<number>();
});

test("details keep their types", () => {
  const Editor = defineEnum({ vim: { value: 1, aliases: ["vi"], meta: { native: true } }, ed: 2 });
  expectTypeOf(Editor.member("vim").meta.native).toEqualTypeOf<true>();
  expectTypeOf(Editor.member("ed").meta).toEqualTypeOf<undefined>();
  expectTypeOf(Editor.member("vim").value).toEqualTypeOf<1>();
  expectTypeOf<InferInput<typeof Editor>>().toEqualTypeOf<
    "vim" | "vi" | "ed" | 1 | 2 | "1" | "2"
  >();
  expectTypeOf(defineEnum({ a: { label: "A" } }).dump("a")).toEqualTypeOf<"a">();
});

test("the input type follows the options", () => {
  const ByName = withOptions(Status, { accept: "name" });
  const ByValue = defineEnum({ a: 1 }, { accept: "value", message: (issue) => issue.code });
  const Loose = defineEnum(["a"], { normalize: loose });
  const Caught = defineEnum(["a", "other"], { fallback: (input) => (input ? "other" : undefined) });
  expectTypeOf<InferValue<typeof Status>>().toEqualTypeOf<0 | 1>();
  expectTypeOf<InferInput<typeof ByName>>().toEqualTypeOf<"pending" | "shipped">();
  expectTypeOf<InferInput<typeof ByValue>>().toEqualTypeOf<1 | "1">();
  expectTypeOf<string>().toExtend<InferInput<typeof Loose>>();
  expectTypeOf<number>().toExtend<InferInput<typeof Caught>>();
  expectTypeOf<Infer<typeof Caught>>().toEqualTypeOf<"a" | "other">();
  expectTypeOf(selectOptions(ByValue)[0]?.value).toEqualTypeOf<1 | undefined>();
});

test("the functions are typed", () => {
  expectTypeOf(Status.cast(1)).toEqualTypeOf<"pending" | "shipped" | undefined>();
  expectTypeOf(Status.dump("shipped")).toEqualTypeOf<1>();
  expectTypeOf(Status.dump("1")).toEqualTypeOf<0 | 1>();
  expectTypeOf(Status.names.map(Status.dump)).toEqualTypeOf<(0 | 1)[]>();
  expectTypeOf(Status.enum.shipped).toEqualTypeOf<"shipped">();
  expectTypeOf([1, "x"].filter(Status.is)).toEqualTypeOf<("pending" | "shipped")[]>();
  expectTypeOf(
    match(Status, "pending", { pending: () => 1, shipped: (name) => name }),
  ).toEqualTypeOf<number | "shipped">();
  match(Status, "pending", { pending: () => 1 }, (name) =>
    expectTypeOf(name).toEqualTypeOf<"shipped">(),
  );
});

test("derived and native enums are typed", () => {
  expectTypeOf(pick(Status, ["shipped"])).toEqualTypeOf<Enum<{ shipped: 1 }>>();
  expectTypeOf(omit(Status, ["shipped"])).toEqualTypeOf<Enum<{ pending: 0 }>>();
  expectTypeOf(extend(Status, { lost: 9 })).toEqualTypeOf<
    Enum<{ pending: 0; shipped: 1; lost: 9 }>
  >();
  expectTypeOf(extend(Status, ["lost"]).dump("lost")).toEqualTypeOf<number>();
  expectTypeOf(extend(defineEnum(["a"]), ["b"])).toEqualTypeOf<Enum<{ a: "a"; b: "b" }>>();
  // @ts-expect-error: this project's compiler settings forbid `enum` declarations
  enum Direction {
    Up,
    Down,
  }
  expectTypeOf(fromNative(Direction).names[0]).toEqualTypeOf<"Up" | "Down">();
  fromNative(Direction).dump("Up") satisfies Direction.Up;
});

test("typos do not compile", () => {
  // @ts-expect-error
  Status.dump("shiped");
  // @ts-expect-error
  Status.member("shiped");
  // @ts-expect-error
  Status.enum.shiped;
  // @ts-expect-error
  pick(Status, ["shiped"]);
  // @ts-expect-error
  labelOf(Status, "shiped");
  // @ts-expect-error
  defineEnum(["a"], { name: "A", acept: "name" });
  // @ts-expect-error
  defineEnum(["a"], { fallback: () => "b" });
  // @ts-expect-error
  defineEnum({ a: true });
  // @ts-expect-error: the case for "shipped" is missing
  match(Status, "pending", { pending: () => 1 });
  // @ts-expect-error: "lost" is not a member, so it may not have a case
  match(Status, "pending", { pending: () => 1, shipped: () => 2, lost: () => 3 });
  // @ts-expect-error: "lost" is not a member, and `otherwise` does not make it valid
  match(Status, "pending", { pending: () => 1, lost: () => 3 }, () => 0);
});

test("a subset from a list that is no literal may or may not have each member", () => {
  const some: ("pending" | "shipped")[] = ["pending"];
  const one = Status.parse(0);
  type Unsure = Enum<{ pending?: 0; shipped?: 1 }>;
  expectTypeOf(pick(Status, some)).toEqualTypeOf<Unsure>();
  expectTypeOf(omit(Status, some)).toEqualTypeOf<Unsure>();
  expectTypeOf(omit(Status, [one])).toEqualTypeOf<Unsure>();
  expectTypeOf(pick(Status, ["pending", one])).toEqualTypeOf<Enum<{ pending: 0; shipped?: 1 }>>();
  expectTypeOf(omit(Status, some).parse(0)).toEqualTypeOf<"pending" | "shipped">();
  expectTypeOf(omit(Status, some).enum.shipped).toEqualTypeOf<"shipped" | undefined>();
  expectTypeOf(omit(Status, some).dump("shipped")).toEqualTypeOf<1>();
  expectTypeOf(omit(defineEnum("a,b".split(",")), ["a"]).parse(0)).toEqualTypeOf<string>();
  const kept = ["shipped"] as const;
  expectTypeOf(pick(Status, kept)).toEqualTypeOf<Enum<{ shipped: 1 }>>();
});

test("an option that may be undefined gives the types of both cases", () => {
  const startAt = Math.random() ? Math.random() : undefined;
  const settings: { startAt?: number } = {};
  const accept = startAt ? ("name" as const) : undefined;
  expectTypeOf(defineEnum(["a"], { startAt }).dump("a")).toEqualTypeOf<number | "a">();
  expectTypeOf(defineEnum(["a"], settings).dump("a")).toEqualTypeOf<number | "a">();
  expectTypeOf(defineEnum(["a"], { startAt: undefined }).dump("a")).toEqualTypeOf<"a">();
  expectTypeOf<1>().toExtend<InferInput<ReturnType<typeof maybeByName>>>();
  function maybeByName() {
    return defineEnum({ a: 1 }, { accept });
  }
});

test("selectOptions is typed by accept alone", () => {
  const Loose = withOptions(Status, { accept: "value", normalize: loose });
  expectTypeOf(selectOptions(Loose)).toEqualTypeOf<SelectOption<0 | 1>[]>();
  expectTypeOf(selectOptions(Status)).toEqualTypeOf<SelectOption<"pending" | "shipped">[]>();
});

test("reserved and castLabels are typed", () => {
  expectTypeOf(defineEnum(["a"], { startAt: 0, reserved: [0] }).dump("a")).toEqualTypeOf<number>();
  expectTypeOf(defineEnum([["a", 1]], { reserved: [0] }).dump("a")).toEqualTypeOf<1>();
  const Labelled = defineEnum({ a: { label: "The A" } }, { castLabels: true });
  const Plain = withOptions(Labelled, { castLabels: false });
  expectTypeOf<InferInput<typeof Labelled>>().toEqualTypeOf<"a" | "The A">();
  expectTypeOf<InferInput<typeof Plain>>().toEqualTypeOf<"a">();
});

test("fromNative types a list, and skips functions", () => {
  expectTypeOf(fromNative(["a", "b"])).toEqualTypeOf<Enum<{ a: "a"; b: "b" }>>();
  expectTypeOf(fromNative({ A: 1, parse: (text: string) => text })).toEqualTypeOf<Enum<{ A: 1 }>>();
});
