// Tests several migrations in one transaction, and migrations under REPEATABLE READ or
// SERIALIZABLE, where a transaction reads from a single snapshot.
import { defineEnum } from "@polyenum/core";
import { findDrift, migrate, pgEnum, planMigration } from "@polyenum/sql";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const [pglite, server] = await openPostgres();
const typeOf = (labels) => pgEnum(defineEnum([...labels]), { name: "status", schema: "shop" });
const SCHEMA = `${typeOf("ab").create()}
  CREATE TABLE shop.t (id int, s shop.status CHECK (s <> 'a' OR id = 1), past shop.status[], UNIQUE (id, s));
  INSERT INTO shop.t VALUES (1, 'a', '{a}'), (2, 'b', '{a,b}');
  CREATE VIEW shop.v AS SELECT s FROM shop.t`;
const removal = [typeOf("ac"), { replace: { b: "c" } }];

describe.each([pglite, server].filter(Boolean))("on $name", (db) => {
  const rows = () => db.column("SELECT concat(s, past) FROM shop.t ORDER BY id");
  beforeEach(db.reset);
  afterEach(async () => {
    await db.exec("ROLLBACK");
    await db.exec("RESET ALL");
  });

  describe.each([
    ["an older type", `BEGIN; ${SCHEMA}; COMMIT; BEGIN`],
    ["a type of the same transaction", `BEGIN; ${SCHEMA}`],
  ])("after a label is added to %s", (_title, start) => {
    beforeEach(async () => {
      await db.exec(start);
      await migrate(db.client, typeOf("abc"));
    });

    test.each([
      ["it replaces another", "ac", { replace: { b: "c" } }, ["a{a}", "c{a,c}"]],
      ["it is removed", "ab", {}, ["a{a}", "b{a,b}"]],
      ["it is replaced", "ab", { replace: { c: "b" } }, ["a{a}", "b{a,b}"]],
      ["it is moved", "cab", {}, ["a{a}", "b{a,b}"]],
      ["it is renamed", "ad", { rename: { c: "d" }, replace: { b: "d" } }, ["a{a}", "d{a,d}"]],
      ["a rebuild adds another", "abcd", { rebuild: true }, ["a{a}", "b{a,b}"]],
    ])("%s", async (_change, labels, options, expected) => {
      await migrate(db.client, typeOf(labels), options);
      await db.exec("COMMIT");
      expect([await rows(), await findDrift(db.client, typeOf(labels))]).toEqual([expected, []]);
    });

    test("rows still stop a removal, and are counted", async () => {
      await expect(migrate(db.client, typeOf("a"))).rejects.toMatchObject({
        rows: ["s", "past"].map((column) => ({ table: "shop.t", column, label: "b", count: 1 })),
      });
    });

    test("a replacement that breaks a CHECK is still refused", async () => {
      await expect(migrate(db.client, typeOf("ac"), { replace: { b: "a" } })).rejects.toThrow(
        "t_check",
      );
      expect(await rows()).toEqual(["a{a}", "b{a,b}"]);
    });
  });

  test("a plan's own statements refuse a transaction that keeps its snapshot", async () => {
    await db.exec(SCHEMA);
    await db.exec("BEGIN ISOLATION LEVEL REPEATABLE READ");
    const { statements } = await planMigration(db.client, ...removal);
    await expect(db.exec(statements.join("\n"))).rejects.toThrow("Use READ COMMITTED");
  });

  test.each([
    ["the client", db.client],
    ["a wrapper", { query: (text) => db.client.query(text) }],
  ])("a stricter default level does not stop a rebuild through %s", async (_title, client) => {
    await db.exec(`${SCHEMA}; SET default_transaction_isolation = serializable`);
    await migrate(client, ...removal);
    expect(await rows()).toEqual(["a{a}", "c{a,c}"]);
    expect(await db.column("SHOW transaction_isolation")).toEqual(["serializable"]);
  });
});

test.runIf(server)("a grant that was revoked after the snapshot stays revoked", async () => {
  await server.reset();
  await server.exec(`${SCHEMA}; GRANT SELECT ON shop.v TO PUBLIC`);
  const caller = await server.connect();
  await caller.query("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
  await server.exec("REVOKE SELECT ON shop.v FROM PUBLIC");
  await expect(migrate(caller, ...removal)).rejects.toThrow("REPEATABLE READ");
  await caller.query("COMMIT");
  expect(await server.column("SELECT has_table_privilege('public', 'shop.v', 'SELECT')")).toEqual([
    false,
  ]);
});
