import assert from "node:assert";
import { sValidator } from "@hono/standard-validator";
import { defineEnum, toJsonSchema, withOptions } from "@polyenum/core";
import { listOf, openOf } from "@polyenum/zod";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import * as z from "zod";

const Status = defineEnum({ pending: 0, shipped: 1 });

const Filter = z.object({ status: listOf(Status) });
const hono = new Hono().get("/", sValidator("query", Filter), (c) => c.json(c.req.valid("query")));

assert.deepStrictEqual<unknown>(await (await hono.request("/?status=1")).json(), { status: ["shipped"] });

const stored = initTRPC
  .create()
  .procedure.input(Status)
  .query(({ input }) => Status.dump(input));

import swagger from "@fastify/swagger";
import { enumOf, issuesOf, openApiOf } from "@polyenum/typebox/v1";
import Fastify, { type FastifyTypeProvider } from "fastify";
import Type, { type StaticDecode, type TSchema } from "typebox";
import Value, { DecodeError } from "typebox/value";

interface Decoded extends FastifyTypeProvider {
  validator: this["schema"] extends TSchema ? StaticDecode<this["schema"]> : unknown;
  serializer: this["validator"];
}

const app = Fastify().withTypeProvider<Decoded>();
app.setValidatorCompiler<TSchema>(({ schema }) => (input) => {
  try {
    return { value: Value.Decode(schema, input) };
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { error: new Error(issuesOf(error, input, schema)[0]?.message) };
  }
});
app.setSerializerCompiler<TSchema>(
  ({ schema }) =>
    (reply) =>
      JSON.stringify(Value.Encode(schema, reply)),
);

await app.register(swagger, {
  openapi: {},
  transform: ({ schema, url }) => ({ schema: openApiOf(schema), url }),
});

const Order = Type.Object({ status: enumOf(Status) });
app.post("/orders", { schema: { body: Order, response: { 200: Order } } }, ({ body }) => body);

assert.deepStrictEqual<unknown>((await app.inject({ method: "POST", url: "/orders", body: { status: "shipped" } })).json(), { status: 1 });

assert.deepStrictEqual<unknown>(toJsonSchema(Status, { io: "output" }), { type: "string", enum: ["pending", "shipped"] });
assert.deepStrictEqual<unknown>(toJsonSchema(Status, { io: "input" }), { enum: ["pending", 0, "0", "shipped", 1, "1"] });

const openApi = toJsonSchema(Status, { io: "input", target: "openapi-3.0" });
assert.deepStrictEqual<unknown>(openApi, { type: "integer", enum: [0, 1], "x-enum-varnames": ["pending", "shipped"] });

// To keep the integers private:
assert.deepStrictEqual<unknown>(toJsonSchema(withOptions(Status, { accept: "name" }), { io: "input" }).enum, ["pending", "shipped"]);

const Event = z.object({ status: openOf(Status) });
const event = Event.parse({ status: 2 });

assert.deepStrictEqual<unknown>(event.status, { unknown: 2 });
assert.deepStrictEqual<unknown>(Status.is(event.status), false);
assert.deepStrictEqual<unknown>(Event.encode(event), { status: 2 });
