import * as z from "zod";
import { createDocument, type ZodOpenApiContentObject } from "zod-openapi";
import { Filter, NewOrder, OrderChange, StoredOrder } from "./shapes.ts";

const json = (schema: z.ZodType): { content: ZodOpenApiContentObject } => ({
  content: { "application/json": { schema } },
});
const refused = { description: "The issues of a request that was refused" };

/**
 * The API's OpenAPI document. Each enum has an `id`, so the document holds the enum once, as a
 * component that all routes refer to.
 */
export const openApiDocument: object = createDocument({
  openapi: "3.1.0",
  info: { title: "Orders", version: "1" },
  paths: {
    "/api/orders": {
      get: {
        requestParams: { query: Filter },
        responses: {
          200: { description: "The orders", ...json(z.array(StoredOrder)) },
          400: refused,
        },
      },
      post: {
        requestBody: json(NewOrder),
        responses: { 201: { description: "The new order", ...json(StoredOrder) }, 400: refused },
      },
    },
    "/api/orders/{id}": {
      patch: {
        requestParams: { path: z.object({ id: z.int().min(0).max(999_999_999) }) },
        requestBody: json(OrderChange),
        responses: {
          200: { description: "The changed order", ...json(StoredOrder) },
          400: refused,
          404: { description: "There is no such order" },
        },
      },
    },
  },
});
