import { enumOf, issuesOf, listOf, nullableOf, optionalOf } from "@polyenum/zod";
import { Hono } from "hono";
import * as z from "zod";
import { Carrier, Extra, Status } from "../enums.ts";
import type { Store } from "./store.ts";

const NewOrder = z.object({
  item: z.string().trim().min(1, "Name the item.").max(200, "Use at most 200 characters."),
  status: enumOf(Status),
  carrier: optionalOf(Carrier),
  extras: listOf(Extra, { unique: true }),
});

// A key that is not sent keeps its value. Blank input or `null` clears the carrier or the extras.
const OrderChange = z.object({
  item: NewOrder.shape.item.optional(),
  status: enumOf(Status).optional(),
  carrier: nullableOf(Carrier),
  extras: listOf(Extra, { unique: true, optional: true }),
});

const Filter = z.object({ status: listOf(Status, { unique: true }) });

export const createApi = (store: Store): Hono =>
  new Hono()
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
    // Nine digits always fit the integer column.
    .patch("/api/orders/:id{[0-9]{1,9}}", async (c) => {
      const body: unknown = await c.req.json().catch(() => undefined);
      const change = OrderChange.safeParse(body);
      if (!change.success) return c.json({ issues: issuesOf(change, body) }, 400);
      const order = await store.change(Number(c.req.param("id")), change.data);
      return order ? c.json(order) : c.notFound();
    });
