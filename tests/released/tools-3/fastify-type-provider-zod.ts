import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { enumOf } from "@polyenum/zod";
import Fastify from "fastify";
import {
  serializerCompiler,
  validatorCompiler,
  type ZodTypeProvider,
} from "fastify-type-provider-zod";
import * as z from "zod";

const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "name", encodeAs: "name" });
const Order = z.object({ status: enumOf(Status) });

const app = Fastify().withTypeProvider<ZodTypeProvider>();
app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
app.post("/", { schema: { body: Order, response: { 200: Order } } }, async ({ body }) => body);

const reply = await app.inject({ method: "POST", url: "/", payload: { status: 1 } });
assert.deepStrictEqual<unknown>(reply.json(), { status: "shipped" });
