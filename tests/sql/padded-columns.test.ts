import { defineEnum } from "@polyenum/core";
import { convertColumn, MigrationError, migrateCheck, pgEnum } from "@polyenum/sql";
import { describe, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const Status = defineEnum(["new", "sent"]);
const target = { schema: "shop", table: "My Orders", column: "S" };

describe.each(await openPostgres())("a char(n) column on $name", (db) => {
  test.each([
    ["migrateCheck", () => migrateCheck(db.client, Status, { ...target, dialect: "postgres" })],
    ["convertColumn", () => convertColumn(db.client, pgEnum(Status, { name: "status" }), target)],
  ])("%s names the padding, and gives a step that works", async (_name, run) => {
    await db.reset();
    await db.exec(`CREATE TABLE shop."My Orders" AS SELECT 'new'::char(5) AS "S"`);
    const error = await run().catch((error) => error);
    expect(error).toBeInstanceOf(MigrationError);
    expect(error.message).toContain("pads its values with spaces");
    await db.exec(/ALTER TABLE .*/.exec(error.message)[0]);
    await run();
    expect(await db.column('SELECT "S" FROM shop."My Orders"')).toEqual(["new"]);
  });
});
