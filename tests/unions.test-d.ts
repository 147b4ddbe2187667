import {
  type AnyUnion,
  defineEnum,
  defineUnion,
  extend,
  type Field,
  type Infer,
  type InferInput,
  type InferValue,
  lazy,
  match,
  omit,
  pick,
  type Union,
} from "@polyenum/core";
import * as forIoTs from "@polyenum/io-ts";
import * as forTypeBox from "@polyenum/typebox";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import * as forZodMini from "@polyenum/zod/mini";
import { type StaticDecode, Type } from "@sinclair/typebox";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import * as t from "io-ts";
import * as Type1 from "typebox";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";

const Shape = defineUnion({
  circle: { radius: z.number() },
  rectangle: { width: v.number(), height: forIoTs.standard(t.number) },
  triangle: {},
});
type Shape =
  | { type: "circle"; radius: number }
  | { type: "rectangle"; width: number; height: number }
  | { type: "triangle" };

const byte = forTypeBox.standard(Type.Integer());
const Color = defineUnion({
  hex: { code: (x: unknown): x is `#${string}` => typeof x === "string" },
  rgb: { r: byte, g: byte, b: forTypeBox1.standard(Type1.Integer()) },
});
type Color = { type: "hex"; code: `#${string}` } | { type: "rgb"; r: number; g: number; b: number };

type Game =
  | { type: "player"; score: number }
  | { type: "cpu"; score: number }
  | { type: "tie"; score: number }
  | { type: "previous"; result: Game };
const score = z.number();
const Game: Union<Game> = defineUnion({
  player: { score },
  cpu: { score },
  tie: { score },
  previous: { result: lazy(() => Game) },
});

const Result = <Ok extends Field, Failure extends Field>(ok: Ok, error: Failure) =>
  defineUnion({ ok: { value: ok }, error: { reason: error } });
const Count = Result(z.number(), z.string());
const One = extend(Count, { ok: { value: z.literal(1) } });
type One = { type: "ok"; value: 1 } | { type: "error"; reason: string };

const Priority = defineEnum({ low: 0, high: 1 });
const Kind = defineEnum({ ping: 1, alert: 2 });
const Message = defineUnion(
  { ping: {}, alert: { priority: Priority, note: z.string().optional() } },
  { tag: "kind", tags: Kind },
);
type Message =
  { kind: "ping" } | { kind: "alert"; priority: "low" | "high"; note?: string | undefined };

test("Infer is a plain discriminated union", () => {
  expectTypeOf<Infer<typeof Shape>>().toEqualTypeOf<Shape>();
  expectTypeOf<Infer<typeof Color>>().toEqualTypeOf<Color>();
  expectTypeOf<Infer<typeof Game>>().toEqualTypeOf<Game>();
  expectTypeOf<Infer<typeof One>>().toEqualTypeOf<One>();
  expectTypeOf<Infer<typeof Message>>().toEqualTypeOf<Message>();
  expectTypeOf(Result(Shape, Priority).parse(0)).toEqualTypeOf<
    { type: "ok"; value: Shape } | { type: "error"; reason: "low" | "high" }
  >();
  expectTypeOf(Shape).toExtend<AnyUnion & StandardSchemaV1<unknown, Shape>>();

  const shape = Shape.parse(0);
  switch (shape.type) {
    case "circle":
      expectTypeOf(shape.radius).toEqualTypeOf<number>();
  }
});

test("tags, stored values and input are typed", () => {
  expectTypeOf(Shape.tags.names[0]).toEqualTypeOf<Shape["type"]>();
  expectTypeOf(Message.tags).toEqualTypeOf(Kind);
  expectTypeOf<InferValue<typeof Message>>().toEqualTypeOf<
    { kind: 1 } | { kind: 2; priority: 0 | 1; note?: string | undefined }
  >();
  expectTypeOf<"ping" | 1 | { kind: "2"; priority: 1 }>().toExtend<InferInput<typeof Message>>();
  expectTypeOf<"alert">().not.toExtend<InferInput<typeof Message>>();
});

test("one annotation serves a recursive union with stored tags, or goes on lazy", () => {
  type Chain = { kind: "ping" } | { kind: "alert"; priority: "low" | "high"; next: Chain };
  const Chain: Union<Chain, "kind"> = defineUnion(
    { ping: {}, alert: { priority: Priority, next: lazy(() => Chain) } },
    { tag: "kind", tags: Kind },
  );
  expectTypeOf(
    Chain.of.alert({ priority: "low", next: Chain.of.ping() }).next,
  ).toEqualTypeOf<Chain>();

  type List = { type: "end" } | { type: "more"; rest: List };
  const List = defineUnion({ end: {}, more: { rest: lazy((): Union<List> => List) } });
  expectTypeOf(List.tags.cast(0)).toEqualTypeOf<"end" | "more" | undefined>();

  // @ts-expect-error: `score` is a string here, which does not fit the annotation.
  const Wrong: Union<Game> = defineUnion({
    player: { score: z.string() },
    cpu: { score },
    tie: { score },
    previous: { result: lazy(() => Wrong) },
  });
});

test("constructors and is", () => {
  expectTypeOf(Shape.of.circle({ radius: 1 })).toEqualTypeOf<{ type: "circle"; radius: number }>();
  expectTypeOf(Shape.of.triangle()).toEqualTypeOf<{ type: "triangle" }>();
  // @ts-expect-error
  Color.of.rgb({ r: 0, g: 0, b: 0, bleu: 0 });
  // @ts-expect-error
  Color.of.hex({ code: "green" });
  // @ts-expect-error
  Shape.of.circle();
  // @ts-expect-error
  Shape.of.triangle({ radius: 1 });
  // @ts-expect-error
  Game.of.previous({ result: 1 });
  // @ts-expect-error
  Shape.is(0, "square");
  const input: unknown = 0;
  if (Shape.is(input, "circle")) expectTypeOf(input.radius).toEqualTypeOf<number>();
  expectTypeOf([input].filter(Shape.is)).toEqualTypeOf<Shape[]>();
});

test("derived unions", () => {
  expectTypeOf(pick(Shape, ["triangle"]).parse(0)).toEqualTypeOf<{ type: "triangle" }>();
  expectTypeOf(omit(Message, ["alert"]).dump({ kind: "ping" })).toEqualTypeOf<{ kind: 1 }>();
  expectTypeOf(extend(Shape, { dot: {} }).parse(0)).toEqualTypeOf<Shape | { type: "dot" }>();
  expectTypeOf(extend(Shape, { dot: {} }).tags.dump("dot")).toEqualTypeOf<"dot">();
  expectTypeOf(extend(Game, { draw: {} }).of.draw()).toEqualTypeOf<{ type: "draw" }>();
  // @ts-expect-error
  pick(Shape, ["square"]);
});

test("match is exhaustive", () => {
  const shape = Shape.parse(0);
  expectTypeOf(
    match(Shape, shape, {
      circle: ({ radius }) => radius,
      rectangle: ({ width }) => width,
      triangle: () => null,
    }),
  ).toEqualTypeOf<number | null>();
  match(Shape, shape, { circle: () => 0 }, (rest) =>
    expectTypeOf(rest.type).toEqualTypeOf<"rectangle" | "triangle">(),
  );
  match(
    Game,
    Game.parse(0),
    { previous: ({ result }) => expectTypeOf(result).toEqualTypeOf<Game>() },
    () => 0,
  );
  // @ts-expect-error: Cases are missing, which is also caught in an annotated union.
  match(Game, Game.parse(0), { tie: () => 0 });
  // @ts-expect-error: The case for `triangle` is missing.
  match(Shape, shape, { circle: () => 0, rectangle: () => 0 });
  // @ts-expect-error: The union has no variant `square`.
  match(Shape, shape, { circle: () => 0, rectangle: () => 0, triangle: () => 0, square: () => 0 });
  // @ts-expect-error: An unknown case is refused even if `otherwise` is given.
  match(Shape, shape, { square: () => 0 }, () => 0);
});

test("every adapter infers the same data", () => {
  const All = defineUnion({
    all: { shape: Shape, color: Color, game: Game, one: One, message: Message },
  });
  type All = { type: "all"; shape: Shape; color: Color; game: Game; one: One; message: Message };
  const [zod, mini, valibot, ioTs] = [
    forZod.unionOf(All),
    forZodMini.unionOf(All),
    forValibot.unionOf(All),
    forIoTs.unionOf(All),
  ] as const;
  const [typeBox, typeBox1] = [forTypeBox.unionOf(All), forTypeBox1.unionOf(All)] as const;
  expectTypeOf<z.output<typeof zod>>().toEqualTypeOf<All>();
  expectTypeOf<z.output<typeof mini>>().toEqualTypeOf<All>();
  expectTypeOf<v.InferOutput<typeof valibot>>().toEqualTypeOf<All>();
  expectTypeOf<t.TypeOf<typeof ioTs>>().toEqualTypeOf<All>();
  expectTypeOf<StaticDecode<typeof typeBox>>().toEqualTypeOf<All>();
  expectTypeOf<Type1.StaticDecode<typeof typeBox1>>().toEqualTypeOf<All>();
});
