// Tests how Drizzle columns store and read an enum's members on each database.
import { createRequire } from "node:module";
import { DatabaseSync } from "node:sqlite";
import { defineEnum, EnumError, withOptions } from "@polyenum/core";
import { checkConstraint, pgEnum } from "@polyenum/sql";
import { mysqlColumn, pgColumn, pgEnumType, sqliteColumn } from "@polyenum/sql/drizzle";
import { arrayContains, eq, inArray, sql } from "drizzle-orm";
import { mysqlTable } from "drizzle-orm/mysql-core";
import { drizzle as onMysql } from "drizzle-orm/mysql2";
import { drizzle as onPostgres } from "drizzle-orm/node-postgres";
import { pgTable } from "drizzle-orm/pg-core";
import { drizzle as onPGlite } from "drizzle-orm/pglite";
import { sqliteTable } from "drizzle-orm/sqlite-core";
import { drizzle as onSqlite } from "drizzle-orm/sqlite-proxy";
import { beforeEach, describe, expect, test } from "vitest";
import { awkward, openMysql, openPostgres } from "./databases.ts";

const kit = createRequire(import.meta.url)("drizzle-kit/api");

const Status = defineEnum({ pending: 0, shipped: { value: 1, aliases: ["sent"] } });
const Awkward = defineEnum(awkward.map((label, index) => [`name${index}`, label]));

const postgres = (await openPostgres()).map((db) => ({
  ...db,
  dialect: "postgres",
  drizzle: (logger) =>
    (db.name === "PGlite" ? onPGlite : onPostgres)({ client: db.client, logger }),
  table: pgTable,
  columnOf: pgColumn,
  generate: (schema) =>
    kit.generateMigration(kit.generateDrizzleJson({}), kit.generateDrizzleJson(schema)),
}));

const sqlite = new DatabaseSync(":memory:");
const sqliteValues = (text, params = []) =>
  sqlite
    .prepare(text)
    .all(...params)
    .map(Object.values);
const mysql = await openMysql();

const databases = [
  ...postgres,
  {
    name: "SQLite",
    dialect: "sqlite",
    exec: async (text) => sqlite.exec(text),
    column: async (text) => sqliteValues(text).map(([first]) => first),
    reset: () => sqlite.exec("DROP TABLE IF EXISTS t"),
    drizzle: (logger) =>
      onSqlite(async (text, params) => ({ rows: sqliteValues(text, params) }), { logger }),
    table: sqliteTable,
    columnOf: sqliteColumn,
    generate: async (schema) =>
      kit.generateSQLiteMigration(
        await kit.generateSQLiteDrizzleJson({}),
        await kit.generateSQLiteDrizzleJson(schema),
      ),
  },
  mysql && {
    name: "a MySQL server",
    dialect: "mysql",
    exec: (text) => mysql.query(text),
    column: async (text) =>
      (await mysql.query({ sql: text, rowsAsArray: true }))[0].map(([first]) => first),
    reset: () => mysql.query("DROP TABLE IF EXISTS t"),
    drizzle: (logger) => onMysql({ client: mysql, logger }),
    table: mysqlTable,
    columnOf: mysqlColumn,
    generate: async (schema) =>
      kit.generateMySQLMigration(
        await kit.generateMySQLDrizzleJson({}),
        await kit.generateMySQLDrizzleJson(schema),
      ),
  },
].filter(Boolean);

/**
 * Creates a table `t` with the SQL that drizzle-kit generates. Returns the table, a Drizzle
 * instance, and `sent`, which collects the queries that the instance sends.
 */
async function create(db, columns, types = {}) {
  const t = db.table("t", columns);
  for (const statement of await db.generate({ t, ...types })) await db.exec(statement);
  const sent = [];
  return { t, sent, orm: db.drizzle({ logQuery: (query) => sent.push(query) }) };
}

describe.each(databases)("columns on $name", (db) => {
  beforeEach(async () => void (await db.reset()));

  test("store values, read names, and take any spelling in inserts, defaults and conditions", async () => {
    const { t, orm } = await create(db, {
      status: db.columnOf(Status, { name: "state" }).notNull().default("sent"),
      hidden: db.columnOf(withOptions(Status, { accept: "name" })).default("shipped"),
      made: db.columnOf(Status).$defaultFn(() => "0"),
    });
    await orm
      .insert(t)
      .values([
        { status: "pending", hidden: null },
        { status: "1" },
        { status: Symbol.for("shipped") },
        {},
      ]);
    expect(await db.column("SELECT state FROM t")).toEqual([0, 1, 1, 1]);
    expect(await orm.select().from(t).where(eq(t.status, 0))).toEqual([
      { status: "pending", hidden: null, made: "pending" },
    ]);
    expect(
      await orm
        .select()
        .from(t)
        .where(inArray(t.status, ["sent"])),
    ).toEqual(Array(3).fill({ status: "shipped", hidden: "shipped", made: "pending" }));
  });

  test("a non-member throws before any SQL is sent", async () => {
    const { t, orm, sent } = await create(db, { status: db.columnOf(Status) });
    for (const query of [
      orm.insert(t).values({ status: "" }),
      orm
        .select()
        .from(t)
        .where(inArray(t.status, [1, 2])),
    ]) {
      await expect(async () => await query).rejects.toThrow(EnumError);
    }
    expect(() => db.columnOf(Status).default("lost")).toThrow(EnumError);
    expect(sent).toEqual([]);
  });

  test("an unknown stored value throws, unless the column is open", async () => {
    const { t, orm } = await create(db, {
      closed: db.columnOf(Status),
      lenient: db.columnOf(Status, { open: true }),
    });
    await db.exec("INSERT INTO t VALUES (7, 7), (1, 1)");
    await expect(orm.select().from(t)).rejects.toThrow("Invalid value 7");
    const rows = await orm.select({ lenient: t.lenient }).from(t);
    expect(rows).toEqual([{ lenient: { unknown: 7 } }, { lenient: "shipped" }]);
    await orm.insert(t).values(rows);
    expect(await db.column("SELECT lenient FROM t")).toEqual([7, 1, 7, 1]);
  });

  test("integers past 32 bits, and values that differ only in case, stay apart", async () => {
    const [Big, Cased] = [
      defineEnum({ a: 2 ** 53 - 1, b: -1 }),
      defineEnum({ lower: "m", upper: "M" }),
    ];
    const { t, orm } = await create(db, { big: db.columnOf(Big), cased: db.columnOf(Cased) });
    await orm.insert(t).values([
      { big: "a", cased: "lower" },
      { big: "b", cased: "upper" },
    ]);
    expect(await orm.select().from(t).where(eq(t.cased, "lower"))).toEqual([
      { big: "a", cased: "lower" },
    ]);
  });

  test("awkward labels round-trip through columns and defaults", async () => {
    const presets = Awkward.names.map((name) => [name, db.columnOf(Awkward).default(name)]);
    const { t, orm } = await create(db, {
      s: db.columnOf(Awkward),
      ...Object.fromEntries(presets),
    });
    await orm.insert(t).values(Awkward.names.map((s) => ({ s })));
    expect(await db.column("SELECT s FROM t")).toEqual(awkward);
    expect(await orm.select().from(t)).toEqual(Awkward.names.map((s) => ({ s, ...Awkward.enum })));
  });

  test("checkConstraint lets in the values and NULL, and nothing like them", async () => {
    const { dialect } = db;
    const odd = dialect === "mysql" ? '`a"``b`' : '"a""`b"';
    await db.exec(`CREATE TABLE t (n integer, ${odd} varchar(99),
      ${checkConstraint(Status, { column: "n", dialect })}, ${checkConstraint(Awkward, { column: 'a"`b', dialect })})`);
    const orm = db.drizzle();
    const insert = async (n, text) =>
      (orm.execute ?? orm.run).call(orm, sql`INSERT INTO t VALUES (${n}, ${text})`);
    for (const text of [...awkward, null]) await insert(1, text);
    for (const [n, text] of [
      [2, null],
      [0, "IT'S"],
      [0, "a,b "],
      [0, "backslash"],
    ]) {
      await expect(insert(n, text)).rejects.toMatchObject({
        cause: { message: expect.stringMatching(/constraint/i) },
      });
    }
    expect(await db.column(`SELECT ${odd} FROM t`)).toEqual([...awkward, null]);
  });
});

describe.each(postgres)("native enum and array columns on $name", (db) => {
  beforeEach(async () => void (await db.reset()));

  test("drizzle-kit creates the type, in any schema, and rows read as names", async () => {
    const status = pgEnumType(pgEnum(Status, { name: "order_status", schema: "shop" }));
    const columns = {
      one: status().default("1"),
      many: status().array().default([0]),
      numbers: pgColumn(Status).array().default(["sent"]),
    };
    const { t, orm } = await create(db, columns, { status });
    await orm.insert(t).values([{}, { one: 0, many: [1, "0"], numbers: [] }]);
    expect(
      await db.column("SELECT concat_ws(' ', pg_typeof(one), one, many, numbers) FROM t"),
    ).toEqual([
      "shop.order_status shipped {pending} {1}",
      "shop.order_status pending {shipped,pending} {}",
    ]);
    expect(
      await orm
        .select()
        .from(t)
        .where(arrayContains(t.many, ["sent"])),
    ).toEqual([{ one: "pending", many: ["shipped", "pending"], numbers: [] }]);
    await expect(async () => await orm.insert(t).values({ many: ["lost"] })).rejects.toThrow(
      EnumError,
    );
  });

  test("awkward labels round-trip", async () => {
    const odd = pgEnumType(pgEnum(Awkward, { name: "odd" }));
    const columns = {
      one: odd(),
      many: odd().array(),
      texts: pgColumn(Awkward).array(),
      preset: odd().array().default(Awkward.names),
    };
    const { t, orm } = await create(db, columns, { odd });
    const rows = Awkward.names.map((one) => ({
      one,
      many: [...Awkward.names, null],
      texts: Awkward.names,
    }));
    await orm.insert(t).values(rows);
    expect(await orm.select().from(t)).toEqual(
      rows.map((row) => ({ ...row, preset: Awkward.names })),
    );
  });

  test("pgEnum's SQL means the same with backslash escapes on", async () => {
    const type = pgEnum(Awkward, { name: "odd" });
    await db.exec("BEGIN");
    // PGlite runs Postgres 19, which no longer allows this setting to be turned off.
    if (db.name !== "PGlite") await db.exec("SET LOCAL standard_conforming_strings = off");
    await db.exec(`${type.create()} COMMIT`);
    expect(await db.column("SELECT unnest(enum_range(NULL::odd))::text")).toEqual(awkward);
  });
});
