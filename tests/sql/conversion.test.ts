import { randomUUID } from "node:crypto";
import { defineEnum } from "@polyenum/core";
import {
  checkConstraint,
  convertColumn,
  MigrationError,
  pgEnum,
  planConversion,
} from "@polyenum/sql";
import { beforeEach, describe, expect, test } from "vitest";
import { catalogueOf } from "./catalogue.ts";
import { awkward, openPostgres } from "./databases.ts";

const typeOf = (definition) => pgEnum(defineEnum(definition), { name: "status", schema: "shop" });
const words = typeOf(["new", "sent", "done"]);
const numbers = typeOf({ new: -1, sent: 0, done: 70000 });
const target = { schema: "shop", table: "t", column: "s" };
const checkOf = (type) => checkConstraint(type.enum, { column: "s", dialect: "postgres" });

describe.each(await openPostgres())("converting a column on $name", (db) => {
  const rows = () => db.column("SELECT s::text FROM shop.t ORDER BY id");
  const state = async () => [await catalogueOf(db), await rows()];
  const paste = ({ statements }) => db.exec(statements.join("\n"));
  beforeEach(db.reset);

  async function refusal(type, options = target) {
    const untouched = await state();
    const errors = [];
    for (const run of [planConversion, convertColumn])
      errors.push(await run(db.client, type, options).catch((error) => error));
    expect(errors).toEqual([expect.any(MigrationError), expect.any(MigrationError)]);
    expect(await state()).toEqual(untouched);
    return errors[0];
  }

  // Each function returns the SQL of a schema. It takes the column's type, a CHECK that allows only
  // the members, and `of`, which turns a member's name into the SQL for its stored form.
  const schemas = {
    "a default, a CHECK and plain indexes": (type, check, of) => `
      CREATE TABLE shop.t (id int, s ${type} DEFAULT ${of("new")} ${check}, UNIQUE (id, s));
      CREATE INDEX plain ON shop.t (s DESC) WHERE id > 0; COMMENT ON INDEX shop.plain IS 'kept';
      CREATE VIEW shop.ids AS SELECT id FROM shop.t;`,
    "partitions with defaults of their own": (type, check, of) => `
      CREATE TABLE shop.t (id int, s ${type} DEFAULT ${of("new")} ${check}) PARTITION BY RANGE (id);
      CREATE TABLE shop.rest PARTITION OF shop.t DEFAULT; CREATE INDEX ON shop.t (s);
      ALTER TABLE shop.rest ALTER s SET DEFAULT ${of("sent")};`,
  };
  const sources = [
    ["text", words, (name) => `'${name}'`],
    ["varchar(10)", words, (name) => `'${name}'`],
    ["integer", numbers, numbers.enum.dump],
    ["bigint", numbers, numbers.enum.dump],
  ];
  describe.each(sources)("from %s", (source, type, of) => {
    const insert = (write) =>
      `INSERT INTO shop.t VALUES (1, DEFAULT), (2, ${write("done")}), (3, NULL)`;

    test.each(Object.entries(schemas))("with %s", async (_title, schema) => {
      // The expected state comes from creating the same schema and rows with the enum type from the
      // start.
      const label = (name) => `'${name}'`;
      await db.exec(type.create() + schema("shop.status", "", label) + insert(label));
      const expected = await state();
      await db.reset();
      await db.exec(schema(source, checkOf(type), of) + insert(of));

      const untouched = await state();
      const planned = await planConversion(db.client, type, target);
      expect(await state()).toEqual(untouched);
      expect(await convertColumn(db.client, type, target)).toEqual(planned);
      expect(await state()).toEqual(expected);
      expect(await convertColumn(db.client, type, target)).toEqual({ statements: [] });
    });
  });

  test("a CHECK that is narrower than the enum keeps its verdicts, name and comment", async () => {
    await db.exec(`CREATE TABLE shop.t (id int, s int CONSTRAINT early CHECK (s < 1 AND s IS NOT NULL));
      COMMENT ON CONSTRAINT early ON shop.t IS 'why'`);
    await convertColumn(db.client, numbers, target);
    await db.exec("INSERT INTO shop.t VALUES (1, 'new'), (2, 'sent')");
    for (const value of ["'done'", "NULL"])
      await expect(db.exec(`INSERT INTO shop.t VALUES (3, ${value})`)).rejects.toThrow('"early"');
    expect(
      await db.column("SELECT obj_description(oid) FROM pg_constraint WHERE conname = 'early'"),
    ).toEqual(["why"]);
  });

  test("a small column takes an enum with members that it could not hold", async () => {
    await db.exec(`CREATE TABLE shop.t (id int, s smallint DEFAULT 0::smallint CHECK (s IN (-1, 0)));
      INSERT INTO shop.t VALUES (1, -1)`);
    await convertColumn(db.client, numbers, target);
    await db.exec("INSERT INTO shop.t VALUES (2, DEFAULT), (3, 'done')");
    expect(await rows()).toEqual(["new", "sent", "done"]);
  });

  test("awkward labels and names, found through the search path", async () => {
    const type = pgEnum(defineEnum([...awkward, "$guard$"]), { name: "My type" });
    await db.exec(`${type.create()} CREATE TABLE "My table" ("it's $guard$" text DEFAULT 'it''s')`);
    for (const label of awkward)
      await db.client.query('INSERT INTO "My table" VALUES ($1)', [label]);
    await convertColumn(db.client, type, { table: "My table", column: "it's $guard$" });
    await db.exec('INSERT INTO "My table" DEFAULT VALUES');
    expect(await db.column(`SELECT "it's $guard$"::text FROM "My table"`)).toEqual([
      ...awkward,
      "it's",
    ]);
  });

  test.each([
    ["text", words, "('new'), ('Sent'), (''), ('Sent'), (NULL)", { Sent: 2, "": 1 }],
    ["integer", numbers, "(0), (-7), (-7), (NULL)", { "-7": 2 }],
  ])("stray values in %s stop it, with their counts", async (source, type, values, counts) => {
    await db.exec(
      `CREATE TABLE shop.t (id serial, s ${source}); INSERT INTO shop.t (s) VALUES ${values}`,
    );
    expect((await refusal(type)).rows).toEqual(
      Object.entries(counts).map(([label, count]) => ({
        table: "shop.t",
        column: "s",
        label,
        count,
      })),
    );
  });

  test.each([
    ["view shop.v", "CREATE VIEW shop.v AS SELECT s FROM shop.t"],
    ["index shop.i", "CREATE INDEX i ON shop.t (id) WHERE s < 'sent'"],
    ["index shop.i", "CREATE INDEX i ON shop.t (s text_pattern_ops)"],
    ["constraint two", "ALTER TABLE shop.t ADD CONSTRAINT two CHECK (s <> 'sent' OR id > 0)"],
    [
      "constraint u_s_fkey",
      "ALTER TABLE shop.t ADD UNIQUE (s); CREATE TABLE shop.u (s text REFERENCES shop.t (s))",
    ],
    ["policy p", "CREATE POLICY p ON shop.t USING (s = 'new')"],
    ["column g", "ALTER TABLE shop.t ADD g text GENERATED ALWAYS AS (s) STORED"],
    ["is not a constant", "ALTER TABLE shop.t ALTER s SET DEFAULT lower('NEW')"],
    ['is the stray value "old"', "ALTER TABLE shop.t ALTER s SET DEFAULT 'old'"],
    [
      "partition key",
      "DROP TABLE shop.t; CREATE TABLE shop.t (id int, s text) PARTITION BY LIST (s)",
    ],
    ["is inherited", "CREATE TABLE shop.parent (s text); ALTER TABLE shop.t INHERIT shop.parent"],
    ["is of type text[]", "ALTER TABLE shop.t ALTER s TYPE text[] USING NULL"],
    ["values are strings", "ALTER TABLE shop.t ALTER s TYPE int USING NULL"],
    ["migrate it first", typeOf(["new"]).create()],
  ])("it is refused: %s", async (message, sql) => {
    await db.exec(`CREATE TABLE shop.t (id int, s text); ${sql}`);
    expect((await refusal(words)).message).toContain(message);
  });

  test("a client that is only a query function converts too", async () => {
    await db.exec(
      `CREATE TABLE shop.t (id int, s int DEFAULT -1 CHECK (s < 1)); INSERT INTO shop.t VALUES (1, 0)`,
    );
    const client = { query: (text, values) => db.client.query(text, values) };
    await convertColumn(client, numbers, target);
    await db.exec("INSERT INTO shop.t VALUES (2, DEFAULT)");
    expect(await rows()).toEqual(["sent", "new"]);
  });

  test("an index keeps its constants under any settings", async () => {
    await db.exec(`CREATE TABLE shop.t (id int, s text, at timestamptz, x float8);
      CREATE INDEX i ON shop.t (s) WHERE at > '2020-01-02 00:00+00' AND x > '0.30000000000000004'`);
    const index = () => db.column("SELECT pg_get_indexdef('shop.i'::regclass)");
    const before = await index();
    await db.exec(
      `BEGIN; SET LOCAL DateStyle = SQL; SET LOCAL TimeZone = 'Asia/Kolkata'; SET LOCAL extra_float_digits = 0`,
    );
    await convertColumn(db.client, words, target);
    expect(await db.column("SHOW extra_float_digits").finally(() => db.exec("COMMIT"))).toEqual([
      "0",
    ]);
    expect(await index()).toEqual(before);
  });

  test("a CHECK that calls a function is refused, as its verdicts may change", async () => {
    await db.exec(`CREATE TABLE allowed AS SELECT 'new' AS label;
      CREATE FUNCTION is_allowed(text) RETURNS boolean LANGUAGE sql AS 'SELECT $1 IN (SELECT label FROM allowed)';
      CREATE TABLE shop.t (id int, s text CONSTRAINT k CHECK (is_allowed(s)))`);
    expect((await refusal(words)).objects).toEqual(["constraint k on table shop.t"]);
  });

  const accepts = (value) =>
    db.exec(`INSERT INTO shop.t VALUES (1, ${value})`).then(
      () => true,
      (error) => (error.code === "23514" ? false : Promise.reject(error)),
    );
  async function verdicts(values) {
    const found = [];
    for (const value of values) found.push(await accepts(value));
    await db.exec("DELETE FROM shop.t");
    return found;
  }

  test.each([
    "s IN ('user', 'staff')",
    "s IN ('user', 'admin')",
    "s = 'admin'",
    "s <> 'admin' AND s IS NOT NULL",
    "s <> 'staff'",
    "length(s) > 0",
    "lower(s) ~ '^[us]' OR s LIKE 'x%'",
    "CASE s WHEN 'user' THEN true ELSE coalesce(nullif(s, 'staff'), '') = '' END IS TRUE",
    `greatest(s, 'b') COLLATE "C" IS DISTINCT FROM (ARRAY['b'])[1]`,
  ])("CHECK (%s) keeps its verdicts where the live type has another label", async (condition) => {
    const values = ["'user'", "'staff'", "'admin'", "NULL"];
    await db.exec(`${typeOf(["user", "admin", "staff"]).create()}
      CREATE TABLE shop.t (id int, s varchar(9) CHECK (${condition}))`);
    const before = await verdicts(values);
    await convertColumn(db.client, typeOf(["user", "staff"]), target);
    expect(await verdicts(values)).toEqual(before);
  });

  test.each(["s IN (0, 1)", "s::text = ANY ('{0,1}')"])(
    "CHECK (%s) on integers keeps out a label that has no value",
    async (condition) => {
      await db.exec(`${typeOf(["user", "admin", "staff"]).create()}
        CREATE TABLE shop.t (id int, s int CHECK (${condition}))`);
      await convertColumn(db.client, typeOf({ user: 0, staff: 1 }), target);
      expect(await verdicts(["'user'", "'staff'", "'admin'"])).toEqual([true, true, false]);
    },
  );

  test.each([
    "s <> 'done' OR current_user = 'postgres'",
    "s <> 'done' OR session_user = 'postgres'",
    "s <> 'done' OR current_setting('app.role', true) = 'boss'",
    "s <> 'done' OR now() > '2020-01-01'",
    "s <> 'done' OR current_date > '2020-01-01'",
    "s <> 'done' OR 'today'::text::date > '2020-01-01'",
    "s <> 'done' OR random() < 2",
    "s::shop.word IS NOT NULL",
    "s OPERATOR(shop.==) 'new'",
  ])("CHECK (%s) is refused, as more than the value decides it", async (condition) => {
    await db.exec(`CREATE DOMAIN shop.word AS text;
      CREATE FUNCTION same(text, text) RETURNS boolean IMMUTABLE LANGUAGE sql AS 'SELECT $1 = $2';
      CREATE OPERATOR shop.== (LEFTARG = text, RIGHTARG = text, FUNCTION = same);
      CREATE TABLE shop.t (id int, s text CONSTRAINT k CHECK (${condition}))`);
    expect((await refusal(words)).objects).toEqual(["constraint k on table shop.t"]);
  });

  describe.runIf(db.name === "PGlite")("a CHECK that is NOT ENFORCED", () => {
    const parent = `CREATE TABLE shop.t (id int, s text, CONSTRAINT k CHECK (s = 'new') NOT ENFORCED)
      PARTITION BY RANGE (id);`;

    test("stays so", async () => {
      await db.exec(`${parent} CREATE TABLE shop.rest PARTITION OF shop.t DEFAULT;
        INSERT INTO shop.t VALUES (1, 'sent')`);
      await convertColumn(db.client, words, target);
      expect(await accepts("'done'")).toBe(true);
      expect(await db.column("SELECT conenforced FROM pg_constraint WHERE conname = 'k'")).toEqual([
        false,
        false,
      ]);
    });

    test("is refused where a partition enforces it", async () => {
      await db.exec(`${parent} CREATE TABLE shop.rest (id int, s text, CONSTRAINT k CHECK (s = 'new'));
        ALTER TABLE shop.t ATTACH PARTITION shop.rest DEFAULT`);
      expect((await refusal(words)).objects).toEqual(["constraint k on table shop.rest"]);
    });
  });

  const triggered = `CREATE TABLE shop.t (id int PRIMARY KEY, s text) PARTITION BY RANGE (id);
    CREATE TABLE shop.rest PARTITION OF shop.t DEFAULT;
    CREATE TABLE shop.u (id int REFERENCES shop.t);
    CREATE FUNCTION tidy() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.s := lower(NEW.s); RETURN NEW; END';
    CREATE TRIGGER elsewhere BEFORE INSERT ON shop.u FOR EACH ROW EXECUTE FUNCTION tidy();`;
  const onInsert = "CREATE TRIGGER g BEFORE INSERT ON shop.t FOR EACH ROW EXECUTE FUNCTION tidy()";

  test.each([
    ["shop.t", onInsert],
    ["shop.t", `${onInsert}; ALTER TABLE shop.t DISABLE TRIGGER g`],
    ["shop.t", "CREATE TRIGGER g AFTER UPDATE ON shop.t EXECUTE FUNCTION tidy()"],
    [
      "shop.rest",
      "CREATE CONSTRAINT TRIGGER g AFTER DELETE ON shop.rest FOR EACH ROW EXECUTE FUNCTION tidy()",
    ],
  ])("a trigger on %s gives one warning: %s", async (table, trigger) => {
    await db.exec(triggered + trigger);
    for (const run of [planConversion, convertColumn]) {
      expect((await run(db.client, words, target)).warnings).toEqual([
        `trigger g on table ${table} may use s as text, and does not fire for the conversion`,
      ]);
    }
    expect(await convertColumn(db.client, words, target)).toEqual({ statements: [] });
  });

  test("strict refuses a table with a trigger, and converts it without", async () => {
    await db.exec(`${triggered} ${onInsert}; INSERT INTO shop.t VALUES (1, 'SENT')`);
    const convert = () => convertColumn(db.client, words, { ...target, strict: true });
    const untouched = await state();
    const error = await convert().catch((error) => error);
    expect(error).toBeInstanceOf(MigrationError);
    expect(error.message).toContain("trigger g on table shop.t");
    expect(await state()).toEqual(untouched);

    await db.exec("DROP TRIGGER g ON shop.t");
    await convert();
    expect(await db.column("SELECT pg_typeof(s)::text FROM shop.t")).toEqual(["shop.status"]);
  });

  test("a plan without warnings fails once the table has a trigger", async () => {
    await db.exec(triggered);
    const planned = await planConversion(db.client, words, target);
    expect(planned.warnings).toBeUndefined();
    await db.exec(onInsert);
    await expect(paste(planned)).rejects.toMatchObject({ code: "PE002" });
  });

  test("a missing table or column is named", async () => {
    await db.exec("CREATE TABLE shop.t (id int, s text)");
    expect((await refusal(words, { ...target, table: "u" })).message).toContain(
      'no table "shop"."u"',
    );
    expect((await refusal(words, { ...target, column: "x" })).message).toContain('no column "x"');
  });

  test("published integers are refused", async () => {
    await db.exec("CREATE TABLE shop.t (id int, s int); CREATE PUBLICATION feed FOR TABLE shop.t");
    expect((await refusal(numbers)).message).toContain("publication feed");
  });

  test("rows that row-level security hides are not taken for clean", async () => {
    const role = `polyenum_${randomUUID().slice(0, 8)}`;
    await db.exec(`BEGIN; CREATE ROLE ${role}; GRANT ALL ON SCHEMA shop TO ${role}; SET LOCAL ROLE ${role};
      CREATE TABLE shop.t (id int, s text); ALTER TABLE shop.t ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY`);
    await expect(
      convertColumn(db.client, words, target).finally(() => db.exec("ROLLBACK")),
    ).rejects.toThrow("forces row-level security");
  });

  test("a pasted plan fails on what has changed since, and keeps the caller's settings", async () => {
    await db.exec("CREATE TABLE shop.t (id int, s int DEFAULT 0)");
    const planned = await planConversion(db.client, numbers, target);
    await db.exec("ALTER TABLE shop.t ALTER s SET DEFAULT -1");
    await expect(paste(planned)).rejects.toMatchObject({ code: "PE002" });
    await db.exec("ALTER TABLE shop.t ALTER s SET DEFAULT 0; INSERT INTO shop.t VALUES (1, 9)");
    await expect(paste(planned)).rejects.toThrow("stray value 9");
    await db.exec("UPDATE shop.t SET s = 0; BEGIN; SET LOCAL search_path = shop");
    await paste(planned);
    expect(await db.column("SELECT s::text FROM t").finally(() => db.exec("COMMIT"))).toEqual([
      "sent",
    ]);
  });
});
