import assert from "node:assert";
import { createRoute, OpenAPIHono } from "@hono/zod-openapi";
import { defineEnum } from "@polyenum/core";
import { enumOf } from "@polyenum/zod";
import * as z from "zod";

const Status = defineEnum({ pending: 0, shipped: 1 }, { id: "Status" });
const content = { "application/json": { schema: z.object({ status: enumOf(Status) }) } };
const route = createRoute({
  method: "post",
  path: "/orders",
  request: { body: { content } },
  responses: { 200: { description: "The order", content } },
});
const app = new OpenAPIHono().openapi(route, (c) => c.json(c.req.valid("json"), 200));
app.doc31("/openapi.json", { openapi: "3.1.0", info: { title: "Orders", version: "1" } });
