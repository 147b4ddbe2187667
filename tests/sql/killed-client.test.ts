// Tests losing the connection during a migration. As the manual says, the client cannot know
// whether the migration was committed, so the error must not be a `MigrationError`.
import { defineEnum } from "@polyenum/core";
import { findDrift, MigrationError, migrate, pgEnum } from "@polyenum/sql";
import { expect, test } from "vitest";
import { openServer } from "./databases.ts";

const db = await openServer();
const typeOf = (labels) => pgEnum(defineEnum(labels), { name: "status", schema: "shop" });

// Returns SQL that makes a migration wait for a lock that the test holds. It waits at its commit if
// `timing` is "DEFERRED", and right after its ALTER TYPE if `timing` is "IMMEDIATE".
const pause = (timing) => `
  CREATE TABLE shop.log ();
  CREATE FUNCTION shop.note() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO shop.log DEFAULT VALUES; END';
  CREATE FUNCTION shop.wait() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END';
  CREATE CONSTRAINT TRIGGER wait AFTER INSERT ON shop.log INITIALLY ${timing} FOR EACH ROW EXECUTE FUNCTION shop.wait();
  CREATE EVENT TRIGGER note ON ddl_command_end WHEN TAG IN ('ALTER TYPE') EXECUTE FUNCTION shop.note();
  SELECT pg_advisory_lock(1)`;

test.runIf(db).each([
  ["a pool, during the commit", "pool", "DEFERRED", true],
  ["a pool, before the commit", "pool", "IMMEDIATE", false],
  ["a client, during the commit", "client", "DEFERRED", true],
  ["a client, once the plan is sent", "client", "IMMEDIATE", true],
])("losing the connection of %s", async (_title, kind, timing, isCommitted) => {
  await db.reset();
  await db.exec(typeOf(["a"]).create() + pause(timing));
  const client = kind === "pool" ? db.pool() : await db.connect();
  let connection = client;
  client.on("acquire", (lent) => {
    connection = lent;
  });
  const outcome = migrate(client, typeOf(["a", "b"]), { lockTimeout: 0 }).catch((error) => error);
  const count = async (sql) => (await db.column(sql)).length;
  const patiently = { timeout: 20_000 };
  await expect
    .poll(
      () => count("SELECT 1 FROM pg_locks WHERE pg_backend_pid() = ANY (pg_blocking_pids(pid))"),
      patiently,
    )
    .toBeGreaterThan(0);

  // To the server, destroying the socket looks the same as killing the client's process.
  connection.connection.stream.destroy();
  expect(await outcome).toBeInstanceOf(Error);
  expect(await outcome).not.toBeInstanceOf(MigrationError);
  await db.exec("SELECT pg_advisory_unlock(1)");
  await expect
    .poll(
      () => count(`SELECT 1 FROM pg_stat_activity WHERE pid = ${connection.processID}`),
      patiently,
    )
    .toBe(0);
  expect(await findDrift(db.client, typeOf(isCommitted ? ["a", "b"] : ["a"]))).toEqual([]);
});
