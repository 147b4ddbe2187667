// Tests renaming a label when a database object turns labels into text indirectly, for example
// through a function or another view.
import { defineEnum } from "@polyenum/core";
import { MigrationError, migrate, migrateCheck, pgEnum } from "@polyenum/sql";
import { beforeEach, describe, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const type = pgEnum(defineEnum(["new", "shipped"]), { name: "st" });

describe.each(await openPostgres())("$name", ({ client, exec, column, reset }) => {
  const rename = () => migrate(client, type, { rename: { sent: "shipped" } });

  beforeEach(async () => {
    await reset();
    await exec(`CREATE TYPE st AS ENUM ('new', 'sent');
      CREATE TABLE o (s st); INSERT INTO o VALUES ('sent');
      CREATE FUNCTION f(st) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT $1::text'`);
  });

  test("a unique index on a function of the column still finds a duplicate", async () => {
    await exec("CREATE UNIQUE INDEX i ON o (f(s))");
    await rename();
    await expect(exec("INSERT INTO o VALUES ('shipped')")).rejects.toThrow("duplicate key");
  });

  test.each([
    "ALTER TABLE o ADD g text GENERATED ALWAYS AS (f(s)) STORED",
    "CREATE DOMAIN d AS st CHECK (VALUE::text <> 'sent')",
  ])("refuses: %s", async (sql) => {
    await exec(sql);
    await expect(rename()).rejects.toBeInstanceOf(MigrationError);
    expect(await column("SELECT s::text FROM o")).toEqual(["sent"]);
  });

  test.each([
    "CREATE VIEW v0 AS SELECT s::text FROM o; CREATE VIEW v AS SELECT 1 FROM v0 WHERE s = 'sent'",
    "CREATE VIEW v AS SELECT 1 FROM o WHERE upper(s::text) = 'SENT'",
    "CREATE VIEW v AS SELECT 1 FROM o WHERE s::text ~ '^(sent|new)$'",
    "CREATE VIEW v AS SELECT 1 FROM o WHERE f(s) = 'sent'",
    `CREATE FUNCTION g() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
     CREATE TRIGGER v BEFORE UPDATE ON o FOR EACH ROW EXECUTE FUNCTION g('sent')`,
  ])("warns of: %s", async (sql) => {
    await exec(sql);
    // If `v` reads from the view `v0`, then `v0` gets a warning too, because it does the cast to
    // text.
    const between = sql.includes("VIEW v0") ? [expect.stringMatching(/v0 turns the type/)] : [];
    const named = expect.stringMatching(/\bv\b.* "sent"/);
    expect((await rename()).warnings).toEqual([...between, named]);
  });

  test("a label that is compared as one follows the rename, with no warning", async () => {
    await exec("CREATE VIEW v AS SELECT 1 AS n FROM o WHERE s = 'sent'");
    expect((await rename()).warnings).toBeUndefined();
    expect(await column("SELECT n FROM v")).toEqual([1]);
  });

  test("migrateCheck warns of a list in another form", async () => {
    await exec("CREATE TABLE k (s text CONSTRAINT old CHECK (s = 'a' OR s = 'b'))");
    const target = { dialect: "postgres", table: "k", column: "s" };
    const { warnings } = await migrateCheck(client, defineEnum(["a", "b", "c"]), target);
    expect(warnings).toEqual(["constraint old also limits s, and was left as it is"]);
  });
});
