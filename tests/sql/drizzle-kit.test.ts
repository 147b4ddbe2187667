// Tests the manual's workflow for Drizzle, by running the real drizzle-kit command and Drizzle's
// migrator.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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
// The temporary folder is inside the repository, so that the schema file that is written there can
// resolve its imports.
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
  runKit();
}

function runKit(...flags) {
  const args = [
    "generate",
    ...flags,
    "--dialect=postgresql",
    "--schema=schema.ts",
    "--out=drizzle",
  ];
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

const generated = (ending) =>
  readdirSync(migrationsFolder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .sort()
    .map((file) => join(migrationsFolder, file));
const edit = (file, from, to) =>
  writeFileSync(file, readFileSync(file, "utf8").replaceAll(from, to));

function addFile(...statements) {
  runKit("--custom");
  writeFileSync(generated(".sql").at(-1), statements.join(";--> statement-breakpoint\n"));
}

/**
 * Deploys to the existing database and then to an empty one, and adds an order to each. Returns the
 * orders' statuses, which show the column's default in each database.
 */
async function oldAndNewDefaults(db, labels, hints) {
  await deploy(db, labels, hints);
  await addOrder(db);
  const old = await statuses(db);
  await empty(db);
  await deploy(db, labels);
  await addOrder(db);
  return [...old, ...(await statuses(db))];
}

test.each([
  ["differs", false, ["shipped", "sent"]],
  ["is set by a custom file", true, ["sent", "sent"]],
])("a default whose name goes to another label %s", async (_title, isSet, expected) => {
  generate(["pending", "sent"], "sent");
  for (const db of databases) await deploy(db, ["pending", "sent"]);
  const next = ["sent", "shipped"];
  generate(next, "sent");
  if (isSet) addFile("ALTER TABLE shop.orders ALTER status SET DEFAULT 'sent'");
  for (const db of databases)
    expect(
      await oldAndNewDefaults(db, next, { rename: { pending: "sent", sent: "shipped" } }),
    ).toEqual(expected);
});

test.each([
  ["agrees if only the SQL file is edited", [".sql"], ["held", "held"]],
  ["differs if the snapshot is edited too", [".sql", "snapshot.json"], ["pending", "held"]],
])("a default whose label is removed needs replace, and %s", async (_title, endings, expected) => {
  generate(["pending", "held", "lost"], "lost");
  for (const db of databases) await deploy(db, ["pending", "held", "lost"]);
  for (const file of endings.flatMap(generated)) edit(file, "'lost'", "'held'");
  const next = ["pending", "held"];
  generate(next, "held");
  for (const db of databases) {
    await expect(deploy(db, next)).rejects.toThrow('names the removed label "lost"');
    expect(await oldAndNewDefaults(db, next, { replace: { lost: "pending" } })).toEqual(expected);
  }
});

const failure = (text) => ({ cause: { message: expect.stringContaining(text) } });

test("a later file in the same run can use an added label only after a commit", async () => {
  generate(["pending"], "pending", "export");
  for (const db of databases) await migrateTables(db);
  addFile("ALTER TYPE shop.status ADD VALUE IF NOT EXISTS 'held'");
  addFile("INSERT INTO shop.orders VALUES ('held')");
  for (const db of databases)
    await expect(migrateTables(db)).rejects.toMatchObject(failure("unsafe use"));

  edit(
    generated(".sql")[1],
    "'held'",
    "'held';--> statement-breakpoint\nCOMMIT;--> statement-breakpoint\nBEGIN;",
  );
  for (const db of databases) {
    await migrateTables(db);
    expect(await statuses(db)).toEqual(["held"]);
    await empty(db);
    await migrateTables(db);
    expect(await statuses(db)).toEqual(["held"]);
  }
});

test("ADD VALUE fails where a script has changed the type between the files", async () => {
  const script = (db, labels) =>
    migrate(db.client, pgEnum(defineEnum(labels), { name: "status", schema: "shop" }));
  generate(["pending", "lost"], "pending", "export");
  for (const db of databases) {
    await migrateTables(db);
    await script(db, ["pending"]);
    await script(db, ["pending", "sent"]);
  }
  addFile(
    "ALTER TYPE shop.status ADD VALUE 'held' BEFORE 'lost'",
    "ALTER TYPE shop.status ADD VALUE 'sent'",
  );
  const file = generated(".sql")[1];
  for (const db of databases)
    await expect(migrateTables(db)).rejects.toMatchObject(failure("not an existing enum label"));
  edit(file, " BEFORE 'lost'", "");
  for (const db of databases)
    await expect(migrateTables(db)).rejects.toMatchObject(failure("already exists"));

  edit(file, "ADD VALUE", "ADD VALUE IF NOT EXISTS");
  const labels = ["pending", "held", "sent"];
  for (const db of databases) {
    for (const isNew of [false, true]) {
      if (isNew) await empty(db);
      await migrateTables(db);
      await script(db, labels);
      expect(await db.column("SELECT unnest(enum_range(NULL::shop.status))::text")).toEqual(labels);
    }
  }
});

test("drizzle-kit drops the schema of a type that is named like a built-in type", async () => {
  writeFileSync(
    join(folder, "schema.ts"),
    `import { defineEnum } from "@polyenum/core";
     import { pgEnum } from "@polyenum/sql";
     import { pgEnumType } from "@polyenum/sql/drizzle";
     import { pgSchema } from "drizzle-orm/pg-core";
     export const shop = pgSchema("shop");
     export const adapted = pgEnumType(pgEnum(defineEnum(["day"]), { name: "time_unit", schema: "shop" }));
     export const plain = shop.enum("date_unit", ["day"]);
     export const spans = shop.table("spans", { adapted: adapted(), plain: plain() });`,
  );
  runKit();
  const [file] = generated(".sql");
  expect(readFileSync(file, "utf8")).toMatch(/"adapted" "?time_unit"?,\s+"plain" "?date_unit/);
  for (const db of databases)
    await expect(migrateTables(db)).rejects.toMatchObject(failure("does not exist"));
  edit(file, /(?<=" )"?(\w+_unit)"?/g, '"shop"."$1"');
  for (const db of databases) await migrateTables(db);
});
