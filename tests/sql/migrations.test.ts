import { defineEnum } from "@polyenum/core";
import { MigrationError, migrate, pgEnum, planMigration } from "@polyenum/sql";
import * as fc from "fast-check";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { catalogueOf } from "./catalogue.ts";
import { awkward, openPostgres } from "./databases.ts";

const typeOf = (labels) => pgEnum(defineEnum(labels), { name: "status", schema: "shop" });
const before = typeOf(["pending", "sent", "lost", "done"]);
const after = typeOf(["done", "pending", "shipped", "held"]);
const hints = { rename: { sent: "shipped" }, replace: { lost: "pending" } };

const ORDERS = `
  CREATE TABLE shop.orders (id int PRIMARY KEY, status shop.status NOT NULL, past shop.status[], note text);`;
const ROWS = `
  INSERT INTO shop.orders (id, status, past) VALUES (1, 'pending', NULL), (2, '@sent', '{}'), (3, '@lost', '{@sent,NULL,@lost}'), (4, 'done', '{{done},{@lost}}');`;
const PARTITIONED = `
  CREATE TABLE shop.orders (id int, status shop.status NOT NULL DEFAULT '@sent', past shop.status[], note text) PARTITION BY RANGE (id);
  CREATE TABLE shop.early PARTITION OF shop.orders FOR VALUES FROM (0) TO (3);
  CREATE TABLE shop.late PARTITION OF shop.orders DEFAULT PARTITION BY HASH (id);
  CREATE TABLE shop.late_0 PARTITION OF shop.late FOR VALUES WITH (MODULUS 1, REMAINDER 0);`;
const TRIGGER_FUNCTION =
  "CREATE FUNCTION shop.pass() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';";

// Schemas that must survive when a migration replaces the type. `build` fills in `@sent` and
// `@lost`: they are "sent" and "lost" before the migration, and "shipped" and "pending" after it.
const carried = {
  "rows with the removed label, in arrays too": ORDERS,
  defaults: `${ORDERS}
    ALTER TABLE shop.orders ALTER status SET DEFAULT '@lost', ALTER past SET DEFAULT '{@sent,@lost}';
    CREATE TABLE shop.other (a shop.status[] DEFAULT ARRAY['@sent']::shop.status[], b shop.status DEFAULT '@sent'::text::shop.status,
      c text DEFAULT '@sent'::shop.status::text, d text DEFAULT 'sent', e shop.status[] DEFAULT '[0:0]={@sent}');`,
  "column settings": `${ORDERS}
    ALTER TABLE shop.orders ALTER past SET STORAGE EXTERNAL, ALTER past SET COMPRESSION pglz, ALTER status SET STATISTICS 50;
    COMMENT ON COLUMN shop.orders.status IS 'where'; GRANT SELECT (status) ON shop.orders TO polyenum_reader;`,
  "plain, partial and expression indexes": `${ORDERS}
    CREATE INDEX plain ON shop.orders (status DESC) INCLUDE (note) WITH (fillfactor = 70);
    CREATE INDEX "Partial's" ON shop.orders (id) WHERE status = '@sent' AND note <> 'sent';
    CREATE INDEX expression ON shop.orders ((status IN ('done', '@sent')));
    CREATE INDEX contains ON shop.orders USING gin (past) WHERE past && '{@sent}';
    CREATE UNIQUE INDEX identity ON shop.orders (id, status);
    ALTER INDEX shop.expression ALTER COLUMN 1 SET STATISTICS 200; COMMENT ON INDEX shop.plain IS 'it''s \\ plain';
    ALTER TABLE shop.orders CLUSTER ON plain, REPLICA IDENTITY USING INDEX identity;`,
  "checks, unique keys and exclusions": `${ORDERS}
    ALTER TABLE shop.orders ADD CONSTRAINT named CHECK (status <> '@sent' OR id = 2 OR note = 'a\\b'),
      ADD CONSTRAINT unchecked CHECK (status <> 'done' OR id < 9) NOT VALID,
      ADD CONSTRAINT pair UNIQUE (status, id) WITH (fillfactor = 80) DEFERRABLE,
      ADD CONSTRAINT one_sent EXCLUDE (id WITH =) WHERE (status = '@sent');
    COMMENT ON CONSTRAINT named ON shop.orders IS 'why'; COMMENT ON CONSTRAINT pair ON shop.orders IS 'both';`,
  "foreign keys": `${ORDERS}
    CREATE TABLE shop.steps (id int, status shop.status, label text, PRIMARY KEY (id, status));
    INSERT INTO shop.steps VALUES (1, 'pending'), (2, '@sent'), (3, '@lost'), (4, 'done');
    ALTER TABLE shop.orders ADD CONSTRAINT step FOREIGN KEY (id, status) REFERENCES shop.steps ON DELETE CASCADE DEFERRABLE;
    CREATE VIEW shop.grouped AS SELECT id, status, label FROM shop.steps GROUP BY id, status;`,
  "stacked views with owner, grants, options and comments": `${ORDERS}
    CREATE VIEW shop.top AS SELECT 1 AS id;
    CREATE VIEW shop.base (id, state) WITH (security_barrier) AS SELECT id, status FROM shop.orders WHERE status <> '@sent' WITH CHECK OPTION;
    CREATE OR REPLACE VIEW shop.top AS SELECT id FROM shop.base;
    CREATE VIEW shop.whole AS SELECT base FROM shop.base; CREATE VIEW shop.constant AS SELECT '@sent'::shop.status AS "it's";
    ALTER VIEW shop.base ALTER state SET DEFAULT '@lost'; ALTER VIEW shop.base OWNER TO polyenum_owner;
    GRANT SELECT ON shop.base TO polyenum_reader WITH GRANT OPTION; GRANT SELECT ON shop.top TO PUBLIC;
    GRANT UPDATE (state) ON shop.base TO polyenum_reader; REVOKE DELETE ON shop.base FROM polyenum_owner;
    COMMENT ON VIEW shop.base IS 'open'; COMMENT ON COLUMN shop.top.id IS 'key';`,
  "the type's owner, grants and comment, against default privileges": `${ORDERS}
    CREATE VIEW shop.private AS SELECT status FROM shop.orders;
    ALTER TYPE shop.status OWNER TO polyenum_owner; REVOKE USAGE ON TYPE shop.status FROM PUBLIC; COMMENT ON TYPE shop.status IS 'kept';
    ALTER DEFAULT PRIVILEGES IN SCHEMA shop GRANT SELECT ON TABLES TO polyenum_reader;
    ALTER DEFAULT PRIVILEGES IN SCHEMA shop GRANT USAGE ON TYPES TO polyenum_reader;`,
  partitions: `${PARTITIONED}
    ALTER TABLE shop.early ALTER status SET DEFAULT 'done';
    CREATE INDEX own_name ON shop.early (id) WHERE status = '@sent'; CREATE INDEX open ON shop.orders (id) WHERE status = '@sent';
    COMMENT ON INDEX shop.own_name IS 'mine'; CREATE INDEX local ON shop.late_0 (status);
    ALTER TABLE shop.orders ADD PRIMARY KEY (id, status), ADD CONSTRAINT named CHECK (status <> '@sent' OR id = 2);
    CREATE TABLE shop.lines (id int, status shop.status, FOREIGN KEY (id, status) REFERENCES shop.orders) PARTITION BY HASH (id);
    CREATE TABLE shop.lines_0 PARTITION OF shop.lines FOR VALUES WITH (MODULUS 1, REMAINDER 0);
    ALTER TABLE shop.lines_0 RENAME CONSTRAINT lines_id_status_fkey TO own_key; COMMENT ON CONSTRAINT own_key ON shop.lines_0 IS 'mine';
    CREATE VIEW shop.recent AS SELECT status FROM shop.late;`,
  inheritance: `${ORDERS}
    ALTER TABLE shop.orders ADD CONSTRAINT named CHECK (status <> '@sent' OR id = 2);
    CREATE TABLE shop.child (own shop.status DEFAULT '@sent', CONSTRAINT named CHECK (status <> '@sent' OR id = 2)) INHERITS (shop.orders);`,
  triggers: `${PARTITIONED} ${TRIGGER_FUNCTION}
    CREATE TRIGGER sent AFTER UPDATE OF status ON shop.orders FOR EACH ROW WHEN (NEW.status = '@sent') EXECUTE FUNCTION shop.pass();
    ALTER TABLE shop.early DISABLE TRIGGER sent; COMMENT ON TRIGGER sent ON shop.orders IS 'notify';
    CREATE VIEW shop.edit AS SELECT status FROM shop.orders;
    CREATE TRIGGER instead INSTEAD OF INSERT ON shop.edit FOR EACH ROW EXECUTE FUNCTION shop.pass();`,
  "statistics objects": `${PARTITIONED}
    CREATE STATISTICS shop.joint ON id, status FROM shop.orders;
    CREATE STATISTICS shop."It's" (mcv) ON (status = '@sent'), past, (note = 'sent') FROM shop.early;
    CREATE STATISTICS public.elsewhere ON (past && '{@sent}') FROM shop.orders;
    ALTER STATISTICS shop.joint SET STATISTICS 7; ALTER STATISTICS shop.joint OWNER TO polyenum_owner;
    COMMENT ON STATISTICS shop.joint IS 'related';`,
  "functions and policies": `${ORDERS}
    CREATE FUNCTION shop.rank(shop.status) RETURNS int LANGUAGE sql AS 'SELECT 1';
    CREATE VIEW shop.v AS SELECT status FROM shop.orders;
    CREATE FUNCTION shop.listed() RETURNS SETOF shop.v LANGUAGE sql AS 'SELECT * FROM shop.v';
    CREATE FUNCTION shop.atomic() RETURNS bigint BEGIN ATOMIC SELECT count(status) FROM shop.orders; END;
    CREATE POLICY visible ON shop.orders USING (status = '@sent');`,
};

const refused = {
  "materialized view shop.summary":
    "CREATE MATERIALIZED VIEW shop.summary AS SELECT status FROM shop.orders",
  "type shop.narrow": "CREATE DOMAIN shop.narrow AS shop.status",
  "type shop.span": "CREATE TYPE shop.span AS RANGE (subtype = shop.status)",
  "column s of composite type shop.pair": "CREATE TYPE shop.pair AS (s shop.status)",
  "rule quiet on table shop.orders":
    "CREATE RULE quiet AS ON DELETE TO shop.orders WHERE OLD.status = 'done' DO INSTEAD NOTHING",
  'statistics object shop.gone names the removed label "lost"':
    "CREATE STATISTICS shop.gone ON (status = 'lost') FROM shop.orders",
  "column is_done of table shop.orders, a generated column":
    "ALTER TABLE shop.orders ADD is_done bool GENERATED ALWAYS AS (status = 'done') STORED",
  "column s of table shop.split, a partition key":
    "CREATE TABLE shop.split (s shop.status) PARTITION BY LIST (s)",
  "whose table is the type of another column": "CREATE TABLE shop.archive (copy shop.orders)",
  'index shop.gone names the removed label "lost"':
    "CREATE INDEX gone ON shop.orders (id) WHERE status <> 'lost'",
  'constraint gone on table shop.orders names the removed label "lost"':
    "ALTER TABLE shop.orders ADD CONSTRAINT gone CHECK (status <> 'lost' OR id = 3)",
  'view shop.gone names the removed label "lost"':
    "CREATE VIEW shop.gone AS SELECT id FROM shop.orders WHERE past && '{lost}'",
  "view shop.shared has a grant made by polyenum_reader": `CREATE VIEW shop.shared AS SELECT status FROM shop.orders;
    GRANT USAGE ON SCHEMA shop TO PUBLIC; GRANT SELECT ON shop.shared TO polyenum_reader WITH GRANT OPTION;
    SET ROLE polyenum_reader; GRANT SELECT ON shop.shared TO polyenum_owner; RESET ROLE`,
};

describe.each(await openPostgres())("migrations on $name", (db) => {
  const labels = () => db.column("SELECT unnest(enum_range(NULL::shop.status))::text");
  const rows = () =>
    db.column("SELECT concat_ws(' ', id, status, past) FROM shop.orders ORDER BY id");
  const build = (type, sql, sent, lost) =>
    db.exec(type.create() + sql.replaceAll("@sent", sent).replaceAll("@lost", lost));
  const buildBefore = (sql = ORDERS + ROWS) => build(before, sql, "sent", "lost");
  const state = async () => [await catalogueOf(db), await rows()];

  beforeAll(async () => {
    for (const role of ["polyenum_owner", "polyenum_reader"]) {
      await db.exec(`DO $$ BEGIN CREATE ROLE ${role}; EXCEPTION WHEN duplicate_object THEN END $$`);
    }
  });
  beforeEach(db.reset);

  test.each(Object.entries(carried))("a rebuild carries over %s", async (_title, sql) => {
    // The expected state comes from creating the same schema and rows with the new type from the
    // start.
    await build(after, sql + ROWS, "shipped", "pending");
    const expected = await state();
    await db.reset();
    await buildBefore(sql + ROWS);

    const untouched = await state();
    const { statements, warnings } = await planMigration(db.client, after, hints);
    expect(await state()).toEqual(untouched);
    expect(statements.join("\n")).not.toMatch(/DROP[^;]*CASCADE/);

    expect(await migrate(db.client, after, hints)).toEqual({ statements, warnings });
    expect(await state()).toEqual(expected);
    expect(await rows()).toEqual([
      "1 pending",
      "2 shipped {}",
      "3 pending {shipped,NULL,pending}",
      "4 done {{done},{pending}}",
    ]);
    expect(await migrate(db.client, after, hints)).toEqual({ statements: [] });
  });

  test.each(Object.entries(refused))("a rebuild refuses by name: %s", async (name, sql) => {
    await buildBefore(ORDERS + ROWS + sql);
    const untouched = await state();
    for (const run of [planMigration, migrate]) {
      const error = await run(db.client, after, hints).catch((error) => error);
      expect(error).toBeInstanceOf(MigrationError);
      expect(error.objects).toContainEqual(expect.stringContaining(name));
    }
    expect(await state()).toEqual(untouched);
  });

  test("rows with a removed label need a hint, and are counted", async () => {
    await buildBefore();
    await expect(migrate(db.client, after)).rejects.toMatchObject({
      message: expect.stringContaining('shop.orders.past: 2 rows hold "lost"'),
      rows: [
        { table: "shop.orders", column: "status", label: "sent", count: 1 },
        { table: "shop.orders", column: "status", label: "lost", count: 1 },
        { table: "shop.orders", column: "past", label: "sent", count: 1 },
        { table: "shop.orders", column: "past", label: "lost", count: 2 },
      ],
    });
    expect(await labels()).toEqual(before.labels);
  });

  test("an unused label needs none, unless it is a default", async () => {
    await buildBefore(`${ORDERS} ALTER TABLE shop.orders ALTER status SET DEFAULT 'lost'`);
    await expect(migrate(db.client, after)).rejects.toThrow(
      /default value for column status .* "lost"/,
    );
    await db.exec("ALTER TABLE shop.orders ALTER status DROP DEFAULT");
    await migrate(db.client, after);
    expect(await labels()).toEqual(after.labels);
  });

  test("a plan works pasted into a transaction, and fails there if a stranded row has appeared", async () => {
    await buildBefore(ORDERS);
    const paste = async (statements) => db.exec(`BEGIN;\n${statements.join("\n")}\nCOMMIT;`);
    const { statements } = await planMigration(db.client, after, { rename: hints.rename });
    await db.exec("INSERT INTO shop.orders VALUES (1, 'lost')");
    await expect(paste(statements)).rejects.toThrow("lost");
    await db.exec("ROLLBACK; UPDATE shop.orders SET status = 'sent'");
    await paste(statements);
    expect(await rows()).toEqual(["1 shipped"]);
  });

  test("a missing type is created, with its schema, and can be renamed and dropped", async () => {
    const type = pgEnum(defineEnum({ a: 1, b: 2 }), { name: 'My "type"', schema: "My schema" });
    await migrate(db.client, type);
    await migrate(
      db.client,
      pgEnum(defineEnum({ b: 2 }), { name: type.name, schema: type.schema }),
    );
    expect(await db.column(`SELECT enum_range(NULL::${type.identifier})::text`)).toEqual(["{b}"]);
    await db.exec(
      `${type.rename("other")} ${pgEnum(type.enum, { name: "other", schema: type.schema }).drop()} DROP SCHEMA "My schema"`,
    );
  });

  test("a type without a schema follows the search path", async () => {
    await db.exec(
      "CREATE TYPE status AS ENUM ('a', 'b'); CREATE TABLE t (s status DEFAULT 'b'); INSERT INTO t VALUES ('a')",
    );
    await migrate(db.client, pgEnum(defineEnum(["b"], { name: "status" })), {
      replace: { a: "b" },
    });
    expect(
      await db.column("INSERT INTO t DEFAULT VALUES RETURNING s || ' ' || (SELECT s FROM t)::text"),
    ).toEqual(["b b"]);
    await expect(migrate(db.client, pgEnum(defineEnum(["b"], { name: "t" })))).rejects.toThrow(
      "not an enum",
    );
  });

  test("additions and renames are made in place, even beside what a rebuild would refuse", async () => {
    await buildBefore(ORDERS + ROWS + refused["materialized view shop.summary"]);
    const wider = typeOf(["draft", "new", "pending", "held", "shipped", "lost", "done", "closed"]);
    const { statements } = await migrate(db.client, wider, { rename: { sent: "shipped" } });
    expect(statements.filter((statement) => !/ (ADD|RENAME) VALUE /.test(statement))).toEqual([]);
    expect(await labels()).toEqual(wider.labels);
    expect(await db.column("SELECT status::text FROM shop.summary ORDER BY 1")).toEqual([
      "done",
      "lost",
      "pending",
      "shipped",
    ]);
  });

  test.each([
    ["in place", ["b", "a"]],
    ["by a rebuild", ["a", "b"]],
  ])("a swap is right in an array column, %s", async (_title, order) => {
    await db.exec(
      `${typeOf(["a", "b"]).create()} ${ORDERS} INSERT INTO shop.orders VALUES (1, 'a', '{a,b}')`,
    );
    await migrate(db.client, typeOf(order), { rename: { a: "b", b: "a" } });
    expect([await labels(), await rows()]).toEqual([order, ["1 b {b,a}"]]);
  });

  test.each([
    ["a chain", ["b", "c"], { rename: { a: "b", b: "c" } }, "{b,c}"],
    ["a name used again", ["a", "c", "b"], { rename: { a: "c" } }, "{c,b}"],
    [
      "a rename onto a removed label",
      ["b", "c"],
      { rename: { a: "b" }, replace: { b: "c" } },
      "{b,c}",
    ],
  ])("%s is applied once", async (_title, wanted, options, past) => {
    await db.exec(
      `${typeOf(["a", "b"]).create()} ${ORDERS} INSERT INTO shop.orders VALUES (1, 'a', '{a,b}')`,
    );
    await migrate(db.client, typeOf(wanted), options);
    // This imitates a later release that adds a label, and still passes the old options.
    await migrate(db.client, typeOf([...wanted, "z"]), options);
    expect(await db.column("SELECT past::text FROM shop.orders")).toEqual([past]);
  });

  test.each([
    [{ rename: { sent: "nope" } }, '"nope", which is not one of'],
    [{ replace: { lost: "nope" } }, '"nope", which is not one of'],
    [{ rename: { sent: "done" } }, "use a replace hint"],
    [{ rename: { sent: "held", lost: "held" } }, "renamed to the same one"],
    [{ lockTimeout: "1; DROP" }, "lockTimeout"],
  ])("the options %j are refused", async (options, problem) => {
    await buildBefore();
    await expect(migrate(db.client, after, options)).rejects.toThrow(problem);
  });

  test("the owner needs to be no superuser", async () => {
    await db.exec(
      "GRANT ALL ON SCHEMA shop TO polyenum_owner; BEGIN; SET LOCAL ROLE polyenum_owner",
    );
    await buildBefore(
      `${ORDERS} ${ROWS} CREATE VIEW shop.v AS SELECT status FROM shop.orders; GRANT SELECT ON shop.v TO PUBLIC`,
    );
    await migrate(db.client, after, hints).finally(() => db.exec("COMMIT"));
    expect(await db.column("SELECT status::text FROM shop.v ORDER BY 1")).toEqual([
      "done",
      "pending",
      "pending",
      "shipped",
    ]);
  });

  test("a failure halfway changes nothing", async () => {
    await buildBefore(`${ORDERS} ${ROWS} CREATE UNIQUE INDEX one_each ON shop.orders (status)`);
    const untouched = await state();
    await expect(migrate(db.client, after, hints)).rejects.toThrow("one_each");
    expect(await state()).toEqual(untouched);
  });

  test("inside the caller's transaction, a rebuild makes a new label usable, and commits nothing", async () => {
    await buildBefore();
    const wider = typeOf([...before.labels, "held"]);
    const settings = () =>
      db.column("SELECT current_setting('search_path') || current_setting('lock_timeout')");
    const [usual, untouched] = [await settings(), await state()];
    const use = () => db.exec("INSERT INTO shop.orders VALUES (5, 'held')");

    await db.exec("BEGIN");
    await migrate(db.client, wider);
    await expect(use()).rejects.toThrow("unsafe use");
    await db.exec("ROLLBACK; BEGIN");
    await expect(migrate(db.client, after)).rejects.toThrow(MigrationError);
    await migrate(db.client, wider, { rebuild: true });
    await use();
    expect(await settings()).toEqual(usual);
    await db.exec("ROLLBACK");
    expect(await state()).toEqual(untouched);
  });

  test("two runs at once on one connection take turns", async () => {
    await buildBefore();
    const plans = await Promise.all([
      migrate(db.client, after, hints),
      migrate(db.client, after, hints),
    ]);
    expect(plans.map(({ statements }) => statements.length > 0)).toEqual([true, false]);
  });

  test("between random enums, every row keeps its meaning", async () => {
    const pool = [...awkward, "a", "b", "c", "d", "polyenum_1", "constructor"];
    const some = fc.shuffledSubarray(pool, { minLength: 1 });
    const quote = (text) => `$q$${text}$q$`;
    await fc.assert(
      fc.asyncProperty(
        some,
        some,
        fc.array(fc.nat(), { minLength: pool.length }),
        async (old, wanted, random) => {
          // Some old labels are renamed at random to a new label. Each of the others stays if it is
          // still wanted, and otherwise gets a replacement.
          const fresh = wanted.filter((label) => !old.includes(label));
          const [rename, replace] = [{}, {}];
          const meanings = old.map((label) => {
            const roll = random.pop();
            if (fresh.length > 0 && roll % 3 === 0) rename[label] = fresh.pop();
            else if (!wanted.includes(label)) replace[label] = wanted[roll % wanted.length];
            return [rename, replace].find((hint) => Object.hasOwn(hint, label))?.[label] ?? label;
          });
          await db.reset();
          await db.exec(`${typeOf(old).create()} ${ORDERS}
          INSERT INTO shop.orders SELECT n, s, enum_range(s) FROM unnest(enum_range(NULL::shop.status)) WITH ORDINALITY AS each (s, n);
          CREATE TABLE shop.preset (s shop.status DEFAULT ${quote(old[0])},
            every shop.status[] DEFAULT ${quote((await db.column(`SELECT ARRAY[${old.map(quote)}]::text`))[0])})`);

          await migrate(db.client, typeOf(wanted), { rename, replace });
          expect(await labels()).toEqual(wanted);
          expect(
            await db.column("SELECT json_build_array(status, past) FROM shop.orders ORDER BY id"),
          ).toEqual(meanings.map((label) => [label, meanings]));
          expect(
            await db.column(
              "INSERT INTO shop.preset DEFAULT VALUES RETURNING json_build_array(s, every)",
            ),
          ).toEqual([[meanings[0], meanings]]);
          expect(await migrate(db.client, typeOf(wanted), { rename, replace })).toEqual({
            statements: [],
          });
        },
      ),
      { seed: 20261220, numRuns: 60 },
    );
  });
});
