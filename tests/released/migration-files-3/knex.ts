import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { findDrift, migrate, pgEnum } from "@polyenum/sql";
import knex, { type Knex } from "knex";

// migrations/1-orders.ts exports this as `up`, and so do the others. Knex also requires a `down`.
async function orders(db: Knex) {
  await migrate(db, pgEnum(defineEnum(["new", "sent", "lost"]), { name: "status" }));
  await db.raw("CREATE TABLE orders (id serial PRIMARY KEY, status status NOT NULL)");
  await db("orders").insert([{ status: "sent" }, { status: "lost" }]);
}

// migrations/2-add-held.ts
async function addHeld(db: Knex) {
  await migrate(db, pgEnum(defineEnum(["new", "held", "sent", "lost"]), { name: "status" }));
}

// migrations/3-rename-sent.ts
async function renameSent(db: Knex) {
  const type = pgEnum(defineEnum(["new", "held", "shipped", "lost"]), { name: "status" });
  await migrate(db, type, { rename: { sent: "shipped" } });
}

// migrations/4-remove-lost.ts
async function removeLost(db: Knex) {
  const type = pgEnum(defineEnum(["new", "held", "shipped"]), { name: "status" });
  await migrate(db, type, { replace: { lost: "held" } });
}

// In CI. With real files, pass their `directory` in place of a source.
const db = knex({ client: "pg", connection: String(process.env.DATABASE_URL) });
const migrationSource: Knex.MigrationSource<typeof orders> = {
  getMigrations: async () => [orders, addHeld, renameSent, removeLost],
  getMigrationName: (up) => up.name,
  getMigration: async (up) => ({ up, down: () => Promise.reject(new Error("Cannot be undone")) }),
};
await db.migrate.latest({ migrationSource });

const Status = defineEnum(["new", "held", "shipped"]); // import this from your application
assert.deepStrictEqual<unknown>(await findDrift(db, pgEnum(Status, { name: "status" })), []);

assert.deepStrictEqual<unknown>(await db("orders").orderBy("id").pluck("status"), ["shipped", "held"]);
await db.destroy();
