// Checks that @hey-api/openapi-ts generates named constants from an OpenAPI document with a
// polyenum enum.
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { registerHooks } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { OpenAPIHono } from "@hono/zod-openapi";
import { defineEnum } from "@polyenum/core";
import { enumOf, listOf, optionalOf } from "@polyenum/zod";
import { expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { createDocument } from "zod-openapi";

// @hey-api/openapi-ts needs TypeScript's JavaScript API, which TypeScript 7 does not have. This
// hook gives it TypeScript 5 instead.
const hooks = registerHooks({
  resolve: (name, context, next) => next(name === "typescript" ? "typescript-5" : name, context),
});
const { createClient } = await import("@hey-api/openapi-ts");
hooks.deregister();

const info = { title: "Orders", version: "1" };
const responses = { 204: { description: "Done" } };

function throughZodOpenApi(openapi, content) {
  const paths = { "/": { post: { requestBody: { content }, responses } } };
  return createDocument({ openapi, info, paths });
}

function throughHono(openapi, content) {
  const route = { method: "post", path: "/", request: { body: { content } }, responses };
  const app = new OpenAPIHono().openapi(route, (c) => c.body(null, 204));
  const config = { openapi, info };
  return openapi === "3.0.0" ? app.getOpenAPIDocument(config) : app.getOpenAPI31Document(config);
}

const cases = [throughZodOpenApi, throughHono].flatMap((make) =>
  ["3.0.0", "3.1.0"].flatMap((openapi) =>
    [false, true].map((annotate) => ({ name: make.name, make, openapi, annotate })),
  ),
);

test.each(cases)("$name $openapi, annotate: $annotate", async ({ make, openapi, annotate }) => {
  const options = { id: "Status", describeAs: "value", annotate };
  const Status = defineEnum({ pending: 0, shipped: 1 }, options);
  const schema = z.object({ was: optionalOf(Status), is: enumOf(Status), seen: listOf(Status) });
  const folder = await mkdtemp(join(tmpdir(), "polyenum-client-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const input = join(folder, "openapi.json");
  await writeFile(input, JSON.stringify(make(openapi, { "application/json": { schema } })));

  await createClient({
    input,
    output: join(folder, "client"),
    logs: { level: "silent", file: false },
    plugins: [{ name: "@hey-api/typescript", enums: "javascript" }],
  });

  const client = await import(join(folder, "client", "types.gen.ts"));
  expect(client.Status).toEqual({ PENDING: 0, SHIPPED: 1 });
});
