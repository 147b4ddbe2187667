import { enumOf as enumOf0 } from "@polyenum/typebox";
import { enumOf as enumOf1 } from "@polyenum/typebox/v1";
import * as T0 from "@sinclair/typebox";
import * as T1 from "typebox";
import { expectTypeOf, test } from "vitest";

declare enum Stage {
  Draft = "draft",
  Live = "live",
}
const Letters = { A: "a", B: "b" } as const;

test("0.34: an enum of strings is a TEnum, which the operators read", () => {
  const stage = enumOf0(Stage, { description: "A stage", message: ({ code }) => code });
  expectTypeOf(stage).toExtend<T0.TEnum<typeof Stage>>();
  expectTypeOf(stage.anyOf.map((branch) => branch.const)).items.toEqualTypeOf<Stage>();
  expectTypeOf<T0.Static<typeof stage>>().toEqualTypeOf<Stage>();
  expectTypeOf<T0.StaticDecode<typeof stage>>().toEqualTypeOf<Stage>();
  const text = T0.TemplateLiteral([T0.Literal("x"), enumOf0(Letters)]);
  expectTypeOf<T0.Static<typeof text>>().toEqualTypeOf<"xa" | "xb">();
  const object = T0.Object({ one: enumOf0(["a", "b"]), other: T0.Optional(enumOf0({ C: "c" })) });
  expectTypeOf<T0.StaticDecode<typeof object>>().toEqualTypeOf<{ one: "a" | "b"; other?: "c" }>();
});

test("1.x: an enum of strings is a TEnum, which the operators read", () => {
  const stage = enumOf1(Stage, { description: "A stage", message: "No" });
  const plain = T1.Enum(Stage);
  expectTypeOf(stage).toExtend<typeof plain>();
  expectTypeOf<T1.Static<typeof stage>>().toEqualTypeOf<Stage>();
  expectTypeOf<T1.StaticDecode<typeof stage>>().toEqualTypeOf<Stage>();
  const record = T1.Record(enumOf1(Letters), T1.Number());
  expectTypeOf<T1.Static<typeof record>>().toEqualTypeOf<{ a: number; b: number }>();
  const fewer = T1.Exclude(enumOf1(["a", "b"]), T1.Literal("a"));
  expectTypeOf<T1.Static<typeof fewer>>().toEqualTypeOf<"b">();
  const object = T1.Object({ one: enumOf1(["a", "b"]), other: T1.Optional(enumOf1({ C: "c" })) });
  expectTypeOf<T1.Static<typeof object>>().toEqualTypeOf<{ one: "a" | "b"; other?: "c" }>();
  const listed = enumOf1(Object.values(Stage));
  expectTypeOf<T1.Static<typeof listed>>().toEqualTypeOf<Stage>();
});

test("1.x: with a message function it is no TEnum", () => {
  const stage = enumOf1(Stage, { message: ({ code }) => code });
  expectTypeOf(stage).not.toExtend<T1.TEnum>();
  expectTypeOf<T1.StaticDecode<typeof stage>>().toEqualTypeOf<Stage>();
});

test("annotations that name a transform still compile", () => {
  type Letter = "a" | "b";
  expectTypeOf(enumOf0(Stage)).toExtend<T0.TTransform<T0.TUnsafe<Stage>, Stage>>();
  expectTypeOf(enumOf0(["a", "b"])).toExtend<T0.TTransform<T0.TUnsafe<Letter>, Letter>>();
  expectTypeOf(T0.Object({ key: enumOf0(Letters) })).toExtend<
    T0.TObject<{ key: T0.TTransform<T0.TUnsafe<Letter>, Letter> }>
  >();
  expectTypeOf(enumOf1(Stage)).toExtend<T1.TCodec<T1.TUnsafe<Stage>, Stage>>();
  expectTypeOf(enumOf1(["a", "b"])).toExtend<T1.TCodec<T1.TUnsafe<Letter>, Letter>>();
  expectTypeOf(T1.Object({ key: enumOf1(Letters) })).toExtend<
    T1.TObject<{ key: T1.TCodec<T1.TUnsafe<Letter>, Letter> }>
  >();
});

test("a generic helper keeps the members", () => {
  const field0 = <X extends Record<string, string>>(X: X): T0.TEnum<X> => enumOf0(X);
  const field1 = <X extends Record<string, string>>(X: X) => T1.Object({ key: enumOf1(X) });
  const [schema0, schema1] = [field0(Stage), field1(Stage)] as const;
  expectTypeOf<T0.Static<typeof schema0>>().toEqualTypeOf<Stage>();
  expectTypeOf<T1.Static<typeof schema1>["key"]>().toEqualTypeOf<Stage>();
});

test("in 1.x, an enum too large for a tuple keeps its members", () => {
  type Member = `${"a" | "b" | "c" | "d" | "e" | "f"}${1 | 2 | 3 | 4 | 5}`;
  const schema = enumOf1({} as { [Key in Member]: Key });
  expectTypeOf(schema.enum).toEqualTypeOf<Member[]>();
  expectTypeOf<T1.Static<typeof schema>>().toEqualTypeOf<Member>();
});
