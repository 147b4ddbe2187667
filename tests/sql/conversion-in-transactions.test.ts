import { defineEnum } from "@polyenum/core";
import { convertColumn, migrate, pgEnum, planConversion } from "@polyenum/sql";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const [pglite, server] = await openPostgres();
const typeOf = (members) => pgEnum(defineEnum(members), { name: "status", schema: "shop" });
const type = typeOf({ a: 0, b: 1 });
const target = { schema: "shop", table: "t", column: "s" };

describe.each([pglite, server].filter(Boolean))("a conversion on $name", (db) => {
  const rows = () => db.column("SELECT s FROM shop.t");
  const create = (column, value) =>
    db.exec(
      `${typeOf(["a"]).create()} CREATE TABLE shop.t (s ${column}); INSERT INTO shop.t VALUES ('${value}')`,
    );
  beforeEach(db.reset);
  afterEach(() => db.exec("ROLLBACK; RESET ALL"));

  test.each(["REPEATABLE READ", "SERIALIZABLE"])(
    "is refused under %s, as its plan is",
    async (level) => {
      await create("int", 1);
      await migrate(db.client, type);
      await db.exec(`BEGIN ISOLATION LEVEL ${level}`);
      await expect(convertColumn(db.client, type, target)).rejects.toMatchObject({
        name: "MigrationError",
        message: expect.stringMatching(/^Cannot convert shop.t.s .* Use READ COMMITTED$/),
      });
      expect(await rows()).toEqual([1]);
      const { statements } = await planConversion(db.client, type, target);
      await expect(db.exec(statements.join("\n"))).rejects.toThrow("Use READ COMMITTED");
    },
  );

  test.each([
    ["the client", db.client],
    ["a wrapper", { query: (text) => db.client.query(text) }],
  ])(
    "works through %s under a stricter default level, and a second run is not refused",
    async (_title, client) => {
      await create("int", 1);
      await migrate(client, type);
      await db.exec("SET default_transaction_isolation = serializable");
      await convertColumn(client, type, target);
      expect(await rows()).toEqual(["b"]);
      await db.exec("BEGIN");
      expect(await convertColumn(client, type, target)).toEqual({ statements: [] });
    },
  );

  describe.each([
    ["int", 0, "a"],
    ["text", "b", "b"],
    ["text DEFAULT 'b'", "a", "a"],
    ["text CHECK (s <> 'a')", "b", "b"],
  ])("of %s, which needs a label that the transaction has added,", (column, value, label) => {
    beforeEach(async () => {
      await create(column, value);
      await db.exec("BEGIN");
    });

    test("says to commit first", async () => {
      await migrate(db.client, type);
      await expect(convertColumn(db.client, type, target)).rejects.toMatchObject({
        code: "55P04",
        message: expect.stringMatching(/"b".*Commit first, or pass rebuild: true/),
      });
      await db.exec("COMMIT");
      await convertColumn(db.client, type, target);
      expect(await rows()).toEqual([label]);
    });

    test("works after a rebuild", async () => {
      await migrate(db.client, type, { rebuild: true });
      await convertColumn(db.client, type, target);
      expect(await rows()).toEqual([label]);
    });
  });

  test("that does not need the added label goes through", async () => {
    await create("text", "a");
    await db.exec("BEGIN");
    await migrate(db.client, type);
    await convertColumn(db.client, type, target);
    expect(await db.column("SELECT pg_typeof(s)::text FROM shop.t")).toEqual(["shop.status"]);
  });
});

test.runIf(server)("a default that was changed after the snapshot stays changed", async () => {
  await server.reset();
  await server.exec("CREATE TABLE shop.t (s int DEFAULT 0)");
  const caller = await server.connect();
  await caller.query("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
  await server.exec("ALTER TABLE shop.t ALTER s SET DEFAULT 1");
  await expect(convertColumn(caller, type, target)).rejects.toThrow("REPEATABLE READ");
  await caller.query("COMMIT");
  expect(await server.column("INSERT INTO shop.t DEFAULT VALUES RETURNING s")).toEqual([1]);
});
