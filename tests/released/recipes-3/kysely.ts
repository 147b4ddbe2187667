import assert from "node:assert";
import { defineEnum, type InferValue } from "@polyenum/core";
import { transformerOf } from "@polyenum/sql";
import { type Generated, Kysely, PostgresDialect } from "kysely";
import pg from "pg";

const Status = defineEnum({ pending: 0, shipped: 1 }, { id: "Status" });
const { to, from } = transformerOf(Status);

interface Database {
  orders: { id: Generated<number>; status: InferValue<typeof Status> | null };
}
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const db = new Kysely<Database>({ dialect: new PostgresDialect({ pool }) });
await db
  .insertInto("orders")
  .values([{ status: to("shipped") }, { status: null }])
  .execute();

const rows = await db.selectFrom("orders").select("status").orderBy("id").execute();
assert.deepStrictEqual<unknown>(rows.map(({ status }) => from(status)), ["shipped", null]);
