// Tests what the manual says about how other database connections are affected when a migration
// replaces a type or converts a column.
import { randomUUID } from "node:crypto";
import { defineEnum } from "@polyenum/core";
import { convertColumn, migrate, pgEnum } from "@polyenum/sql";
import { beforeEach, describe, expect, test } from "vitest";
import { openServer } from "./databases.ts";

const db = await openServer();
const typeOf = (labels) => pgEnum(defineEnum(labels), { name: "status", schema: "shop" });

describe.runIf(db)("other sessions", () => {
  const rebuild = () => migrate(db.client, typeOf(["a"]), { replace: { b: "a" } });

  beforeEach(async () => {
    await db.reset();
    await db.exec(`${typeOf(["a", "b"]).create()}
      CREATE TABLE shop.t (s shop.status); INSERT INTO shop.t VALUES ('a'), ('b');
      CREATE TABLE shop.plain (s text); INSERT INTO shop.plain VALUES ('a'), ('b')`);
  });

  test("a connection that has run a PL/pgSQL function must reconnect", async () => {
    await db.exec(`CREATE FUNCTION shop.first() RETURNS text LANGUAGE plpgsql AS
      'DECLARE v shop.status; BEGIN SELECT s INTO v FROM shop.t; RETURN v; END'`);
    const call = (client) => client.query("SELECT shop.first()");
    const old = await db.connect();
    await call(old);
    await rebuild();
    await expect(call(old)).rejects.toThrow("cache lookup failed for type");
    expect((await call(await db.connect())).rows).toEqual([{ first: "a" }]);
  });

  test.each([
    ["REPEATABLE READ", "shop.t", rebuild],
    ["SERIALIZABLE", "shop.t", rebuild],
    [
      "REPEATABLE READ",
      "shop.plain",
      () =>
        convertColumn(db.client, typeOf(["a", "b"]), {
          schema: "shop",
          table: "plain",
          column: "s",
        }),
    ],
  ])("an older %s snapshot finds %s empty", async (level, table, change) => {
    const reader = await db.connect();
    const count = async () => (await reader.query(`SELECT FROM ${table}`)).rowCount;
    await reader.query(`BEGIN ISOLATION LEVEL ${level}; SELECT 1`);
    await change();
    const during = await count();
    await reader.query("COMMIT");
    expect([during, await count()]).toEqual([0, 2]);
  });

  test("a replace hint is refused where a slot decodes every table", async ({ skip }) => {
    const [level] = await db.column("SHOW wal_level");
    skip(level !== "logical", "the server has no logical decoding");
    const consumer = await db.connect();
    const slot = `polyenum_${randomUUID().slice(0, 8)}`;
    await consumer.query("SELECT pg_create_logical_replication_slot($1, 'test_decoding', true)", [
      slot,
    ]);
    await expect(
      rebuild().finally(() => consumer.query("SELECT pg_drop_replication_slot($1)", [slot])),
    ).rejects.toThrow(`table shop.t is in replication slot ${slot}`);
  }, 30_000);
});
