// Tests that PGlite cannot run, because they need several connections or node-postgres itself.
import { defineEnum, EnumError } from "@polyenum/core";
import { migrate, pgEnum } from "@polyenum/sql";
import { registerEnum } from "@polyenum/sql/pg";
import { beforeEach, describe, expect, test } from "vitest";
import { catalogueOf } from "./catalogue.ts";
import { awkward, openServer } from "./databases.ts";

const db = await openServer();
const typeOf = (definition) => pgEnum(defineEnum(definition), { name: "status", schema: "shop" });

describe.runIf(db)("on a Postgres server", () => {
  beforeEach(() => db.reset());

  describe("migrate", () => {
    const after = typeOf(["b", "c"]);
    const hints = { rename: { a: "c" }, replace: { gone: "b" } };
    const rows = () => db.column("SELECT s::text FROM shop.t ORDER BY id");

    beforeEach(() =>
      db.exec(`${typeOf(["a", "b", "gone"]).create()}
        CREATE TABLE shop.t (id int, s shop.status DEFAULT 'a'); INSERT INTO shop.t VALUES (1, 'a'), (2, 'gone');
        CREATE INDEX ON shop.t (id) WHERE s = 'a'; CREATE VIEW shop.v AS SELECT s FROM shop.t`),
    );

    test("several runs at once apply it once", async () => {
      const pool = db.pool();
      const strict = await db.connect();
      await strict.query("SET default_transaction_isolation = 'serializable'");
      const runAll = (type) =>
        Promise.all([pool, pool, strict, db.client].map((client) => migrate(client, type, hints)));
      for (const type of [after, typeOf(["b", "c", "d"]), pgEnum(after.enum, { name: "fresh" })]) {
        expect((await runAll(type)).filter(({ statements }) => statements.length > 0)).toHaveLength(
          1,
        );
      }
      expect(await rows()).toEqual(["c", "b"]);
    });

    test("gives up on a lock after its timeout", async () => {
      const reader = await db.connect();
      await reader.query("BEGIN; SELECT FROM shop.t");
      await expect(migrate(db.client, after, { ...hints, lockTimeout: 50 })).rejects.toThrow(
        "lock timeout",
      );
      await reader.query("ROLLBACK");
      expect(await rows()).toEqual(["a", "gone"]);
    });

    test.each([
      "DROP VIEW",
      "ALTER TYPE",
      "CREATE TYPE",
      "ALTER TABLE",
      "DROP TYPE",
      "CREATE VIEW",
    ])("a connection ended after %s leaves the database as it was", async (command) => {
      const untouched = await catalogueOf(db);
      await db.exec(`
          CREATE FUNCTION public.hang_up() RETURNS event_trigger LANGUAGE plpgsql AS
            'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(5); END';
          CREATE EVENT TRIGGER hang_up ON ddl_command_end WHEN TAG IN ('${command}') EXECUTE FUNCTION public.hang_up()`);
      const pool = db.pool();
      for (const client of [pool, await db.connect()]) {
        await expect(migrate(client, after, hints)).rejects.toThrow(/terminat/);
      }
      await db.exec("DROP EVENT TRIGGER hang_up");
      expect([await catalogueOf(db), await rows()]).toEqual([untouched, ["a", "gone"]]);
      await migrate(pool, after, hints);
      expect(await rows()).toEqual(["c", "b"]);
    });
  });

  describe.each([
    ["client", () => db.connect()],
    ["pool", () => db.pool()],
  ])("registerEnum on a %s", (_name, open) => {
    test("labels and arrays of them arrive as names", async () => {
      const type = typeOf(awkward.map((label, index) => [`name${index}`, label]));
      const client = await open();
      await client.query(type.create());
      const select =
        "SELECT $1::shop.status AS one, $2::shop.status[] AS many, NULL::shop.status AS none";
      const values = [type.dump("name0"), [[...type.labels, null]]];
      expect((await client.query(select, values)).rows[0].many).toBeTypeOf("string");

      await registerEnum(client, type);
      const expected = [{ one: "name0", many: [[...type.enum.names, null]], none: null }];
      for (let round = 0; round < 2; round++)
        expect((await client.query(select, values)).rows).toEqual(expected);
      expect(await db.column("SELECT enum_first(NULL::shop.status)")).toEqual([awkward[0]]);
    });

    test("an unknown label throws, unless open", async () => {
      const client = await open();
      const known = typeOf({ a: 1 });
      await expect(registerEnum(client, known)).rejects.toThrow('no enum type "shop"."status"');
      await client.query(typeOf(["a", "newer"]).create());
      const select = () => client.query("SELECT enum_range(NULL::shop.status) AS all");
      await registerEnum(client, known);
      await expect(select()).rejects.toThrow(EnumError);
      await registerEnum(client, known, { open: true });
      expect((await select()).rows).toEqual([{ all: ["a", { unknown: "newer" }] }]);
    });
  });
});
