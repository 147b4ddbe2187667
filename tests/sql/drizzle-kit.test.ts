// The documented workflow, with drizzle-kit's own command and Drizzle's own migrator.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { defineEnum } from "@polyenum/core";
import { migrate, pgEnum } from "@polyenum/sql";
import { drizzle as onPostgres } from "drizzle-orm/node-postgres";
import { migrate as migratePostgres } from "drizzle-orm/node-postgres/migrator";
import { drizzle as onPGlite } from "drizzle-orm/pglite";
import { migrate as migratePGlite } from "drizzle-orm/pglite/migrator";
import { afterAll, beforeEach, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const databases = await openPostgres();
// Inside the repository, so that the schema file finds its imports.
const modules = join(import.meta.dirname, "../../node_modules");
mkdirSync(join(modules, ".cache"), { recursive: true });
const folder = mkdtempSync(join(modules, ".cache/drizzle-kit-"));
const migrationsFolder = join(folder, "drizzle");
afterAll(() => rmSync(folder, { recursive: true }));

const empty = (db) => db.exec("DROP SCHEMA IF EXISTS shop, drizzle CASCADE");
beforeEach(async () => {
  rmSync(migrationsFolder, { recursive: true, force: true });
  for (const db of databases) await empty(db);
});

function generate(labels, preset, exported = "") {
  writeFileSync(
    join(folder, "schema.ts"),
    `import { defineEnum } from "@polyenum/core";
     import { pgEnum } from "@polyenum/sql";
     import { pgEnumType } from "@polyenum/sql/drizzle";
     import { pgSchema } from "drizzle-orm/pg-core";
     export const statusType = pgEnum(defineEnum(${JSON.stringify(labels)}), { name: "status", schema: "shop" });
     ${exported} const shop = pgSchema("shop");
     ${exported} const status = pgEnumType(statusType);
     export const orders = shop.table("orders", { status: status().default("${preset}") });`,
  );
  const args = ["generate", "--dialect=postgresql", "--schema=schema.ts", "--out=drizzle"];
  execFileSync(process.execPath, [join(modules, "drizzle-kit/bin.cjs"), ...args], { cwd: folder });
}

const migrateTables = ({ name, client }) =>
  name === "PGlite"
    ? migratePGlite(onPGlite({ client }), { migrationsFolder })
    : migratePostgres(onPostgres({ client }), { migrationsFolder });

async function deploy(db, labels, hints) {
  await migrate(db.client, pgEnum(defineEnum(labels), { name: "status", schema: "shop" }), hints);
  await migrateTables(db);
}

const addOrder = (db) => db.exec("INSERT INTO shop.orders DEFAULT VALUES");
const statuses = (db) => db.column("SELECT status FROM shop.orders ORDER BY 1");

test("migrate owns the type, and drizzle-kit the tables", { timeout: 60_000 }, async () => {
  const first = ["pending", "sent", "lost"];
  generate(first, "pending");
  for (const db of databases) {
    await deploy(db, first);
    await db.exec("INSERT INTO shop.orders VALUES ('sent'), ('lost')");
  }

  const next = ["pending", "held", "shipped"];
  const hints = { rename: { sent: "shipped" }, replace: { lost: "pending" } };
  generate(next, "held");
  for (const db of databases) {
    await deploy(db, next, hints);
    await deploy(db, next, hints);
    await addOrder(db);
    expect(await statuses(db)).toEqual(["pending", "held", "shipped"]);

    await empty(db);
    await deploy(db, next);
    await addOrder(db);
    expect(await statuses(db)).toEqual(["held"]);
  }
});

test("an old migration that names a retired label needs an edit", { timeout: 60_000 }, async () => {
  generate(["pending", "sent"], "sent");
  for (const db of databases) {
    await expect(deploy(db, ["pending", "shipped"])).rejects.toMatchObject({
      cause: { message: expect.stringContaining('"sent"') },
    });
  }
});

test("drizzle-kit alone creates an exported schema and type", { timeout: 60_000 }, async () => {
  generate(["pending"], "pending", "export");
  for (const db of databases) {
    await migrateTables(db);
    await addOrder(db);
    expect(await statuses(db)).toEqual(["pending"]);
  }
});
