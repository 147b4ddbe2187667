import assert from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { pgEnum, planMigration } from "@polyenum/sql";

const client = new PGlite();
await client.exec(`
  CREATE TYPE status AS ENUM ('sent');
  CREATE FUNCTION is_sent(s text) RETURNS boolean LANGUAGE sql AS $$ SELECT s = 'sent' $$`);

const status = pgEnum(defineEnum(["shipped"]), { name: "status" });
const plan = await planMigration(client, status, { rename: { sent: "shipped" } });
assert.deepStrictEqual<unknown>(plan.warnings, ['function public.is_sent(text) mentions "sent", which is renamed to "shipped"']);
await assert.rejects(async () => await planMigration(client, status, { rename: { sent: "shipped" }, strict: true }), (error: Error) => error.message.includes("The plan has warnings"));
