// Tests how a migration searches a function's source text, for example for mentions of a label and
// for comparisons that depend on the labels' order.
import { defineEnum } from "@polyenum/core";
import { migrate, pgEnum, planMigration } from "@polyenum/sql";
import { beforeEach, describe, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const typeOf = (...labels) => pgEnum(defineEnum(labels), { name: "status" });
const HEAD = "CREATE FUNCTION f(e status, n int) RETURNS bool";
const sql = (value) => `${HEAD} LANGUAGE sql AS $f$ SELECT ${value} $f$`;
const plpgsql = (body) => `${HEAD} LANGUAGE plpgsql AS $f$ ${body}; END $f$`;

describe.each(await openPostgres())("on $name", (db) => {
  beforeEach(async () => {
    await db.reset();
    await db.exec(`CREATE TYPE status AS ENUM ('new', 'sent'); CREATE TYPE mail AS ENUM ('sent');
      CREATE TYPE shop.status AS ENUM ('sent'); CREATE DOMAIN word AS varchar;
      CREATE TABLE o (id int, s status, m mail, at timestamptz)`);
  });

  async function mentions(routine) {
    await db.exec(routine);
    const options = { rename: { sent: "shipped" } };
    const { warnings = [] } = await planMigration(db.client, typeOf("new", "shipped"), options);
    return warnings.filter((warning) => warning.includes("mentions"));
  }

  test.each([
    sql("true -- e = 'sent'\n"),
    sql("true /* it's /* nested */ 'sent' */"),
    sql("n=--'sent'\n1"),
    sql("'sent'::mail IS NULL"),
    sql("CAST('sent' AS public.mail) IS NULL"),
    sql("'{sent}'::mail[] IS NULL"),
    sql("'sent'::shop.status IS NULL"),
    `${HEAD} RETURN e = 'sent'`,
    `${HEAD} BEGIN ATOMIC SELECT e = ANY ('{new,sent}') FROM o WHERE m = 'sent'; END`,
  ])("a rename finds no mention in %s", async (routine) => {
    expect(await mentions(routine)).toEqual([]);
  });

  test.each([
    ...["text", "varchar(9)", "character varying", "word", "name", "mail::text"].map((type) =>
      sql(`e::text = 'sent'::${type}`),
    ),
    sql("e = 'sent'::status"),
    sql("e::text = ('sent'::mail)::text"),
    sql("e::text = CAST('sent'::mail AS text)"),
    sql(`'["sent"]'::jsonb ? e::text`),
    sql("'--' <> '' AND e = 'sent'"),
    sql("'/*' <> '' AND e = 'sent' AND '*/' <> ''"),
    sql("$x$--$x$ <> E'\\'--' AND e = 'sent'"),
    sql(`(SELECT true AS "--") AND e = 'sent'`),
    sql("true /* /* */ ' */ AND e = 'sent'"),
    plpgsql("BEGIN EXECUTE 'SELECT ''--'', ''sent'''"),
    plpgsql("BEGIN RETURN 'sent'::missing"),
    `${HEAD} RETURN e::text = 'sent'`,
  ])("a rename finds the mention in %s", async (routine) => {
    expect(await mentions(routine)).toHaveLength(1);
  });

  const reorder = () => migrate(db.client, typeOf("sent", "new"));

  test.each([
    sql("n > 0"),
    sql("$2>=-1 AND e <> 'new' -- e < 'sent'\n"),
    sql("n BETWEEN 1 AND 2 AND e::text <> '<'"),
    sql("count(*) > n FROM o WHERE s = e AND at < now()"),
    sql("max(id) < n FROM o"),
    sql("s = e FROM o ORDER BY o.at DESC, id LIMIT 1"),
    sql("e::text < 'sent'"),
    plpgsql("DECLARE a int; b int; BEGIN RETURN a < greatest(b, n)"),
  ])("a reorder passes under %s", async (routine) => {
    await db.exec(routine);
    await reorder();
    expect(await db.column("SELECT enum_range(NULL::status)::text")).toEqual(["{sent,new}"]);
  });

  test.each([
    sql("n > 0 AND e < 'sent'"),
    sql("$1 BETWEEN 'new' AND 'sent'"),
    sql("(ARRAY[e])[1] < 'sent'"),
    sql("e < n::text::status"),
    sql("n < 'sent' FROM (SELECT e AS n) x"),
    sql("n < 'sent' FROM (SELECT e n) x"),
    sql("id < 'sent' FROM (VALUES (e)) x (id)"),
    sql("max(s) = e FROM o"),
    sql("s = e FROM o ORDER BY id, s"),
    sql("(n, e) < (1, 'sent')"),
    sql("array_position(enum_range(e), e) > 1"),
    sql("enumsortorder > 1 FROM pg_enum WHERE enumlabel = e::text"),
    plpgsql("DECLARE n status := e; BEGIN RETURN n < 'sent'"),
    plpgsql("BEGIN EXECUTE 'SELECT $1 < $2' USING e, e"),
    `CREATE FUNCTION place(anyenum) RETURNS int LANGUAGE sql AS 'SELECT cardinality(enum_range(NULL, $1))';
     ${sql("place(e) > 1")}`,
  ])("a reorder may matter to %s", async (routine) => {
    await db.exec(routine);
    await expect(reorder()).rejects.toThrow("integer) may depend on the labels' order");
  });

  test.each([
    ["s < 'sent'", "depends"],
    ["m < 'sent' AND s = 'new'", "may depend"],
  ])("a view with %s %s on the order", async (test, verb) => {
    await db.exec(`CREATE VIEW v AS SELECT id FROM o WHERE ${test}`);
    await expect(reorder()).rejects.toThrow(`view public.v ${verb} on the labels' order`);
  });
});
