// This file runs twice: with Drizzle 0.45, and with Drizzle 1.0 in the Vitest project "drizzle-1".
import { randomUUID } from "node:crypto";
import { DatabaseSync } from "node:sqlite";
import { defineEnum, EnumError } from "@polyenum/core";
import { findDrift, migrate, pgEnum } from "@polyenum/sql";
import {
  checkCondition,
  mysqlColumn,
  mysqlEnumColumn,
  pgColumn,
  pgEnumType,
  placeholderFor,
  sqliteColumn,
} from "@polyenum/sql/drizzle";
import * as drizzle from "drizzle-orm";
import { MySqlDialect, mysqlTable } from "drizzle-orm/mysql-core";
import { drizzle as onMysql } from "drizzle-orm/mysql2";
import { drizzle as onPostgres } from "drizzle-orm/node-postgres";
import { alias, integer, PgDialect, pgTable } from "drizzle-orm/pg-core";
import { drizzle as onPGlite } from "drizzle-orm/pglite";
import { drizzle as onPostgresJs } from "drizzle-orm/postgres-js";
import * as sqliteCore from "drizzle-orm/sqlite-core";
import { drizzle as onSqlite } from "drizzle-orm/sqlite-proxy";
import { npmVersion } from "drizzle-orm/version";
import { drizzle as onNodeSqlite } from "drizzle-orm-1/node-sqlite";
import postgresJs from "postgres";
import * as v from "valibot";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { awkward, openMysql, openPostgres } from "./databases.ts";

const { arrayContains, eq, inArray, ne, sql } = drizzle;
const isV1 = npmVersion.startsWith("1.");

const Status = defineEnum({ pending: 0, shipped: { value: 1, aliases: ["sent"] } });
const Big = defineEnum({ pending: -1, shipped: { value: 2 ** 53 - 1, aliases: ["sent"] } });
const Code = defineEnum({ pending: "P", shipped: { value: "S", aliases: ["sent"] } });
const Awkward = defineEnum(awkward.map((label, index) => [`name${index}`, label]));
const nativeColumn = (E, options) => pgEnumType(pgEnum(E, { name: "status" }))(options);

const onPg = (db, name, connect, client) => ({
  ...db,
  name,
  orm: (config) => connect({ client, ...config }),
  table: pgTable,
  dialect: new PgDialect(),
  kinds: { pgColumn, pgEnumType: nativeColumn },
  createType: (E) => db.exec(pgEnum(E, { name: "status" }).create()),
});
const postgres = (await openPostgres()).flatMap((db) => {
  if (!db.url) return [onPg(db, db.name, onPGlite, db.client)];
  // Each test recreates the enum type, so postgres.js must not cache statements or type ids.
  const client = postgresJs(db.url, { prepare: false, fetch_types: false });
  afterAll(() => client.end());
  return [
    onPg(db, "node-postgres", onPostgres, db.client),
    onPg(db, "postgres.js", onPostgresJs, client),
  ];
});

const memory = new DatabaseSync(":memory:");
const sqliteRows = (text, params = []) =>
  memory
    .prepare(text)
    .all(...params)
    .map(Object.values);
const mysql = await openMysql();
const databases = [
  ...postgres,
  {
    name: "SQLite",
    exec: async (text) => memory.exec(text),
    column: async (text) => sqliteRows(text).map(([first]) => first),
    reset: () => memory.exec("DROP TABLE IF EXISTS t"),
    orm: (config) =>
      isV1
        ? onNodeSqlite({ client: memory, ...config })
        : onSqlite(async (text, params) => ({ rows: sqliteRows(text, params) }), config),
    table: sqliteCore.sqliteTable,
    dialect: new (isV1 ? sqliteCore.SQLiteDialect : sqliteCore.SQLiteSyncDialect)(),
    kinds: { sqliteColumn },
  },
  mysql && {
    name: "MySQL",
    exec: (text) => mysql.query(text),
    column: async (sql) => (await mysql.query({ sql, rowsAsArray: true }))[0].map(([one]) => one),
    reset: () => mysql.query("DROP TABLE IF EXISTS t"),
    orm: (config) =>
      isV1 ? onMysql({ client: mysql, ...config }) : onMysql(mysql, { mode: "default", ...config }),
    table: mysqlTable,
    dialect: new MySqlDialect(),
    kinds: { mysqlColumn, mysqlEnumColumn },
    // MariaDB cannot run the SQL that Drizzle writes to fetch related rows, so those queries are
    // skipped.
    flatOnly: true,
  },
].filter(Boolean);

/** Creates a table `t`, using the SQL type and default that each Drizzle column reports. */
async function create(db, columns) {
  const t = db.table("t", columns);
  const definitions = Object.keys(columns).map((key) => {
    const column = t[key];
    const preset = column.default ? `DEFAULT ${db.dialect.sqlToQuery(column.default).sql}` : "";
    return `${column.name} ${column.getSQLType()}${"[]".repeat(column.dimensions ?? 0)} ${preset}`;
  });
  await db.exec(`CREATE TABLE t (${definitions})`);
  return t;
}

/**
 * Returns Drizzle's relational query builder for the table `t`. It has one relation, `same`, which
 * links each row to itself by `id`.
 */
function queriesOf(db, t) {
  if (isV1) {
    const same = (r) => ({ t: { same: r.one.t({ from: r.t.id, to: r.t.id }) } });
    return db.orm({ relations: drizzle.defineRelations({ t }, same) }).query.t;
  }
  const same = drizzle.relations(t, ({ one }) => ({
    same: one(t, { fields: [t.id], references: [t.id] }),
  }));
  return db.orm({ schema: { t, same } }).query.t;
}

test("the built package uses the same Drizzle as this file", ({ task }) => {
  expect(isV1).toBe(task.file.projectName === "drizzle-1");
  expect(Object.getPrototypeOf(pgColumn(Status).array().notNull()).notNull).toBe(integer().notNull);
});

describe.each(databases)("on $name", (db) => {
  beforeEach(async () => void (await db.reset()));

  describe.each(Object.entries(db.kinds))("%s", (kind, columnOf) => {
    const isNative = kind.includes("Enum");

    test.each([[Status], [Big], [Code]])(
      "maps writes, defaults, conditions and reads (%#)",
      async (E) => {
        await db.createType?.(E);
        const t = await create(db, {
          id: columnOf(E),
          preset: columnOf(E).default("sent"),
          made: columnOf(E, { open: true }).$defaultFn(() => "pending"),
          empty: columnOf(E),
        });
        const orm = db.orm();
        await orm.insert(t).values({ id: "pending", empty: null });
        await orm
          .insert(t)
          .values({ id: sql.placeholder("id") })
          .prepare(randomUUID())
          .execute({ id: "sent" });
        const stored = isNative ? pgEnum(E, { name: "status" }).labels : E.values;
        expect((await db.column("SELECT id FROM t")).map(String)).toEqual(stored.map(String));

        const row = { id: "shipped", preset: "shipped", made: "pending", empty: null };
        const where = (condition) => orm.select().from(t).where(condition);
        expect(await where(eq(t.id, "sent"))).toEqual([row]);
        expect(await where(inArray(t.id, ["sent"]))).toEqual([row]);
        const others = where(ne(t.id, placeholderFor(t.id, "not"))).prepare(randomUUID());
        expect(await others.execute({ not: "pending" })).toEqual([row]);
        expect(await orm.select().from(where(eq(t.id, "sent")).as("sub"))).toEqual([row]);
        await expect(async () => await where(eq(t.id, "junk"))).rejects.toThrow(EnumError);

        const found = await queriesOf(db, t).findMany({
          where: isV1 ? { id: { in: ["sent"] } } : (t) => eq(t.id, "sent"),
          with: db.flatOnly ? {} : { same: true },
        });
        expect(found).toEqual([db.flatOnly ? row : { ...row, same: row }]);

        await orm.update(t).set({ id: "sent" });
        expect(await where(eq(t.id, "shipped"))).toEqual([row, row]);
      },
    );

    test.skipIf(isNative)("checkCondition lets in only the values", async () => {
      const t = db.table("t", { s: columnOf(Status) });
      await db.exec(
        `CREATE TABLE t (s integer, CHECK (${db.dialect.sqlToQuery(checkCondition(Status, t.s), "indexes").sql}))`,
      );
      await db.orm().insert(t).values({ s: "shipped" });
      await expect(db.exec("INSERT INTO t VALUES (7)")).rejects.toThrow(/constraint/i);
    });

    test.runIf(isV1)("Drizzle's validators take only the names", async () => {
      const t = db.table("t", { s: columnOf(Code).notNull() });
      const [forZod, forValibot] = [
        await import("drizzle-orm-1/zod"),
        await import("drizzle-orm-1/valibot"),
      ];
      const inputs = ["shipped", "junk", "S", 1, null, ["shipped"]];
      expect(inputs.filter((s) => forZod.createInsertSchema(t).safeParse({ s }).success)).toEqual([
        "shipped",
      ]);
      expect(inputs.filter((s) => v.is(forValibot.createInsertSchema(t), { s }))).toEqual([
        "shipped",
      ]);
    });
  });
});

describe.each(postgres)("Postgres only, on $name", (db) => {
  beforeEach(async () => void (await db.reset()));

  describe.each(Object.entries(db.kinds))("%s", (_kind, columnOf) => {
    test.each([[Status], [Big], [Awkward]])("arrays round-trip (%#)", async (E) => {
      await db.createType(E);
      const grid = isV1 ? columnOf(E).array("[][]") : columnOf(E).array().array();
      const t = await create(db, {
        id: integer(),
        many: columnOf(E).array(),
        preset: columnOf(E).array().default(E.names),
        grid,
      });
      const orm = db.orm();
      const given = { id: 1, many: [...E.names, null], grid: [E.names, E.names] };
      const row = { ...given, preset: E.names };
      expect(await orm.insert(t).values(given).returning()).toEqual([row]);
      const other = alias(t, "other");
      expect(
        await orm
          .select()
          .from(other)
          .where(arrayContains(other.many, [E.values[1]])),
      ).toEqual([row]);
      expect(await queriesOf(db, t).findMany({ with: { same: true } })).toEqual([
        { ...row, same: row },
      ]);
      await expect(async () => await orm.insert(t).values({ many: ["junk"] })).rejects.toThrow(
        EnumError,
      );
    });

    test.runIf(isV1)("toBuilder keeps the mapping", async () => {
      await db.createType(Code);
      const first = pgTable("first", {
        one: columnOf(Code).default("pending"),
        many: columnOf(Code).array(),
      });
      const second = pgTable("second", { one: first.one.toBuilder() });
      const t = await create(db, {
        one: second.one.toBuilder(),
        many: first.many.toBuilder({ default: ["sent"] }),
        overridden: first.one.toBuilder({ name: "overridden", default: "sent" }),
        chained: first.one.toBuilder({ name: "chained" }).default("sent"),
        listed: first.one.toBuilder({ name: "listed", default: undefined }).array(),
      });
      expect(
        await db
          .orm()
          .insert(t)
          .values({ listed: ["pending"] })
          .returning(),
      ).toEqual([
        {
          one: "pending",
          many: ["shipped"],
          overridden: "shipped",
          chained: "shipped",
          listed: ["pending"],
        },
      ]);
      expect(await db.column("SELECT t::text FROM t")).toEqual(["(P,{S},S,S,{P})"]);
    });

    test.runIf(isV1)("createInsertSchema checks the items of an array", async () => {
      const { createInsertSchema } = await import("drizzle-orm-1/zod");
      const schema = createInsertSchema(pgTable("t", { s: columnOf(Code).array().notNull() }));
      const inputs = [["shipped"], ["junk"], "shipped"];
      expect(inputs.filter((s) => schema.safeParse({ s }).success)).toEqual([["shipped"]]);
    });
  });

  test("migrate takes Drizzle's db", async () => {
    await db.createType(defineEnum(["a", "b"]));
    const type = pgEnum(defineEnum(["a", "c"]), { name: "status" });
    await db.orm().transaction((tx) => migrate(tx, type, { rename: { b: "c" } }));
    expect(await findDrift(db.orm(), type)).toEqual([]);
  });

  test("the padding of a char(n) column is named as the cause", async () => {
    await db.exec(
      "CREATE TABLE t (s char(6), many char(6)[]); INSERT INTO t VALUES ('new', '{new}')",
    );
    const State = defineEnum(["new", "closed"]);
    const t = pgTable("t", { s: pgColumn(State), many: pgColumn(State).array() });
    const read = (column) => db.orm().select({ column }).from(t);
    for (const column of [t.s, t.many])
      await expect(read(column)).rejects.toThrow('"new   " is padded with spaces');
    await db.exec("ALTER TABLE t ALTER s TYPE text");
    expect(await read(t.s)).toEqual([{ column: "new" }]);
    await db.exec("UPDATE t SET s = 'old  '");
    await expect(read(t.s)).rejects.toThrow("Invalid value");
  });
});
