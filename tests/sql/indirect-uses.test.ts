// Tests labels that are passed to a function whose signature does not name the enum type, because
// it takes `text`, `anyenum` or `anyelement`.
import { defineEnum } from "@polyenum/core";
import { migrate, pgEnum } from "@polyenum/sql";
import { beforeEach, describe, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const typeOf = (...labels) => pgEnum(defineEnum(labels), { name: "status" });
const renaming = [typeOf("new", "shipped"), { rename: { sent: "shipped" }, strict: true }];
const count = (argument, settings = "") =>
  `CREATE FUNCTION f(${argument}) RETURNS bigint STABLE LANGUAGE sql ${settings} AS 'SELECT count(*) FROM t WHERE s::text = $1';`;
const less = (type) =>
  `CREATE FUNCTION f(${type}, ${type}) RETURNS bool LANGUAGE sql AS 'SELECT $1 < $2';`;

describe.each(await openPostgres())("on $name", (db) => {
  beforeEach(async () => {
    await db.reset();
    await db.exec(
      "CREATE TYPE status AS ENUM ('new', 'sent'); CREATE TABLE t (s status); CREATE TABLE d (id int)",
    );
  });

  test.each([
    [`${count("text")} CREATE POLICY p ON d USING (f('sent') = 0)`, "policy p"],
    [`${count("text")} CREATE VIEW v AS SELECT f('sent')`, "view public.v"],
    [count("text DEFAULT 'sent'"), "function public.f"],
    [count("text", "SET app.label = 'sent'"), "function public.f"],
  ])("a rename names what passes its label as text (%#)", async (objects, named) => {
    await db.exec(objects);
    await expect(migrate(db.client, ...renaming)).rejects.toThrow(named);
  });

  test("other text for such a function is no obstacle", async () => {
    await db.exec(`${count("text DEFAULT 'new'")} CREATE POLICY p ON d USING (f('new') = 0)`);
    expect((await migrate(db.client, ...renaming)).warnings).toBeUndefined();
  });

  test.each([
    `${less("anyenum")} CREATE POLICY p ON t USING (f(s, 'sent'))`,
    `${less("anyelement")} CREATE VIEW v AS SELECT f(s, 'sent') FROM t`,
    "ALTER TABLE t ADD CHECK (width_bucket(s, '{sent}'::status[]) = 0)",
  ])("a reorder is refused where a function compares labels (%#)", async (objects) => {
    await db.exec(objects);
    await expect(migrate(db.client, typeOf("sent", "new"))).rejects.toThrow("labels' order");
  });
});
