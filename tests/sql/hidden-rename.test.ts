// Postgres's RENAME VALUE does not update a label that is written as text, as in
// `'b'::text::shop.st`. These tests check that such a rename replaces the whole type, or is
// refused.
import { defineEnum } from "@polyenum/core";
import { migrate, pgEnum } from "@polyenum/sql";
import { beforeEach, describe, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const typeOf = (...labels) => pgEnum(defineEnum(labels), { name: "st", schema: "shop" });

describe.each(await openPostgres())("a plain rename on $name", (db) => {
  const rename = () => migrate(db.client, typeOf("a", "z"), { rename: { b: "z" } });
  beforeEach(async () => {
    await db.reset();
    await db.exec(`${typeOf("a", "b").create()} CREATE TABLE shop.t (id int, s shop.st)`);
  });

  test.each([
    ["shop.st DEFAULT 'b'::text::shop.st", "z"],
    ["shop.st[] DEFAULT '{b}'::text[]::shop.st[]", "{z}"],
  ])("carries %s", async (column, value) => {
    await db.exec(`CREATE TABLE shop.u (s ${column})`);
    await rename();
    expect(await db.column("INSERT INTO shop.u DEFAULT VALUES RETURNING s::text")).toEqual([value]);
  });

  test.each([
    ["SELECT '(1,b)'::text::shop.t AS r", "holds a row literal"],
    ["SELECT id FROM shop.t WHERE s::text = 'b'", 'holds the label "b" as text'],
  ])("refuses the view %s", async (select, reason) => {
    await db.exec(`CREATE VIEW shop.v AS ${select}`);
    await expect(rename()).rejects.toThrow(`view shop.v ${reason}`);
  });

  test.each([
    "SELECT '(1,b)'::shop.t AS r",
    "SELECT id FROM shop.t WHERE s::text IN ('b', 'z')",
    "SELECT 'a'::text::shop.st AS s, 'b' AS other",
  ])("stays in place under the view %s", async (select) => {
    await db.exec(`CREATE VIEW shop.v AS ${select}`);
    expect((await rename()).statements).toEqual([expect.stringContaining("RENAME VALUE")]);
  });
});
