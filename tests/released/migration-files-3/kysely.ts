import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { findDrift, migrate, pgEnum } from "@polyenum/sql";
import { Kysely, PostgresDialect, sql } from "kysely";
import { type Migration, Migrator } from "kysely/migration";
import pg from "pg";

// migrations/1-orders.ts
const orders: Migration = {
  async up(db) {
    await migrate(db, pgEnum(defineEnum(["new", "sent", "lost"]), { name: "status" }));
    await sql`CREATE TABLE orders (id serial PRIMARY KEY, status status NOT NULL)`.execute(db);
    await sql`INSERT INTO orders (status) VALUES ('sent'), ('lost')`.execute(db);
  },
};

// migrations/2-add-held.ts
const addHeld: Migration = {
  async up(db) {
    await migrate(db, pgEnum(defineEnum(["new", "held", "sent", "lost"]), { name: "status" }));
  },
};

// migrations/3-rename-sent.ts
const renameSent: Migration = {
  async up(db) {
    const type = pgEnum(defineEnum(["new", "held", "shipped", "lost"]), { name: "status" });
    await migrate(db, type, { rename: { sent: "shipped" } });
  },
};

// migrations/4-remove-lost.ts
const removeLost: Migration = {
  async up(db) {
    const type = pgEnum(defineEnum(["new", "held", "shipped"]), { name: "status" });
    await migrate(db, type, { replace: { lost: "held" } });
  },
};

// In CI. With real files, the provider is Kysely's FileMigrationProvider.
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
const files = { 1: orders, 2: addHeld, 3: renameSent, 4: removeLost };
const migrator = new Migrator({ db, provider: { getMigrations: async () => files } });
const { error } = await migrator.migrateToLatest();
if (error) throw error;

const Status = defineEnum(["new", "held", "shipped"]); // import this from your application
assert.deepStrictEqual<unknown>(await findDrift(db, pgEnum(Status, { name: "status" })), []);

const { rows } = await sql`SELECT status FROM orders ORDER BY id`.execute(db);
assert.deepStrictEqual<unknown>(rows, [{ status: "shipped" }, { status: "held" }]);
await db.destroy();
