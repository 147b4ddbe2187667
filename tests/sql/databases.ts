// Opens the databases for the SQL tests. PGlite is always available. If POLYENUM_POSTGRES_URL or
// POLYENUM_MYSQL_URL names a server, each test file creates its own database on that server, and
// drops it afterwards.
import { randomUUID } from "node:crypto";
import mysql from "mysql2/promise";
import pg from "pg";
import { afterAll } from "vitest";
import { openPglite } from "./pglite.ts";

const { POLYENUM_CI, POLYENUM_POSTGRES_URL, POLYENUM_MYSQL_URL } = process.env;
if (POLYENUM_CI && !(POLYENUM_POSTGRES_URL && POLYENUM_MYSQL_URL))
  throw new Error("CI must run against servers");

const freshName = () => `polyenum_${randomUUID().slice(0, 8)}`;

/**
 * Creates a database on the Postgres server and connects to it. Returns undefined if no server is
 * configured.
 */
export async function openServer() {
  if (!POLYENUM_POSTGRES_URL) return;
  const admin = new pg.Pool({ connectionString: POLYENUM_POSTGRES_URL });
  const url = new URL(POLYENUM_POSTGRES_URL);
  const database = freshName();
  url.pathname = database;
  await admin.query(`CREATE DATABASE ${database}`);
  const opened = [];
  async function connect() {
    const client = new pg.Client({ connectionString: url.href });
    opened.push(client.on("error", () => {}));
    await client.connect();
    return client;
  }
  function pool() {
    opened.push(new pg.Pool({ connectionString: url.href }).on("error", () => {}));
    return opened.at(-1);
  }
  afterAll(async () => {
    await Promise.all(opened.map((client) => client.end()));
    await admin.query(`DROP DATABASE ${database} WITH (FORCE)`);
    await admin.end();
  });
  const client = await connect();
  return {
    ...helpers("a Postgres server", client, (sql) => client.query(sql)),
    connect,
    pool,
    url: url.href,
  };
}

const helpers = (name, client, exec) => ({
  name,
  client,
  exec,
  /** Runs a query, and returns the first column of each row. */
  column: async (sql) => (await client.query(sql)).rows.map((row) => Object.values(row)[0]),
  reset: () =>
    exec("DROP SCHEMA IF EXISTS shop, public CASCADE; CREATE SCHEMA public; CREATE SCHEMA shop"),
});

/**
 * Returns a list of new Postgres databases: a PGlite, and one on the server if a server is
 * configured.
 */
export async function openPostgres() {
  const pglite = await openPglite();
  return [helpers("PGlite", pglite, (sql) => pglite.exec(sql)), await openServer()].filter(Boolean);
}

/**
 * Creates a database on the MySQL server, and returns a connection to it. Returns undefined if no
 * server is configured.
 */
export async function openMysql() {
  if (!POLYENUM_MYSQL_URL) return;
  const connection = await mysql.createConnection({ uri: POLYENUM_MYSQL_URL, charset: "utf8mb4" });
  const database = freshName();
  await connection.query(`CREATE DATABASE ${database}`);
  await connection.query(`USE ${database}`);
  afterAll(async () => {
    await connection.query(`DROP DATABASE ${database}`);
    await connection.end();
  });
  return connection;
}

export const awkward = [
  "it's",
  'say "hi"',
  "back\\slash\\",
  "a,b",
  "{x}",
  "NULL",
  " pad ",
  "日本語 é 🚚",
  "$1 ?",
  "'); DROP TABLE t; --",
];
