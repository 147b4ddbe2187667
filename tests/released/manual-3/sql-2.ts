import assert from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { pgColumn, placeholderFor } from "@polyenum/sql/drizzle";
import { ne } from "drizzle-orm";
import { pgTable } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";

const users = pgTable("users", { state: pgColumn(defineEnum({ active: "A", gone: "G" })) });

const client = new PGlite();
await client.exec("CREATE TABLE users (state text); INSERT INTO users VALUES ('A'), ('G')");
const db = drizzle({ client });

const purge = db.delete(users).where(ne(users.state, placeholderFor(users.state, "keep")));
await purge.prepare("purge").execute({ keep: "active" });
assert.deepStrictEqual<unknown>(await db.select().from(users), [{ state: "active" }]);
