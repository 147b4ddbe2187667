import { OpenAPIRegistry, OpenApiGeneratorV31 } from "@asteasolutions/zod-to-openapi";
import { createRoute, OpenAPIHono } from "@hono/zod-openapi";
import { defineEnum } from "@polyenum/core";
import { enumOf } from "@polyenum/zod";
import { expect, test } from "vitest";
import * as z from "zod";
import { casesWith, sidesWith, verdicts } from "./zod-cases.ts";

const info = { openapi: "3.1.0", info: { title: "Orders", version: "1" } };

function documented(field) {
  const registry = new OpenAPIRegistry();
  registry.register("Body", z.object({ s: field }));
  return new OpenApiGeneratorV31(registry.definitions).generateDocument(info).components.schemas
    .Body;
}

test.each(casesWith())("documents $title as the plain schema", ({ name, plain, ours }) => {
  // zod-to-openapi tries `null` and `undefined` on a schema to find out whether it is nullable or
  // optional. These schemas accept blank input, so they are documented like `.nullish()`.
  const takesBlank = /^(optionalOf|listOf)/.test(name) && name !== "listOf with bounds";
  expect(documented(ours)).toEqual(documented(takesBlank ? plain.nullish() : plain));
});

test("documents values with describeAs, and keeps casting after .openapi()", () => {
  const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "value" });
  const schema = enumOf(Status).openapi({ description: "Where it is" });
  expect(documented(schema).properties.s).toEqual({
    type: "integer",
    enum: [0, 1],
    description: "Where it is",
  });
  expect(schema.parse(1)).toBe("shipped");
});

test.each(sidesWith())("Hono documents and checks $title", async ({ schema, data, sent, junk }) => {
  const content = { "application/json": { schema } };
  const route = createRoute({
    method: "post",
    path: "/",
    request: { body: { content } },
    responses: { 200: { description: "The same", content } },
  });
  const app = new OpenAPIHono().openapi(route, (c) => c.json(c.req.valid("json")));
  const headers = { "content-type": "application/json" };
  const post = (s) => app.request("/", { method: "POST", headers, body: JSON.stringify({ s }) });
  expect(await (await post(sent)).json()).toEqual({ s: data });
  expect((await post(junk)).status).toBe(400);

  const { requestBody, responses } = app.getOpenAPI31Document(info).paths["/"].post;
  for (const part of [requestBody, responses[200]]) {
    expect(verdicts(part.content["application/json"].schema, data, junk)).toEqual([true, false]);
  }
});
