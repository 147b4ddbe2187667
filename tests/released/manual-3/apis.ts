import assert from "node:assert";
import { defineEnum, fromMask, toJsonSchema, toMask, withOptions } from "@polyenum/core";
import { flagsOf, listOf, nullableOf, openOf } from "@polyenum/zod";
import * as z from "zod";

const Status = defineEnum({ pending: 0, shipped: 1 });
const Carrier = defineEnum(["dhl", "ups"]);
const Extra = defineEnum(["gift_wrap", "insurance"]);

const Patch = z.object({ carrier: nullableOf(Carrier), extras: listOf(Extra, { optional: true }) });

assert.deepStrictEqual<unknown>(Patch.parse({}), {});
assert.deepStrictEqual<unknown>(Patch.parse({ carrier: "" }), { carrier: null });
assert.deepStrictEqual<unknown>(Patch.parse({ extras: "" }), { extras: [] });

assert.deepStrictEqual<unknown>(listOf(Status, { separator: "," }).parse("pending,1"), ["pending", "shipped"]);

assert.deepStrictEqual<unknown>(toJsonSchema(Status, { io: "output" }), { type: "string", enum: ["pending", "shipped"] });
assert.deepStrictEqual<unknown>(toJsonSchema(Status, { io: "input" }), { enum: ["pending", 0, "0", "shipped", 1, "1"] });

const openApi = toJsonSchema(Status, { io: "input", target: "openapi-3.0" });
assert.deepStrictEqual<unknown>(openApi, { type: "integer", enum: [0, 1], "x-enum-varnames": ["pending", "shipped"] });

// To keep the integers private:
assert.deepStrictEqual<unknown>(toJsonSchema(withOptions(Status, { accept: "name" }), { io: "input" }).enum, ["pending", "shipped"]);

const Phase = defineEnum(
  { wip: { label: "In progress" }, old: { deprecated: true } },
  { annotate: true },
);

assert.deepStrictEqual<unknown>(toJsonSchema(Phase, { io: "input" }).oneOf, [{ const: "wip", title: "In progress" }, { const: "old", title: "Old", deprecated: true }]);

import { sValidator } from "@hono/standard-validator";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";

const Named = withOptions(Status, { describeAs: "name" });
const Filter = z.object({ status: listOf(Named) });
const hono = new Hono().get("/", sValidator("query", Filter), (c) => c.json(c.req.valid("query")));

assert.deepStrictEqual<unknown>(await (await hono.request("/?status=1")).json(), { status: ["shipped"] });

const stored = initTRPC
  .create()
  .procedure.input(Named)
  .query(({ input }) => Status.dump(input));

const Event = z.object({ status: openOf(Status) });
const event = Event.parse({ status: 2 });

assert.deepStrictEqual<unknown>(event.status, { unknown: 2 });
assert.deepStrictEqual<unknown>(Status.is(event.status), false);
assert.deepStrictEqual<unknown>(Event.encode(event), { status: 2 });

const Access = defineEnum({ none: 0, read: 1, write: 2, all: 3 });

assert.deepStrictEqual<unknown>(flagsOf(Access).parse("3"), ["read", "write"]);
assert.deepStrictEqual<unknown>(flagsOf(Access).parse(["all"]), ["read", "write"]);
assert.deepStrictEqual<unknown>(flagsOf(Access).encode(["write"]), 2);
assert.deepStrictEqual<unknown>(toMask(Access, ["read", "write"]), 3);
await assert.rejects(async () => fromMask(Access, 4), (error: Error) => error.message.includes("Invalid mask 4"));

import polyenum from "@polyenum/typebox/fastify";
import { type DecodedTypeProvider, enumOf } from "@polyenum/typebox/v1";
import Fastify from "fastify";
import Type from "typebox";

const app = Fastify().withTypeProvider<DecodedTypeProvider>();
await app.register(polyenum);

const Order = Type.Object({ status: enumOf(withOptions(Status, { describeAs: "name" })) });
app.post("/orders", { schema: { body: Order, response: { 200: Order } } }, ({ body }) => body);

assert.deepStrictEqual<unknown>((await app.inject({ method: "POST", url: "/orders", body: { status: "shipped" } })).json(), { status: 1 });

import swagger from "@fastify/swagger";

const Stage = defineEnum({ draft: 0, live: 1 }, { id: "Stage", encodeAs: "name" });

const api = Fastify();
await api.register(polyenum);
await api.register(swagger, {
  openapi: {},
  refResolver: { buildLocalReference: (json) => String(json.$id) },
});
// With TypeBox 0.34: { ...enumOf(Stage), $id: "Stage" }
api.addSchema(Type.With(enumOf(Stage), { $id: "Stage" }));

const Post = Type.Object({ stage: Type.Ref("Stage"), past: Type.Array(Type.Ref("Stage")) });
api.post("/posts", { schema: { body: Post, response: { 200: Post } } }, ({ body }) => body);

await api.ready();
assert.deepStrictEqual<unknown>(JSON.stringify(api.swagger()).includes("#/components/schemas/Stage"), true);

import { decoderOf } from "@polyenum/typebox/v1";

const decodeOrder = decoderOf(Order);
assert.deepStrictEqual<unknown>(decodeOrder({ status: "1" }), { status: "shipped" });
await assert.rejects(async () => decodeOrder({ status: null }), (error: Error) => error.message.includes("Decode"));
