import swagger from "@fastify/swagger";
import { plainOf } from "@polyenum/zod";
import Fastify from "fastify";
import {
  jsonSchemaTransform,
  serializerCompiler,
  validatorCompiler,
} from "fastify-type-provider-zod";
import { expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { enums } from "./enums.ts";
import { sidesWith, verdicts } from "./zod-cases.ts";

async function serve(body, reply, handle = (data) => data) {
  const app = Fastify()
    .setValidatorCompiler(validatorCompiler)
    .setSerializerCompiler(serializerCompiler);
  onTestFinished(() => app.close());
  await app.register(swagger, { openapi: {}, transform: jsonSchemaTransform });
  app.post("/", { schema: { body, response: { 200: reply } } }, async ({ body }) => handle(body));
  await app.ready();
  const { requestBody, responses } = app.swagger().paths["/"].post;
  return {
    post: (s) => app.inject({ method: "POST", url: "/", payload: { s } }),
    documents: [requestBody, responses[200]].map((part) => part.content["application/json"].schema),
  };
}

test.each(sidesWith({ encodeAs: "name" }))(
  "with encodeAs, the reply and the document agree on names: $title",
  async ({ schema, data, sent, junk }) => {
    const { post, documents } = await serve(schema, schema);
    expect((await post(sent)).json()).toEqual({ s: data });
    expect((await post(junk)).statusCode).toBe(400);
    for (const json of documents) expect(verdicts(json, data, junk)).toEqual([true, false]);
  },
);

test.each(enums)("with plainOf, they agree on values: $kind", async ({ E }) => {
  const reply = z.object({ s: plainOf(E, { output: "value" }) });
  const { post, documents } = await serve(z.object({ s: plainOf(E) }), reply, ({ s }) => ({
    s: E.dump(s),
  }));
  expect((await post("shipped")).json()).toEqual({ s: E.dump("shipped") });
  expect(documents[1].properties.s.enum).toEqual(E.values);
});
