import assert from "node:assert";
import { openapi } from "@elysiajs/openapi";
import { defineEnum } from "@polyenum/core";
import { enumOf, listOf } from "@polyenum/typebox";
import { Elysia, t } from "elysia";

const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "name" });

const app = new Elysia({ normalize: "typebox" })
  .use(openapi())
  .get("/orders", ({ query }) => query, {
    query: t.Object({ status: enumOf(Status), past: listOf(Status) }),
  });

const response = await app.handle(new Request("http://localhost/orders?status=1&past=0&past=1"));
assert.deepStrictEqual<unknown>(await response.json(), { status: "shipped", past: ["pending", "shipped"] });
