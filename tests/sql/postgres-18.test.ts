// Tests migrations with features that were added in Postgres 18. They run only on PGlite, which is
// known to be new enough.
import { defineEnum } from "@polyenum/core";
import { migrate, pgEnum } from "@polyenum/sql";
import { beforeEach, expect, test } from "vitest";
import { openPglite } from "./pglite.ts";

const db = await openPglite();
const typeOf = (labels) => pgEnum(defineEnum(labels), { name: "status" });
const rebuild = () => migrate(db, typeOf(["a", "c"]), { replace: { b: "c" } });
const rowsOf = async (sql) => (await db.query(sql)).rows;
const constraints = () =>
  rowsOf(`SELECT conrelid::regclass::text, conname, pg_get_constraintdef(oid), coninhcount, conislocal, obj_description(oid, 'pg_constraint')
    FROM pg_constraint WHERE connamespace = 'public'::regnamespace ORDER BY 1, 2`);

beforeEach(() =>
  db.exec(`DROP SCHEMA public CASCADE; CREATE SCHEMA public; ${typeOf(["a", "b", "c"]).create()}`),
);

const PARENT = "CREATE TABLE t (id int, s status NOT NULL) PARTITION BY LIST (id);";
const OWN = `CREATE TABLE own PARTITION OF t (s CONSTRAINT "it's mine" NOT NULL) FOR VALUES IN (1);`;

test.each(
  Object.entries({
    "a table's": "CREATE TABLE t (id int, s status CONSTRAINT mine NOT NULL)",
    "a partition's, beside one that has its parent's": `${PARENT} ${OWN}
      CREATE TABLE plain PARTITION OF t DEFAULT;
      COMMENT ON CONSTRAINT "it's mine" ON own IS 'own'; COMMENT ON CONSTRAINT t_s_not_null ON plain IS 'plain'`,
    "a partition's, under a primary key": `${PARENT} ${OWN} ALTER TABLE t ADD PRIMARY KEY (id, s)`,
    "a partition's, two levels down": `${PARENT}
      CREATE TABLE middle PARTITION OF t DEFAULT PARTITION BY LIST (id);
      CREATE TABLE leaf PARTITION OF middle (s CONSTRAINT mine NOT NULL) DEFAULT`,
    "a partition's, where the parent has none": `${PARENT.replace(" NOT NULL", "")} ${OWN}`,
    "a child's, with two parents": `CREATE TABLE t (id int, s status NOT NULL, past status[] NOT NULL DEFAULT '{}');
      CREATE TABLE child (s status CONSTRAINT mine NOT NULL, past status[] CONSTRAINT many NOT NULL) INHERITS (t);
      CREATE TABLE other () INHERITS (t); CREATE TABLE grandchild () INHERITS (child, other)`,
    "one that is NOT VALID": `${PARENT.replace(" NOT NULL", "")}
      CREATE TABLE own PARTITION OF t DEFAULT; INSERT INTO t VALUES (2, NULL);
      ALTER TABLE own ADD CONSTRAINT mine NOT NULL s NOT VALID; ALTER TABLE t ADD NOT NULL s NOT VALID`,
  }),
)("a NOT NULL name is kept: %s", async (_title, schema) => {
  await db.exec(`${schema}; INSERT INTO t VALUES (1, 'b')`);
  const before = await constraints();
  await rebuild();
  expect(await constraints()).toEqual(before);
  expect(await rowsOf("SELECT s FROM t WHERE id = 1")).toEqual([{ s: "c" }]);
});

test("an attached partition keeps its NOT NULL name, and then holds the constraint as its own", async () => {
  await db.exec(`${PARENT} CREATE TABLE attached (id int, s status NOT NULL);
    ALTER TABLE t ATTACH PARTITION attached DEFAULT; INSERT INTO t VALUES (1, 'b')`);
  const before = await constraints();
  await rebuild();
  expect(await constraints()).toEqual(before.map((found) => ({ ...found, conislocal: true })));
});

test("a NOT ENFORCED check is no obstacle to a replacement, and an enforced one is", async () => {
  await db.exec(`CREATE TABLE t (s status CONSTRAINT loose CHECK (s <> 'c') NOT ENFORCED, CONSTRAINT firm CHECK (s <> 'c'));
    INSERT INTO t VALUES ('b')`);
  await expect(rebuild()).rejects.toMatchObject({
    objects: ["constraint firm on table public.t would refuse 1 row"],
  });
  await db.exec("ALTER TABLE t DROP CONSTRAINT firm");
  const before = await constraints();
  await rebuild();
  expect([await constraints(), await rowsOf("SELECT s FROM t")]).toEqual([before, [{ s: "c" }]]);
});
