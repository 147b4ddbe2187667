import assert from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { migrate, pgEnum } from "@polyenum/sql";
import { pgEnumType } from "@polyenum/sql/drizzle";
import { pgTable } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { migrate as migrateTables } from "drizzle-orm/pglite/migrator";

// schema.ts
const Status = defineEnum(["pending", "sent"]);
export const statusType = pgEnum(Status, { name: "order_status", schema: "shop" });
const status = pgEnumType(statusType); // not exported
export const orders = pgTable("orders", { status: status().notNull() });

// deploy.ts
export async function deploy(client: PGlite) {
  await migrate(client, statusType);
  await migrateTables(drizzle({ client }), { migrationsFolder: "drizzle" });
}
