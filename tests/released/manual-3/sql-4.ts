import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { pgEnum } from "@polyenum/sql";
import { registerEnum } from "@polyenum/sql/pg";
import type { Pool } from "pg";

const statusType = pgEnum(defineEnum(["pending", "sent"]), { name: "order_status" });

async function histories(pool: Pool) {
  await registerEnum(pool, statusType);
  return pool.query("SELECT history FROM orders WHERE status = $1", [statusType.dump("sent")]);
}
