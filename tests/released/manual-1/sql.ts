import assert from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { checkConstraint, migrate, pgEnum, planMigration } from "@polyenum/sql";
import { pgColumn, pgEnumType } from "@polyenum/sql/drizzle"; // also sqliteColumn, mysqlColumn
import { eq } from "drizzle-orm";
import { pgTable } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";

const Priority = defineEnum({ low: 0, high: 1 });
const Status = defineEnum(["pending", "sent", "lost"]);
const statusType = pgEnum(Status, { name: "order_status", schema: "shop" });

export const status = pgEnumType(statusType); // exported, so that drizzle-kit creates the type
export const orders = pgTable("orders", {
  priority: pgColumn(Priority).notNull().default("low"), // integer; text for string values
  status: status().notNull(),
  history: status({ open: true }).array(),
});

const client = new PGlite();
await migrate(client, statusType);
await client.exec(`CREATE TABLE orders (
  priority integer NOT NULL DEFAULT 0 ${checkConstraint(Priority, { column: "priority", dialect: "postgres" })},
  status shop.order_status NOT NULL,
  history shop.order_status[]
)`);

const db = drizzle({ client });
await db.insert(orders).values({ priority: "high", status: "lost", history: ["sent"] });
assert.deepStrictEqual<unknown>(await db.select().from(orders).where(eq(orders.priority, "high")), [{ priority: "high", status: "lost", history: ["sent"] }]);

import { registerEnum } from "@polyenum/sql/pg";
import type { Pool } from "pg";

async function histories(pool: Pool) {
  await registerEnum(pool, statusType);
  return pool.query("SELECT history FROM orders WHERE status = $1", [statusType.dump("sent")]);
}

const next = pgEnum(defineEnum(["pending", "held", "shipped"]), {
  name: "order_status",
  schema: "shop",
});
const hints = { rename: { sent: "shipped" }, replace: { lost: "pending" } };

await assert.rejects(async () => await migrate(client, next, { rename: hints.rename }), (error: Error) => error.message.includes("public.orders.status: 1 row holds \"lost\""));
await migrate(client, next, hints);

assert.deepStrictEqual<unknown>((await client.query("SELECT status FROM orders")).rows, [{ status: "pending" }]);
assert.deepStrictEqual<unknown>(await planMigration(client, next, hints), { statements: [] });
