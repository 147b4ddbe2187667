// Tests migrations under row-level security policies of the most common kind, which call a function
// to look up the current user's role.
import { defineEnum } from "@polyenum/core";
import { MigrationError, migrate, pgEnum } from "@polyenum/sql";
import { beforeEach, describe, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const typeOf = (...labels) => pgEnum(defineEnum(labels), { name: "app_role" });
const renaming = [typeOf("viewer", "editor", "manager"), { rename: { admin: "manager" } }];
const replacing = [typeOf("viewer", "editor"), { replace: { admin: "viewer" } }];
const reordering = [typeOf("admin", "editor", "viewer"), {}];

const define = (language) => (head, body) =>
  `CREATE FUNCTION ${head} STABLE SECURITY DEFINER LANGUAGE ${language} AS $f$ ${body} $f$;`;
const sql = define("sql");
const plpgsql = (head, body) => define("plpgsql")(head, `${body}; END`);
const policy = (test) => `CREATE POLICY p ON docs USING (${test});`;
const ME = "FROM members WHERE uid = shop.uid()";
const CLAIM = "shop.jwt()->>'role'";
const inSql = (body) => sql("f() RETURNS bool", body) + policy("f()");
const inPlpgsql = (body) => plpgsql("f() RETURNS bool", body) + policy("f()");
const MY_ROLE = sql("my_role() RETURNS app_role", `SELECT role ${ME}`);
const HAS_ROLE = sql(
  "has_role(r app_role) RETURNS bool",
  `SELECT EXISTS (SELECT 1 ${ME} AND role = r)`,
);
const IS_MINE = `RETURN EXISTS (SELECT ${ME} AND role = r)`;

describe.each(await openPostgres())("on $name", (db) => {
  /**
   * Returns the ids of the documents that the viewer, the editor and the admin each see, or the
   * error code if a query fails. Their login claims keep the old labels, even after a migration.
   */
  async function visible() {
    const seen = [];
    for (const [at, role] of ["viewer", "editor", "admin"].entries()) {
      await db.exec(
        `DISCARD PLANS; SET app.claims = '{"uid": ${at + 1}, "role": "${role}"}'; SET ROLE pg_read_all_data`,
      );
      seen.push(await db.column("SELECT id FROM docs ORDER BY 1").catch(({ code }) => code));
      await db.exec("RESET ROLE");
    }
    return seen;
  }

  async function expectRightRefusal(objects, [type, hints], reason) {
    await db.exec(objects);
    const before = await visible();
    const error = await migrate(db.client, type, hints).catch((error) => error);
    expect(error).toBeInstanceOf(MigrationError);
    expect(error.objects).toContainEqual(expect.stringMatching(reason));
    expect(await visible()).toEqual(before);
    await migrate(db.client, type, { ...hints, strict: false, allowReorder: true });
    expect(await visible()).not.toEqual(before);
  }

  async function expectSameAccess(objects, change) {
    await db.exec(objects);
    const before = await visible();
    expect(before).toContainEqual(expect.arrayContaining([expect.any(Number)]));
    await migrate(db.client, ...change);
    expect(await visible()).toEqual(before);
  }

  beforeEach(async () => {
    await db.reset();
    await db.exec(`${typeOf("viewer", "editor", "admin").create()}
      ${sql("shop.jwt() RETURNS jsonb", "SELECT current_setting('app.claims')::jsonb")}
      ${sql("shop.uid() RETURNS int", "SELECT (shop.jwt()->>'uid')::int")}
      CREATE TABLE members (uid int, org int, role app_role);
      INSERT INTO members VALUES (1, 1, 'viewer'), (2, 1, 'editor'), (3, 2, 'admin');
      CREATE TABLE docs (id int, org int); INSERT INTO docs VALUES (1, 1), (2, 2);
      ALTER TABLE docs ENABLE ROW LEVEL SECURITY`);
  });

  test.each([
    inSql(`SELECT role >= 'editor' ${ME}`),
    inSql("SELECT org = 2 FROM members ORDER BY role DESC LIMIT 1"),
    plpgsql("f(r text) RETURNS bool", `BEGIN RETURN (SELECT role >= r::app_role ${ME})`) +
      policy("f('editor')"),
    inSql(`SELECT (${CLAIM})::app_role >= 'editor'`),
    MY_ROLE + inSql("SELECT my_role() >= 'editor'"),
    `CREATE VIEW mine AS SELECT role AS rank ${ME};${inSql("SELECT rank >= 'editor' FROM mine")}`,
    sql("g(anyenum, anyenum) RETURNS bool", "SELECT $1 >= $2") +
      inSql(`SELECT g(role, 'editor') ${ME}`),
    plpgsql(
      "f(t text, c text) RETURNS bool",
      `DECLARE b bool; BEGIN
      EXECUTE format('SELECT %I >= ''editor'' FROM %I WHERE uid = shop.uid()', c, t) INTO b; RETURN b`,
    ) + policy("f('members', 'role')"),
  ])("a reorder is refused: %s", (objects) =>
    expectRightRefusal(
      objects,
      reordering,
      /^policy p .* uses function .*, which may depend on the labels' order$/,
    ),
  );

  test.each([
    inSql(`SELECT role = 'editor' AND org > 0 ${ME} ORDER BY org LIMIT 1`),
    HAS_ROLE +
      sql("f() RETURNS bool", "SELECT shop.jwt()->>'uid' > '1'") +
      policy("has_role('admin') AND f()"),
  ])("a reorder goes through: %s", (objects) => expectSameAccess(objects, reordering));

  test.each([
    sql("f() RETURNS text", `SELECT role ${ME}`) + policy(`f() = ${CLAIM}`),
    sql("f() RETURNS text", `SELECT x FROM (SELECT role AS x ${ME}) mine`) +
      policy(`f() = ${CLAIM}`),
    sql("f() RETURNS text[]", `SELECT array_agg(role) ${ME}`) + policy(`${CLAIM} = ANY (f())`),
    sql("f() RETURNS TABLE (a int, b int, c text)", `SELECT * ${ME}`) +
      policy(`${CLAIM} IN (SELECT c FROM f())`),
    inPlpgsql(`DECLARE r text; BEGIN SELECT role INTO r ${ME}; RETURN r = ${CLAIM}`),
    MY_ROLE + inPlpgsql(`DECLARE r text; BEGIN r = my_role(); RETURN r = ${CLAIM}`),
    MY_ROLE + inSql(`SELECT my_role()::text = ${CLAIM}`),
    inSql(`SELECT (SELECT role ${ME})::text = ${CLAIM}`),
    inSql(`SELECT jsonb_agg(role) ? (${CLAIM}) ${ME}`),
    inSql(`SELECT strpos(m::text, ${CLAIM}) > 0 FROM members m WHERE uid = shop.uid()`),
    plpgsql(
      "f(t text) RETURNS bool",
      `DECLARE b bool; BEGIN
      EXECUTE format('SELECT role::text = $1 FROM %I WHERE uid = shop.uid()', t) INTO b USING ${CLAIM}; RETURN b`,
    ) + policy("f('members')"),
    plpgsql(
      "f(c text) RETURNS text",
      `DECLARE r text; BEGIN
      EXECUTE format('SELECT %I ${ME}', c) INTO r; RETURN r`,
    ) + policy(`f('role') = ${CLAIM}`),
    plpgsql("f(r app_role) RETURNS bool", `DECLARE t text = r; BEGIN RETURN t = ${CLAIM}`) +
      policy("f('admin')"),
    sql("g(r app_role) RETURNS text", "SELECT r") +
      sql("f(r app_role) RETURNS bool", `SELECT g(r) = ${CLAIM}`) +
      policy("f('admin')"),
  ])("a rename is refused where a label becomes text: %s", (objects) =>
    expectRightRefusal(objects, renaming, /^policy p /),
  );

  describe.each([
    ["rename", renaming],
    ["replace", replacing],
  ])("a %s is refused where text becomes a label", (_name, change) => {
    test.each([
      inSql(`SELECT role = (${CLAIM})::public.app_role ${ME}`),
      inSql(`SELECT role = CAST(${CLAIM} AS app_role) ${ME}`),
      inSql(`SELECT role = app_role(${CLAIM}) ${ME}`),
      inSql(`SELECT role = (jsonb_populate_record(NULL::members, shop.jwt())).role ${ME}`),
      inPlpgsql(`DECLARE r members.role%type := ${CLAIM}; BEGIN ${IS_MINE}`),
      inPlpgsql(`DECLARE r app_role; BEGIN SELECT ${CLAIM} INTO r; ${IS_MINE}`),
      inPlpgsql(`DECLARE r app_role; BEGIN IF true THEN r = ${CLAIM}; END IF; ${IS_MINE}`),
      `${HAS_ROLE}${plpgsql("f() RETURNS app_role", `BEGIN RETURN ${CLAIM}`)}${policy("has_role(f())")}`,
      `${HAS_ROLE}${plpgsql("f(OUT r app_role)", `BEGIN r := ${CLAIM}`)}${policy("has_role(f())")}`,
    ])("%s", (objects) => expectRightRefusal(objects, change, /^policy p /));
  });

  test.each([
    HAS_ROLE + policy("has_role('admin')"),
    MY_ROLE + policy("my_role() = 'admin'"),
    MY_ROLE + sql("f(r app_role) RETURNS bool", "SELECT my_role() >= r") + policy("f('admin')"),
    sql("f(r app_role[]) RETURNS bool", `SELECT role = ANY (r) ${ME}`) +
      policy("f('{editor,admin}')"),
    plpgsql(
      "f() RETURNS app_role",
      `DECLARE r public.app_role; BEGIN SELECT m.role INTO r FROM public.members m WHERE m.uid = shop.uid(); RETURN coalesce(r, 'viewer')`,
    ) + policy("f() = 'admin'"),
    sql("f() RETURNS SETOF text", `SELECT org::text ${ME} AND role <> 'viewer'`) +
      policy("org::text IN (SELECT f())"),
    inSql("SELECT EXISTS (SELECT * FROM members AS m WHERE m.uid::text = shop.jwt()->>'uid')"),
    inSql(`SELECT role = ANY (ARRAY['viewer', 'editor']::app_role[]) ${ME}`),
    inPlpgsql(`DECLARE m members; BEGIN SELECT * INTO m ${ME}; RETURN m.org = 1`),
    sql("f(r text) RETURNS bool", `SELECT role >= r::app_role ${ME}`) + policy("f('editor')"),
    plpgsql(
      "f(t text) RETURNS bool",
      `DECLARE b bool; BEGIN
      EXECUTE format('SELECT org = 1 FROM %I WHERE uid = shop.uid()', t) INTO b; RETURN b`,
    ) + policy("f('members')"),
  ])("a rename goes through: %s", (objects) => expectSameAccess(objects, renaming));

  test("a replace that changes a row is refused where a function returns the type", () =>
    expectRightRefusal(MY_ROLE + policy("my_role() = 'viewer'"), replacing, /^policy p /));

  test("a function without parameters is not said to be passed a label", async () => {
    await db.exec(policy(`${CLAIM} = 'admin'`));
    await expect(migrate(db.client, ...renaming)).rejects.toThrow(
      "has a label as text, which it may compare with the result of jwt()",
    );
  });
});
