// Gives Postgres, SQLite and MySQL one interface for the Drizzle tests. Each database's `push` runs
// the SQL that drizzle-kit generates to get from one schema to another.
import { createRequire } from "node:module";
import { DatabaseSync } from "node:sqlite";
import { mysqlColumn, pgColumn, sqliteColumn } from "@polyenum/sql/drizzle";
import { check as mysqlCheck, mysqlTable } from "drizzle-orm/mysql-core";
import { drizzle as onMysql } from "drizzle-orm/mysql2";
import { drizzle as onPostgres } from "drizzle-orm/node-postgres";
import { check as pgCheck, pgTable } from "drizzle-orm/pg-core";
import { drizzle as onPGlite } from "drizzle-orm/pglite";
import { check as sqliteCheck, sqliteTable } from "drizzle-orm/sqlite-core";
import { drizzle as onSqlite } from "drizzle-orm/sqlite-proxy";
import { openMysql, openPostgres } from "./databases.ts";

const kit = createRequire(import.meta.url)("drizzle-kit/api");

const withKit = (db, snapshot, generate) => ({
  ...db,
  async push(from, to) {
    const statements = await generate(await snapshot(from), await snapshot(to));
    for (const statement of statements) await db.exec(statement);
  },
});

/**
 * Opens new databases for one test file: PGlite, SQLite, and one on each configured Postgres or
 * MySQL server.
 */
export async function openDatabases() {
  const postgres = (await openPostgres()).map((db) => ({
    ...db,
    dialect: "postgres",
    orm: () => (db.name === "PGlite" ? onPGlite : onPostgres)({ client: db.client }),
    table: pgTable,
    check: pgCheck,
    columnOf: pgColumn,
  }));

  const memory = new DatabaseSync(":memory:");
  const sqliteRows = (text, params = []) =>
    memory
      .prepare(text)
      .all(...params)
      .map(Object.values);
  const sqlite = {
    name: "SQLite",
    dialect: "sqlite",
    exec: async (text) => memory.exec(text),
    column: async (text) => sqliteRows(text).map(([first]) => first),
    reset: () => memory.exec("DROP TABLE IF EXISTS t"),
    orm: () => onSqlite(async (text, params) => ({ rows: sqliteRows(text, params) })),
    table: sqliteTable,
    check: sqliteCheck,
    columnOf: sqliteColumn,
  };

  const client = await openMysql();
  const mysql = client && {
    name: "a MySQL server",
    dialect: "mysql",
    client,
    exec: (text) => client.query(text),
    column: async (sql) => (await client.query({ sql, rowsAsArray: true }))[0].map(([one]) => one),
    reset: () => client.query("DROP TABLE IF EXISTS t"),
    orm: () => onMysql({ client }),
    table: mysqlTable,
    check: mysqlCheck,
    columnOf: mysqlColumn,
  };

  return [
    ...postgres.map((db) => withKit(db, kit.generateDrizzleJson, kit.generateMigration)),
    withKit(sqlite, kit.generateSQLiteDrizzleJson, kit.generateSQLiteMigration),
    mysql && withKit(mysql, kit.generateMySQLDrizzleJson, kit.generateMySQLMigration),
  ].filter(Boolean);
}
