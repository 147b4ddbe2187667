import { sValidator } from "@hono/standard-validator";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { Hono } from "hono";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { Status } from "../support/tables.ts";

const objects = [
  ["a zod object", z.object({ status: forZod.enumOf(Status), also: forZod.listOf(Status) })],
  [
    "a valibot object",
    v.object({ status: forValibot.enumOf(Status), also: forValibot.listOf(Status) }),
  ],
];

const schemas = [
  ["an enum itself", Status, (status) => status, "shipped"],
  ...objects.map((named) => [...named, (status) => ({ status }), { status: "shipped", also: [] }]),
];

describe("Hono", () => {
  test.each(schemas)("validates a JSON body with %s", async (_title, schema, put, output) => {
    const app = new Hono().post("/", sValidator("json", schema), (c) =>
      c.json(c.req.valid("json")),
    );
    const headers = { "content-type": "application/json" };
    const post = (status) =>
      app.request("/", { method: "POST", headers, body: JSON.stringify(put(status)) });
    expect(await (await post(1)).json()).toEqual(output);
    const refusal = await post("");
    expect([refusal.status, (await refusal.json()).error.length]).toEqual([400, 1]);
  });

  test.each(objects)(
    "gives an array for a query key sent once or twice, with %s",
    async (_title, schema) => {
      const app = new Hono().get("/", sValidator("query", schema), (c) =>
        c.json(c.req.valid("query")),
      );
      const get = async (query) => (await app.request(`/?${query}`)).json();
      expect(await get("status=1&also=0")).toEqual({ status: "shipped", also: ["pending"] });
      expect(await get("status=1&also=0&also=1")).toEqual({
        status: "shipped",
        also: ["pending", "shipped"],
      });
    },
  );
});

test.each(schemas)("tRPC validates input with %s", async (_title, schema, put, output) => {
  const trpc = initTRPC.create();
  const router = trpc.router({ echo: trpc.procedure.input(schema).query(({ input }) => input) });
  const fetch = (url, init) =>
    fetchRequestHandler({ endpoint: "", router, req: new Request(url, init) });
  const client = createTRPCClient({ links: [httpLink({ url: "http://127.0.0.1", fetch })] });
  expect(await client.echo.query(put("1"))).toEqual(output);
  await expect(client.echo.query(put(""))).rejects.toMatchObject({ data: { code: "BAD_REQUEST" } });
});
