// Tests rebuilds, in which a migration replaces the enum type with a new one. Either every object
// that uses the type behaves as before, or the error names the obstacle and nothing changes.
import { randomUUID } from "node:crypto";
import { defineEnum } from "@polyenum/core";
import { MigrationError, migrate, pgEnum, planMigration } from "@polyenum/sql";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { catalogueOf } from "./catalogue.ts";
import { openPostgres } from "./databases.ts";

const typeOf = (...labels) => pgEnum(defineEnum(labels), { name: "st", schema: "shop" });
const shorter = typeOf("a", "b", "c");
const reordered = typeOf("c", "b", "a", "gone");
const renamed = typeOf("a", "z", "c");
const rename = { b: "z" };
const BASE = `${typeOf("a", "b", "c", "gone").create()}
  CREATE TABLE shop.t (id int, s shop.st, paid bool DEFAULT true);
  INSERT INTO shop.t VALUES (1, 'a'), (2, 'b'), (3, 'c');`;
const PASS =
  "CREATE FUNCTION shop.pass() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';";
const view = (select) => `CREATE VIEW shop.v AS ${select};`;
const [owner, reader] = ["owner", "reader"].map((name) => `${name}_${randomUUID().slice(0, 8)}`);

const orderDependent = [
  ["constraint k", "ALTER TABLE shop.t ADD CONSTRAINT k CHECK (s < 'c' OR paid)"],
  ["index shop.i", "CREATE INDEX i ON shop.t (id) WHERE s >= 'b'"],
  ["policy p", "CREATE POLICY p ON shop.t USING (s > 'a')"],
  ["default value", "ALTER TABLE shop.t ALTER s SET DEFAULT enum_first(NULL::shop.st)"],
  [
    "trigger g",
    `${PASS} CREATE TRIGGER g AFTER UPDATE ON shop.t FOR EACH ROW WHEN (NEW.s > OLD.s) EXECUTE FUNCTION shop.pass()`,
  ],
  ["function shop.f", "CREATE FUNCTION shop.f(s shop.st) RETURNS bool RETURN s < 'c'"],
  [
    "function shop.f",
    "CREATE FUNCTION shop.f(s shop.st) RETURNS bool LANGUAGE sql AS $$ SELECT s < 'c' $$",
  ],
  ...[
    "SELECT id FROM shop.t WHERE s BETWEEN 'a' AND 'c'",
    "SELECT max(s) FROM shop.t",
    "SELECT greatest(s, 'b') FROM shop.t",
    "SELECT id FROM shop.t ORDER BY paid, s DESC LIMIT 1",
    "SELECT rank() OVER (ORDER BY s) FROM shop.t",
    "SELECT array_agg(id ORDER BY s) FROM shop.t",
    "SELECT id FROM shop.t WHERE (id, s) < (2, 'b')",
    "SELECT id FROM shop.t WHERE ARRAY[s] < '{b}'",
    "SELECT id FROM shop.t WHERE s < ANY ('{b}')",
  ].map((select) => ["view shop.v", view(select)]),
];

const obstacles = [
  ["holds a row literal", view("SELECT '(1,b,t)'::shop.t AS r")],
  ["holds a row literal", view(`SELECT '{"(1,b,t)"}'::shop.t[] AS r`)],
  ["holds a row literal", view("SELECT '(1,b,t)'::text::shop.t AS r")],
  ['names the removed label "gone"', view("SELECT '{gone}'::text[]::shop.st[] AS r")],
  ['names the removed label "gone"', "CREATE POLICY p ON shop.t USING (s <> 'gone')"],
  [
    'holds the label "b" as text',
    "ALTER TABLE shop.t ALTER s SET DEFAULT coalesce(current_setting('app.s', true), 'b')::shop.st",
  ],
  ['holds the label "b" as text', "CREATE POLICY p ON shop.t USING (s::text <> 'b')"],
  [
    "constraint fk on table shop.u, whose triggers are disabled",
    `ALTER TABLE shop.t ADD UNIQUE (s); CREATE TABLE shop.u (s shop.st CONSTRAINT fk REFERENCES shop.t (s));
     ALTER TABLE shop.u DISABLE TRIGGER ALL`,
  ],
  // The SECURITY LABEL command needs an extension that is not installed, so these cases insert the
  // security label directly into `pg_seclabel`.
  [
    "view shop.v has a security label",
    `${view("SELECT s FROM shop.t")}
     INSERT INTO pg_seclabel VALUES ('shop.v'::regclass, 'pg_class'::regclass, 1, 'test', 'secret')`,
  ],
  [
    "type shop.st has a security label",
    "INSERT INTO pg_seclabel VALUES ('shop.st'::regtype, 'pg_type'::regclass, 0, 'test', 'secret')",
  ],
  [
    "function shop.total(shop.st)",
    "CREATE AGGREGATE shop.total(shop.st) (sfunc = enum_larger, stype = shop.st)",
  ],
];

describe.each(await openPostgres())("a rebuild on $name", (db) => {
  const paste = ({ statements }) =>
    db.exec(`BEGIN; ${statements.join("\n")} COMMIT;`).catch(async (error) => {
      await db.exec("ROLLBACK");
      throw error;
    });
  async function expectRefusal(name, type, options) {
    const untouched = await catalogueOf(db);
    const error = await migrate(db.client, type, options).catch((error) => error);
    expect(error).toBeInstanceOf(MigrationError);
    expect(error.objects).toContainEqual(expect.stringContaining(name));
    expect(await catalogueOf(db)).toEqual(untouched);
  }

  beforeAll(() => db.exec(`CREATE ROLE ${owner}; CREATE ROLE ${reader}`));
  afterAll(() =>
    db.exec(`RESET ROLE; DROP OWNED BY ${owner}, ${reader} CASCADE; DROP ROLE ${owner}, ${reader}`),
  );
  beforeEach(async () => {
    await db.exec("RESET ROLE; RESET ALL");
    await db.reset();
    await db.exec(BASE);
  });

  test.each(orderDependent)("refuses a reorder under %s: %s", async (name, sql) => {
    await db.exec(sql);
    await expectRefusal(name, reordered);
  });

  test("reorders when allowed, and removes a label under a comparison", async () => {
    await db.exec(view("SELECT id FROM shop.t WHERE s < 'b'"));
    await migrate(db.client, shorter);
    expect(await db.column("TABLE shop.v")).toEqual([1]);
    await migrate(db.client, reordered, { allowReorder: true });
    expect(await db.column("TABLE shop.v")).toEqual([3]);
  });

  test("reorders under grouping, and comparisons of other types", async () => {
    await db.exec(view("SELECT s, max(id) FROM shop.t WHERE id < 2 GROUP BY s ORDER BY 2"));
    await migrate(db.client, reordered);
    expect(await db.column("TABLE shop.v")).toEqual(["a"]);
  });

  test.each(obstacles)("refuses what %s: %s", async (name, sql) => {
    await db.exec(sql);
    await expectRefusal(name, renamed, { rename });
  });

  test("rewrites labels that are cast by way of text", async () => {
    await db.exec(`CREATE TABLE shop.u (a shop.st DEFAULT 'b'::text::shop.st, b shop.st[] DEFAULT '{b,gone}'::text[]::shop.st[],
      c shop.st DEFAULT 'b'::varchar(3)::text::shop.st, d shop.st[] DEFAULT '{b}'::text::shop.st[], e shop.st DEFAULT 'b'::name::shop.st)`);
    await migrate(db.client, renamed, { rename, replace: { gone: "a" } });
    expect(await db.column("INSERT INTO shop.u DEFAULT VALUES RETURNING u::text")).toEqual([
      '(z,"{z,a}",z,{z},z)',
    ]);
  });

  test("carries definitions that Postgres regroups when it reads them back", async () => {
    await db.exec(`ALTER TABLE shop.t ADD code varchar(5), ADD CHECK (s = 'b' OR code IN ('x', 'y'));
      ${view("SELECT s FROM shop.t WHERE id BETWEEN 1 AND 2 AND (code IN ('x', 'y') OR paid) AND s <> 'a'")}`);
    await migrate(db.client, renamed, { rename });
    expect(await db.column("TABLE shop.v")).toEqual(["z"]);
  });

  test.each([
    ["migrate", (type) => migrate(db.client, type)],
    ["a pasted plan", async (type) => paste(await planMigration(db.client, type))],
  ])("keeps constants under any settings, and the settings too, with %s", async (_name, run) => {
    await db.exec(
      view(`SELECT '2020-03-04 12:00+00'::timestamptz AS at, '0.12345678901234567'::float8 AS f,
      '-1 day -2 hours'::interval AS i, '{NULL}'::text[] AS n FROM shop.t WHERE s = 'a'`),
    );
    const before = await db.column("SELECT v::text FROM shop.v");
    await db.exec(`SET DateStyle = 'SQL, DMY'; SET TimeZone = 'Asia/Kolkata'; SET extra_float_digits = 0;
      SET IntervalStyle = sql_standard; SET array_nulls = off; SET quote_all_identifiers = on`);
    await run(shorter);
    expect(await db.column("SHOW TimeZone")).toEqual(["Asia/Kolkata"]);
    await db.exec("RESET ALL");
    expect(await db.column("SELECT v::text FROM shop.v")).toEqual(before);
  });

  test("a pasted plan leaves the search path to what follows it", async () => {
    await db.exec("SET search_path = shop");
    const { statements } = await planMigration(db.client, shorter);
    await paste({ statements: [...statements, "DELETE FROM t WHERE id > 1;"] });
    expect(await db.column("SELECT id FROM t")).toEqual([1]);
  });

  test("checks run under the caller's search path and time zone", async () => {
    await db.exec(`SET search_path = shop; SET TimeZone = 'Asia/Kolkata';
      CREATE FUNCTION one() RETURNS int IMMUTABLE RETURN 1;
      CREATE FUNCTION fine(st) RETURNS bool IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN one() = 1; END';
      ALTER TABLE t ADD at timestamptz DEFAULT '2020-01-02 01:00', ADD CHECK (fine(s) AND at::date = '2020-01-02')`);
    await migrate(db.client, shorter);
    expect(await db.column("SELECT count(*)::int FROM t WHERE fine(s)")).toEqual([3]);
  });

  test.each([
    "GRANT SELECT ON shop.v TO PUBLIC",
    "CREATE OR REPLACE VIEW shop.v AS SELECT s FROM shop.t WHERE paid",
    "CREATE INDEX ON shop.t (s)",
    "ALTER TYPE shop.st ADD VALUE 'd'",
  ])("a plan is stale after %s", async (sql) => {
    await db.exec(view("SELECT s FROM shop.t"));
    const plan = await planMigration(db.client, shorter);
    await db.exec(sql);
    await expect(paste(plan)).rejects.toMatchObject({ code: "PE002" });
  });

  test("an object that comes out differently fails the plan", async () => {
    await db.exec(view("SELECT s FROM shop.t WHERE id < 2"));
    const { statements } = await planMigration(db.client, shorter);
    const altered = statements.map((sql) => sql.replace("id < 2", "id > 2"));
    await expect(paste({ statements: altered })).rejects.toMatchObject({
      code: "PE001",
      detail: "view shop.v",
    });
  });

  test.each([
    ["view shop.v", view("SELECT s FROM shop.t")],
    ["table shop.u", "CREATE TABLE shop.u (s shop.st)"],
    ["function shop.f(shop.st)", "CREATE FUNCTION shop.f(shop.st) RETURNS int RETURN 1"],
  ])("refuses another owner's %s", async (name, sql) => {
    await db.exec(`GRANT ALL ON SCHEMA shop TO ${owner}; ALTER TYPE shop.st OWNER TO ${owner};
      ALTER TABLE shop.t OWNER TO ${owner}; ${sql}; SET ROLE ${owner}`);
    await expectRefusal(`${name} is owned by`, reordered);
  });

  test("keeps a constraint trigger's comment, and DEPENDS ON EXTENSION", async () => {
    await db.exec(`${PASS} CREATE CONSTRAINT TRIGGER g AFTER UPDATE OF s ON shop.t FOR EACH ROW EXECUTE FUNCTION shop.pass();
      COMMENT ON CONSTRAINT g ON shop.t IS 'why'; ALTER TRIGGER g ON shop.t DEPENDS ON EXTENSION plpgsql;
      CREATE INDEX i ON shop.t (s); ALTER INDEX shop.i DEPENDS ON EXTENSION plpgsql;
      CREATE PROCEDURE shop.p(shop.st) LANGUAGE sql AS 'SELECT 1'; ALTER PROCEDURE shop.p DEPENDS ON EXTENSION plpgsql`);
    await migrate(db.client, shorter);
    expect(
      await db.column(
        "SELECT obj_description(oid, 'pg_constraint') FROM pg_constraint WHERE conname = 'g'",
      ),
    ).toEqual(["why"]);
    expect(await db.column("SELECT count(*)::int FROM pg_depend WHERE deptype = 'x'")).toEqual([3]);
  });

  test("carries policies and functions, with owners, grants and settings", async () => {
    await db.exec(`GRANT USAGE ON SCHEMA shop TO PUBLIC; GRANT SELECT ON shop.t TO ${owner};
      CREATE FUNCTION shop.has(wanted shop.st DEFAULT 'b') RETURNS bool LANGUAGE sql STABLE SECURITY DEFINER SET search_path = ''
        AS $$ SELECT EXISTS (SELECT FROM shop.t WHERE s = wanted) -- it's (
      $$;
      ALTER FUNCTION shop.has OWNER TO ${owner}; REVOKE ALL ON FUNCTION shop.has FROM PUBLIC;
      GRANT EXECUTE ON FUNCTION shop.has TO ${reader}; COMMENT ON FUNCTION shop.has IS 'who';
      ALTER DEFAULT PRIVILEGES IN SCHEMA shop GRANT EXECUTE ON FUNCTIONS TO PUBLIC;
      CREATE TABLE shop.notes (id int); INSERT INTO shop.notes VALUES (1), (2), (3);
      ALTER TABLE shop.notes ENABLE ROW LEVEL SECURITY; GRANT SELECT ON shop.notes, shop.t TO ${reader};
      CREATE POLICY "may read" ON shop.notes FOR SELECT TO ${reader} USING (shop.has('b'));
      CREATE POLICY narrow ON shop.notes AS RESTRICTIVE USING (id IN (SELECT id FROM shop.t WHERE s <> 'b')) WITH CHECK (shop.has());
      COMMENT ON POLICY narrow ON shop.notes IS 'why'`);
    const facts = () =>
      db.column(`SELECT concat(proowner::regrole, proacl, proconfig, prosecdef, prosrc, obj_description(oid, 'pg_proc')) FROM pg_proc WHERE proname = 'has'
        UNION ALL SELECT concat(polname, polroles, polcmd, polpermissive, obj_description(oid, 'pg_policy')) FROM pg_policy ORDER BY 1`);
    const before = await facts();
    // `strict: false` is needed, because a policy passes the renamed label to `shop.has`. That
    // function's body is a string, which Postgres does not parse, so the policy gets a warning.
    await migrate(db.client, renamed, { rename, strict: false });
    expect(await facts()).toEqual(before);
    await db.exec(`SET ROLE ${reader}`);
    expect(await db.column("SELECT id FROM shop.notes WHERE shop.has() ORDER BY 1")).toEqual([
      1, 3,
    ]);
  });

  describe.runIf(db.connect)("with a server", () => {
    const CITEXT = `CREATE EXTENSION citext SCHEMA public; CREATE TABLE shop.a (email citext); CREATE TABLE shop.b (email citext);
      INSERT INTO shop.a VALUES ('X'); INSERT INTO shop.b VALUES ('x');`;
    const JOINED = "SELECT s FROM shop.a JOIN shop.b USING (email), shop.t WHERE id = 1";

    test.each([
      ["public", "shop", ["a"]],
      ["shop", "public", []],
    ])("USING on citext, made under %s and migrated under %s", async (made, migrated, rows) => {
      await db.exec(
        `${CITEXT} SET search_path = ${made}; ${view(JOINED)} SET search_path = ${migrated}`,
      );
      await migrate(db.client, shorter);
      expect(await db.column("TABLE shop.v")).toEqual(rows);
    });

    test("a view that no search path makes again is refused", async () => {
      await db.exec(
        `${CITEXT} SET search_path = shop; ${view(`${JOINED} AND a.email OPERATOR(public.=) 'x'`)}`,
      );
      await expect(migrate(db.client, shorter)).rejects.toThrow("would not be made again");
      expect(await db.column("TABLE shop.v")).toEqual([]);
    });

    test("default_tablespace moves no index", async () => {
      await db.exec("CREATE INDEX i ON shop.t (s); SET allow_in_place_tablespaces = on");
      await db.exec(`CREATE TABLESPACE ${owner} LOCATION ''`);
      try {
        await db.exec(`SET default_tablespace = ${owner}`);
        await migrate(db.client, shorter);
        expect(await db.column("SELECT tablespace FROM pg_indexes WHERE indexname = 'i'")).toEqual([
          null,
        ]);
      } finally {
        await db.exec("DROP TABLE shop.t");
        await db.exec(`DROP TABLESPACE ${owner}`);
      }
    });

    test.each(["shop.top", "shop.v", "shop.notes"])("steady readers of %s wait", async (name) => {
      await db.exec(`${view("SELECT id, s FROM shop.t")} CREATE VIEW shop.top AS SELECT id FROM shop.v;
        CREATE TABLE shop.notes (id int); ALTER TABLE shop.notes ENABLE ROW LEVEL SECURITY;
        CREATE POLICY p ON shop.notes USING (id IN (SELECT id FROM shop.t WHERE s = 'a'));
        GRANT USAGE ON SCHEMA shop TO ${reader}; GRANT SELECT ON ALL TABLES IN SCHEMA shop TO ${reader}`);
      let isDone = false;
      const errors = [];
      const readers = [1, 2, 3].map(async () => {
        const client = await db.connect();
        await client.query(`SET ROLE ${reader}`);
        while (!isDone) await client.query(`TABLE ${name}`).catch((error) => errors.push(error));
      });
      try {
        for (const extra of ["d", "e", "f"]) await migrate(db.client, typeOf("a", "b", "c", extra));
      } finally {
        isDone = true;
        await Promise.all(readers);
      }
      expect(errors).toEqual([]);
    });
  });
});
