import { defineEnum } from "@polyenum/core";
import * as forTypeBox from "@polyenum/typebox";
import polyenum from "@polyenum/typebox/fastify";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import { Type } from "@sinclair/typebox";
import Fastify from "fastify";
import * as Type1 from "typebox";
import { expectTypeOf, test } from "vitest";

const Status = defineEnum({ pending: 0, shipped: 1 });
type Order = { status: "pending" | "shipped" };

test("with TypeBox 0.34, handlers and decoders are typed with the output", async () => {
  const app = Fastify().withTypeProvider<forTypeBox.DecodedTypeProvider>();
  await app.register(polyenum);
  const body = Type.Object({ status: forTypeBox.enumOf(Status) });
  expectTypeOf(forTypeBox.decoderOf(body)).returns.toEqualTypeOf<Order>();
  app.post("/", { schema: { body, response: { 200: body } } }, (request, reply) => {
    expectTypeOf(request.body).toEqualTypeOf<Order>();
    // @ts-expect-error A handler must reply with names, not with stored values.
    reply.send({ status: 1 });
  });
});

test("with TypeBox 1.x too", async () => {
  const app = Fastify().withTypeProvider<forTypeBox1.DecodedTypeProvider>();
  await app.register(polyenum);
  const body = Type1.Object({ status: forTypeBox1.enumOf(Status) });
  expectTypeOf(forTypeBox1.decoderOf(body)).returns.toEqualTypeOf<Order>();
  app.post("/", { schema: { body, response: { 200: body } } }, (request, reply) => {
    expectTypeOf(request.body).toEqualTypeOf<Order>();
    // @ts-expect-error A handler must reply with names, not with stored values.
    reply.send({ status: 1 });
  });
});
