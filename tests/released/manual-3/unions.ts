import assert from "node:assert";
import {
  defineEnum,
  defineUnion,
  extend,
  type Field,
  lazy,
  match,
  type Union,
} from "@polyenum/core";
import { unionOf } from "@polyenum/zod";
import * as z from "zod";

const size = z.number().positive();
const Shape = defineUnion({
  circle: { radius: size },
  rectangle: { width: size, height: size },
  triangle: {},
});

assert.deepStrictEqual<unknown>(Shape.of.circle({ radius: 5 }), { type: "circle", radius: 5 });
await assert.rejects(async () => Shape.of.circle({ radius: -5 }), (error: Error) => error.message.includes("(at radius)"));
assert.deepStrictEqual<unknown>(Shape.parse("triangle"), { type: "triangle" });
assert.deepStrictEqual<unknown>(Shape.is({ type: "circle", radius: 5 }, "circle"), true);

const corners = match(Shape, Shape.parse({ type: "rectangle", width: 2, height: 3 }), {
  circle: () => 0,
  rectangle: () => 4,
  triangle: () => 3,
});
assert.deepStrictEqual<unknown>(corners, 4);

assert.deepStrictEqual<unknown>(z.array(unionOf(Shape)).parse([{ type: "circle", radius: 1, extra: 0 }]), [{ type: "circle", radius: 1 }]);

import { standard } from "@polyenum/typebox";
import { Type } from "@sinclair/typebox";

const byte = standard(Type.Integer({ minimum: 0, maximum: 255 }));
const Color = defineUnion({
  hex: { code: (x: unknown): x is string => typeof x === "string" && /^#[0-9a-f]{6}$/.test(x) },
  rgb: { r: byte, g: byte, b: byte },
});

assert.deepStrictEqual<unknown>(Color.safeParse({ type: "rgb", r: 256, g: 0, b: 0 }).issues?.[0]?.path, ["r"]);

type Game = { type: "player" | "cpu" | "tie"; score: number } | { type: "previous"; result: Game };

const score = z.number();
const Game: Union<Game> = defineUnion({
  player: { score },
  cpu: { score },
  tie: { score },
  previous: { result: lazy(() => Game) },
});

assert.deepStrictEqual<unknown>(Game.of.previous({ result: Game.of.tie({ score: 2 }) }).result.type, "tie");

const Result = <Ok extends Field, Failure extends Field>(value: Ok, reason: Failure) =>
  defineUnion({ ok: { value }, error: { reason } });

const Count = Result(z.number(), z.string());
const Natural = extend(Count, { ok: { value: z.int().min(0) } });

assert.deepStrictEqual<unknown>(Count.is({ type: "ok", value: -1 }), true);
assert.deepStrictEqual<unknown>(Natural.is({ type: "ok", value: -1 }), false);

const Priority = defineEnum({ low: 0, high: 1 });
const Message = defineUnion(
  { ping: {}, alert: { priority: Priority } },
  { tag: "kind", tags: defineEnum({ ping: 1, alert: 2 }) },
);

const stored = JSON.stringify(Message.dump(Message.of.alert({ priority: "high" })));
assert.deepStrictEqual<unknown>(stored, '{"kind":2,"priority":1}');
assert.deepStrictEqual<unknown>(Message.load(JSON.parse(stored)), { kind: "alert", priority: "high" });

const Price = defineUnion({ price: { cents: z.number().transform((euros) => euros * 100) } });
const price = Price.of.price({ cents: 5 });

assert.deepStrictEqual<unknown>(Price.load(Price.dump(price)), { type: "price", cents: 500 });
