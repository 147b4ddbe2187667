// Tests database objects that convert between labels and text or JSON, or pass labels to a
// function. A migration that affects such an object must recreate it, refuse to run, or name it in
// a warning.
import { defineEnum } from "@polyenum/core";
import { MigrationError, migrate, pgEnum, planMigration } from "@polyenum/sql";
import { beforeEach, describe, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const typeOf = (...labels) => pgEnum(defineEnum(labels), { name: "status" });
const renamed = typeOf("new", "shipped");
const rename = { sent: "shipped" };
const replace = { sent: "new" };
const view = (select) => `CREATE VIEW v AS ${select}`;
const textOf = (type) =>
  `CREATE FUNCTION f(${type}) RETURNS text IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN $1::text; END';`;
const PASS = "CREATE FUNCTION pass() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';";
const HIDING = "CREATE POLICY p ON o USING (s::text NOT IN (SELECT code FROM names))";

const exposing = [
  ...[
    "SELECT id FROM o JOIN names ON code = s::text",
    "SELECT (p->>'s')::status FROM docs",
    "SELECT id FROM o WHERE s::text LIKE 'sen%'",
    "SELECT id FROM o WHERE s::text = ANY ('{new,other}')",
    "SELECT id FROM o WHERE o::text = '(1,other)'",
    "SELECT 1 FROM docs WHERE (p->>'s')::status::text = 'new'",
    "SELECT to_jsonb(o) FROM o",
    "SELECT o::text FROM o",
    "SELECT json_agg(x) FROM (SELECT id, s FROM o) x",
    "SELECT row(id, s)::text FROM o",
    "SELECT concat((SELECT s FROM o LIMIT 1))",
    "SELECT array_to_string(ARRAY(SELECT s FROM o), ',')",
    "SELECT ARRAY[s]::text[] FROM o",
    "SELECT 'is ' || s FROM o",
    "SELECT xmlelement(name a, s)::text FROM o",
    "SELECT enum_range(NULL::status)::text",
    "SELECT (jsonb_populate_record(NULL::o, p)).id FROM docs",
    "SELECT 1 FROM docs, jsonb_to_record(p) AS x (s status)",
    'SELECT s::text AS ":expr", id AS "} {" FROM o',
  ].map(view),
  "ALTER TABLE docs ADD CONSTRAINT v CHECK ((p->>'s')::status IS NOT NULL)",
  "ALTER TABLE o ADD CONSTRAINT v CHECK (length(to_jsonb(o)->>'s') < 9)",
  "CREATE FUNCTION v(s status) RETURNS text RETURN s",
  "CREATE FUNCTION v() RETURNS TABLE (a status, b text) BEGIN ATOMIC SELECT s, s FROM o; END",
  textOf("anyelement") + view("SELECT f(s) FROM o"),
  textOf("s status DEFAULT enum_last(NULL::status)") + view("SELECT f()"),
  textOf("text") + view("SELECT s FROM o WHERE f('sent') = ''"),
];
// Objects that get a warning when a label is renamed. They are left out of the test of removing a
// label, because a removal is either refused or does not affect them.
const exposingInPlace = [
  view("SELECT id FROM o WHERE s::text = 'shipped'"),
  `CREATE DOMAIN d AS status; ${textOf("d")} ${view("SELECT f(s) FROM o")}`,
  "CREATE MATERIALIZED VIEW v AS SELECT s::text FROM o",
  "CREATE RULE v AS ON INSERT TO o DO ALSO INSERT INTO names VALUES (NEW.s)",
];

const plain = [
  ...[
    "SELECT *, upper(id::text), 'sent' AS word FROM o WHERE s IN ('new', 'sent') ORDER BY s",
    "SELECT s, count(s), max(s), array_agg(DISTINCT s) FROM o GROUP BY s",
    "SELECT string_agg(id::text, ',' ORDER BY s), grouping(s) FROM o GROUP BY s HAVING count(s) > 1",
    "SELECT CASE s WHEN 'sent' THEN 'Sent' END, coalesce(nullif(s, 'new'), 'sent') FROM o",
    "SELECT lag(s) OVER (ORDER BY s), s IS NULL AS n FROM o WHERE s IS DISTINCT FROM 'new'",
    "SELECT id FROM o JOIN o b USING (id, s) WHERE s IN (SELECT s FROM o) AND ARRAY[s] && '{sent}'",
    "WITH c AS (SELECT s FROM o UNION VALUES ('new'::status)) SELECT * FROM c, unnest(ARRAY[s]) u",
    "SELECT s, to_jsonb(docs), key FROM o, docs, jsonb_each(p) WHERE (id, s) < (2, 'sent')",
    "SELECT 'sent'::text::status, '{sent}'::text[]::status[] AS list",
  ].map(view),
  "CREATE POLICY p ON o USING (s::text = 'new' OR s::text NOT IN ('new', 'other'))",
  "CREATE POLICY p ON o USING (s <> 'sent'); CREATE INDEX ON o (s) WHERE s = 'sent'",
  "CREATE FUNCTION f(s status) RETURNS bool RETURN s = 'new'; CREATE POLICY p ON o USING (f(s))",
  `${textOf("status")} CREATE POLICY p ON o USING (f('new') <> '')`,
];

describe.each(await openPostgres())("$name", ({ client, exec, column, reset }) => {
  const labels = () => column("SELECT unnest(enum_range(NULL::status))::text");
  const failureOf = (promise) => promise.catch((error) => error);
  const namesV = [expect.stringMatching(/^[a-z ]+ (public\.)?v\b/)];

  beforeEach(async () => {
    await reset();
    await exec(`CREATE TYPE status AS ENUM ('new', 'sent');
      CREATE TABLE o (id int, s status); INSERT INTO o VALUES (1, 'sent');
      CREATE TABLE names (code text); CREATE TABLE docs (p jsonb)`);
  });

  test.each(["anyenum", "anyelement"])("rebuilds an index on f(%s)", async (type) => {
    await exec(`${textOf(type)} CREATE UNIQUE INDEX ON o (f(s))`);
    await migrate(client, renamed, { rename });
    await expect(exec("INSERT INTO o VALUES (1, 'shipped')")).rejects.toThrow("duplicate key");
  });

  test("rebuilds an index on a function of the whole row", async () => {
    await exec(`${textOf("o")} CREATE UNIQUE INDEX ON o (f(o))`);
    await migrate(client, renamed, { rename });
    await expect(exec("INSERT INTO o VALUES (1, 'shipped')")).rejects.toThrow("duplicate key");
  });

  test.each([
    ["anyenum", "ALTER TABLE o ADD g text GENERATED ALWAYS AS (f(s)) STORED"],
    ["anyelement", "ALTER TABLE o ADD g text GENERATED ALWAYS AS (f(s)) STORED"],
    ["d", "ALTER TABLE o ADD g text GENERATED ALWAYS AS (f(s)) STORED"],
    ["d", "CREATE UNIQUE INDEX ON o (f(s))"],
    ["anyenum", "CREATE TABLE parts (s status) PARTITION BY LIST (f(s))"],
  ])("refuses f(%s) in %s", async (type, sql) => {
    await exec(`${type === "d" ? "CREATE DOMAIN d AS status;" : ""} ${textOf(type)} ${sql}`);
    await expect(migrate(client, renamed, { rename, strict: false })).rejects.toThrow(
      "Cannot rebuild",
    );
    expect(await labels()).toEqual(["new", "sent"]);
  });

  test.each([...exposing, ...exposingInPlace])("a rename warns of %s", async (sql) => {
    await exec(sql);
    expect((await migrate(client, renamed, { rename })).warnings).toEqual(namesV);
  });

  test.each(exposing)("a removal warns of %s", async (sql) => {
    await exec(sql);
    expect((await planMigration(client, typeOf("new"), { replace })).warnings).toEqual(namesV);
  });

  test.each(plain)("does not warn of %s", async (sql) => {
    await exec(sql);
    expect((await migrate(client, renamed, { rename, strict: true })).warnings).toBeUndefined();
  });

  test.each([
    HIDING,
    "CREATE POLICY p ON o USING (to_jsonb(o)->>'s' NOT IN (SELECT code FROM names))",
    `${textOf("anyenum")} CREATE POLICY p ON o WITH CHECK (f(s) <> '')`,
    `${view("SELECT s::text FROM o")}; CREATE POLICY p ON names USING (code IN (TABLE v))`,
    `CREATE FUNCTION f() RETURNS text RETURN (SELECT max(s)::text FROM o);
     CREATE POLICY p ON names USING (code = f())`,
  ])("refuses by default: %s", async (sql) => {
    await exec(sql);
    const policy = expect.stringMatching(/^policy p on table public\./);
    for (const run of [planMigration, migrate]) {
      const error = await failureOf(run(client, renamed, { rename }));
      expect(error).toBeInstanceOf(MigrationError);
      expect(error.objects).toEqual([policy]);
    }
    expect(await labels()).toEqual(["new", "sent"]);
    const { warnings } = await migrate(client, renamed, { rename, strict: false });
    expect(warnings).toContainEqual(policy);
    expect(await labels()).toEqual(["new", "shipped"]);
  });

  test.each([planMigration, migrate])("strict refuses any warning in %o", async (run) => {
    await exec(view("SELECT s::text FROM o"));
    const objects = ['view public.v turns the type into text, and "sent" is renamed to "shipped"'];
    for (const through of [client, { query: (text) => client.query(text) }]) {
      const error = await failureOf(run(through, renamed, { rename, strict: true }));
      expect(error).toMatchObject({ name: "MigrationError", objects, warnings: objects });
    }
    await expect(run(client, renamed, { rename, strict: "no" })).rejects.toThrow("strict must be");
    expect(await labels()).toEqual(["new", "sent"]);
  });

  test("an added label gives no warning", async () => {
    await exec(HIDING);
    await migrate(client, typeOf("new", "sent", "lost"), { strict: true });
    expect(await labels()).toEqual(["new", "sent", "lost"]);
  });

  test("replace warns of the triggers that an UPDATE would fire", async () => {
    const events = { a: "UPDATE", b: "UPDATE OF s", c: "UPDATE OF id", d: "INSERT" };
    await exec(PASS);
    for (const [name, event] of Object.entries(events))
      await exec(`CREATE TRIGGER ${name} AFTER ${event} ON o FOR EACH ROW EXECUTE FUNCTION pass()`);
    expect((await planMigration(client, renamed, { rename })).warnings).toBeUndefined();
    expect((await migrate(client, typeOf("new"), { replace })).warnings).toEqual([
      "trigger a on table public.o does not fire for the rows that a replace hint changes",
      "trigger b on table public.o does not fire for the rows that a replace hint changes",
    ]);
  });

  test("an error from Postgres carries the plan's warnings", async () => {
    await exec(`CREATE FUNCTION is_sent(s status) RETURNS bool IMMUTABLE LANGUAGE sql AS $$ SELECT s = 'sent' $$;
      CREATE INDEX ON o (id) WHERE is_sent(s)`);
    const warning = 'function public.is_sent(public.status) mentions "sent", which is removed';
    for (const through of [client, { query: (text) => client.query(text) }]) {
      const error = await failureOf(migrate(through, typeOf("new"), { replace }));
      expect(error).toMatchObject({
        name: "MigrationError",
        code: "22P02",
        cause: { code: "22P02" },
      });
      expect(error.message).toContain("invalid input value for enum");
      expect(error.message).toContain(warning);
      expect(error.warnings).toContain(warning);
    }
  });
});
