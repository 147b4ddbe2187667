import assert from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { checkConstraint, migrate, pgEnum } from "@polyenum/sql";
import { pgColumn, pgEnumType } from "@polyenum/sql/drizzle"; // also for SQLite and MySQL
import { eq } from "drizzle-orm";
import { pgTable } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";

const Priority = defineEnum({ low: 0, high: 1 });
const Status = defineEnum(["pending", "sent", "lost"]);
const statusType = pgEnum(Status, { name: "order_status", schema: "shop" });

const status = pgEnumType(statusType);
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
