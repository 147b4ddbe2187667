import { issuesOf } from "@polyenum/zod";
import { Hono } from "hono";
import { openApiDocument } from "./openapi.ts";
import { Filter, NewOrder, OrderChange } from "./shapes.ts";
import type { Store } from "./store.ts";

export const createApi = (store: Store): Hono =>
  new Hono()
    .get("/api/openapi.json", (c) => c.json(openApiDocument))
    .get("/api/orders", async (c) => {
      const query = c.req.queries();
      const filter = Filter.safeParse(query);
      if (!filter.success) return c.json({ issues: issuesOf(filter, query) }, 400);
      return c.json(await store.list(filter.data.status));
    })
    .post("/api/orders", async (c) => {
      const body: unknown = await c.req.json().catch(() => undefined);
      const order = NewOrder.safeParse(body);
      if (!order.success) return c.json({ issues: issuesOf(order, body) }, 400);
      return c.json(await store.add({ ...order.data, carrier: order.data.carrier ?? null }), 201);
    })
    // The id is limited to nine digits, so that it always fits in Postgres's integer column.
    .patch("/api/orders/:id{[0-9]{1,9}}", async (c) => {
      const body: unknown = await c.req.json().catch(() => undefined);
      const change = OrderChange.safeParse(body);
      if (!change.success) return c.json({ issues: issuesOf(change, body) }, 400);
      const order = await store.change(Number(c.req.param("id")), change.data);
      return order ? c.json(order) : c.notFound();
    });
