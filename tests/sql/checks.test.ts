// Tests the CHECK constraints that limit a column to an enum's values, and how `migrateCheck`
// updates them.
import { defineEnum } from "@polyenum/core";
import { checkConstraint, MigrationError, migrateCheck } from "@polyenum/sql";
import { checkCondition, mysqlEnumColumn } from "@polyenum/sql/drizzle";
import { mysqlTable } from "drizzle-orm/mysql-core";
import { beforeEach, describe, expect, test } from "vitest";
import { awkward } from "./databases.ts";
import { openDatabases } from "./drizzle.ts";

const databases = await openDatabases();

const ofValues = (values) => defineEnum(values.map((value, index) => [`name${index}`, value]));
const [AB, ABC] = [defineEnum(["a", "b"]), defineEnum(["a", "b", "c"])];
const on = (...dialects) => databases.filter(({ dialect }) => dialects.includes(dialect));
const refused = (db, values) =>
  expect(db.exec(`INSERT INTO t VALUES (${values})`)).rejects.toThrow(/constraint/i);
const NOTHING = { statements: [] };

describe.each(on("postgres", "mysql"))("migrateCheck on $name", (db) => {
  beforeEach(async () => void (await db.reset()));
  const target = { table: "t", column: "c", dialect: db.dialect };
  const sync = (E, options) => migrateCheck(db.client, E, { ...target, ...options });

  test.each([
    ["text", ["a"]],
    ["varchar(99)", ["a"]],
    ["text", [...awkward, "new\nline", "a CHECK (b)", "-1"]],
    ["varchar(99)", awkward],
    ["integer", [-1]],
    ["smallint", [0, 1, -2]],
    ["bigint", [0, -1, 2 ** 53 - 1]],
  ])("a %s column gets a CHECK of %j, once", async (type, values) => {
    const E = ofValues(values);
    await db.exec(`CREATE TABLE t (c ${type})`);
    expect(await sync(E)).not.toEqual(NOTHING);
    const t = db.table("t", { c: db.columnOf(E) });
    await db
      .orm()
      .insert(t)
      .values([...E.names, null].map((c) => ({ c })));
    await refused(db, "'7'");
    expect(await sync(E)).toEqual(NOTHING);
    expect(await sync(ofValues(values.toReversed()))).toEqual(NOTHING);
  });

  test("it follows the enum, and leaves other CHECKs alone", async () => {
    await db.exec(`CREATE TABLE t (c text, d text, ${checkConstraint(AB, target)},
      CHECK (d IN ('x', 'y')), CONSTRAINT rule CHECK (c IN ('a', 'c') OR d = 'x'))`);
    expect(await sync(AB)).toEqual(NOTHING);
    await sync(ABC);
    await db.exec("INSERT INTO t VALUES ('c', 'y')");
    for (const row of ["'b', 'y'", "'a', 'z'", "'A', 'x'"]) await refused(db, row);
    await sync(defineEnum(["b", "c"]));
    await refused(db, "'a', 'x'");
    await expect(sync(AB, { name: "rule" })).rejects.toThrow("rule is not a list");
  });

  describe.each([
    ["text", ["a", "b", "c"]],
    ["varchar(9)", ["a", "b"]],
    ["integer", [-1, 0, 1]],
  ])("on a %s column", (type, values) => {
    const written = values.map((value) => (type === "integer" ? value : `'${value}'`));
    const list = `c IN (${written.slice(0, -1)})`;

    test.each([
      [`c IS NULL OR ${list}`, true],
      [`${list} OR c IS NULL`, true],
      [`c IS NOT NULL AND ${list}`, false],
      [`${list} AND c IS NOT NULL`, false],
    ])("CHECK (%s) is kept in step", async (condition, takesNull) => {
      await db.exec(`CREATE TABLE t (c ${type}, CONSTRAINT mine CHECK (${condition}))`);
      expect(await sync(ofValues(values))).toEqual({
        statements: expect.arrayContaining([expect.stringMatching(/ADD CONSTRAINT .mine/)]),
      });
      await db.exec(`INSERT INTO t VALUES (${written.at(-1)})`);
      await refused(db, "'7'");
      await (takesNull ? db.exec("INSERT INTO t VALUES (NULL)") : refused(db, "NULL"));
      expect(await sync(ofValues(values))).toEqual(NOTHING);
    });
  });

  test.each([
    "d IS NULL OR c IN ('a', 'b')",
    "c IS NULL OR d IN ('a', 'b')",
    "c IS NOT NULL OR c IN ('a', 'b')",
    "c IS NULL AND c IN ('a', 'b')",
    "c IS NULL OR c NOT IN ('a', 'b')",
    "c IS NULL OR c IN ('a', NULL)",
  ])("CHECK (%s) is not taken for a list", async (condition) => {
    await db.exec(`CREATE TABLE t (c text, d text, CONSTRAINT rule CHECK (${condition}))`);
    await expect(sync(ABC, { name: "rule" })).rejects.toThrow("rule is not a list");
  });

  test("two lists need no name until one has to change", async () => {
    await db.exec(`CREATE TABLE t (c integer,
      CONSTRAINT one CHECK (c IS NULL OR c IN (0, 1)), CONSTRAINT two CHECK (c IN (0, 1)))`);
    expect((await sync(ofValues([0, 1]))).statements).toEqual([]);
    await expect(sync(ofValues([0, 1, 2]))).rejects.toMatchObject({ objects: ["one", "two"] });
  });

  test("stray values stop it with their counts, and the old CHECK stays", async () => {
    await db.exec("CREATE TABLE t (c varchar(9))");
    await db.exec("INSERT INTO t VALUES ('a'), ('A'), ('A'), ('A'), ('a '), ('a '), ('b'), (NULL)");
    await sync(ofValues(["a", "A", "a ", "b"]));
    const error = await sync(defineEnum(["a", "c"])).catch((error) => error);
    expect(error).toBeInstanceOf(MigrationError);
    expect(error.rows.map(({ label, count }) => [label, count])).toEqual([
      ["A", 3],
      ["a ", 2],
      ["b", 1],
    ]);
    await db.exec("INSERT INTO t VALUES ('b')");
    await refused(db, "'c'");
  });

  test("of two lists it changes only the one that is named", async () => {
    await db.exec(`CREATE TABLE t (c text,
      CONSTRAINT one CHECK (c IN ('a', 'b')), CONSTRAINT two CHECK (c IN ('a', 'c')))`);
    for (const name of [undefined, "three"])
      await expect(sync(ABC, { name })).rejects.toMatchObject({ objects: ["one", "two"] });
    await sync(ABC, { name: "one" });
    await db.exec("INSERT INTO t VALUES ('c')");
    await refused(db, "'b'");
  });

  test("bad input names its cause", async () => {
    await db.exec("CREATE TABLE t (c integer)");
    await expect(sync(AB)).rejects.toThrow("needs a text column");
    await expect(sync(AB, { column: "x" })).rejects.toThrow("no column t.x");
    await expect(sync(AB, { table: "absent" })).rejects.toThrow(MigrationError);
    await expect(sync(AB, { dialect: "sqlite" })).rejects.toThrow("copying the table");
  });
});

describe.each(on("postgres"))("migrateCheck on $name alone", (db) => {
  beforeEach(async () => void (await db.reset()));
  const target = { schema: "shop", table: "T t", column: 'c"', dialect: "postgres" };

  test("it keeps the name and comment, validates, and reaches partitions", async () => {
    await db.exec(`CREATE TABLE shop."T t" ("c""" text, n int) PARTITION BY LIST (n);
      CREATE TABLE t PARTITION OF shop."T t" DEFAULT;
      ALTER TABLE shop."T t" ADD CONSTRAINT mine ${checkConstraint(AB, target)} NOT VALID;
      COMMENT ON CONSTRAINT mine ON shop."T t" IS 'why'`);
    await migrateCheck(db.client, AB, target);
    expect(
      await db.column(`SELECT concat_ws(' ', conname, convalidated, obj_description(oid))
        FROM pg_constraint WHERE conrelid = 'shop."T t"'::regclass`),
    ).toEqual(["mine t why"]);
    await refused(db, "'c', 1");
  });

  test.each(["charset", "varying", "text", "é", "in"])(
    "it knows a column named %s",
    async (column) => {
      await db.exec(`CREATE TABLE t ("${column}" varchar CHECK ("${column}" IN ('a', 'b')))`);
      const options = { table: "t", column, dialect: "postgres" };
      expect(await migrateCheck(db.client, AB, options)).toEqual(NOTHING);
    },
  );

  test("every run warns of another CHECK on the column", async () => {
    await db.exec("CREATE TABLE t (c text CONSTRAINT early CHECK (c < 'c'))");
    const run = () =>
      migrateCheck(db.client, ABC, { table: "t", column: "c", dialect: "postgres" });
    const warnings = ["constraint early also limits c, and was left as it is"];
    expect(await run()).toMatchObject({ warnings });
    expect(await run()).toEqual({ statements: [], warnings });
  });

  test("it joins the caller's transaction", async () => {
    await db.exec(`CREATE TABLE t (c text CHECK (c IN ('a', 'b')))`);
    await db.exec("BEGIN");
    await migrateCheck(db.client, ABC, { table: "t", column: "c", dialect: "postgres" });
    await db.exec("INSERT INTO t VALUES ('c'); ROLLBACK");
    await refused(db, "'c'");
  });

  test.runIf(db.pool)("runs at once through a wrapped pool leave one CHECK", async () => {
    await db.exec("CREATE TABLE t (c text)");
    const pool = db.pool();
    const run = () =>
      migrateCheck({ query: (text, values) => pool.query(text, values) }, AB, {
        table: "t",
        column: "c",
        dialect: "postgres",
      });
    await Promise.all([run(), run(), run()]);
    expect(
      await db.column("SELECT conname FROM pg_constraint WHERE conrelid = 't'::regclass"),
    ).toEqual(["t_c_check"]);
  });
});

describe.each(on("mysql"))("migrateCheck on $name alone", async (db) => {
  beforeEach(async () => void (await db.reset()));
  const sync = (E) => migrateCheck(db.client, E, { table: "t", column: "c", dialect: "mysql" });
  const [version] = await db.column("SELECT version()");

  test("a list that goes by the collation is replaced", async () => {
    await db.exec("CREATE TABLE t (c text, CHECK (c IN ('a', 'b')))");
    await sync(AB);
    await refused(db, "'A'");
  });

  test("it never commits the caller's transaction", async () => {
    await db.exec("CREATE TABLE t (c text)");
    await db.exec("BEGIN");
    await db.exec("INSERT INTO t VALUES ('a')");
    await expect(sync(AB)).rejects.toThrow("open transaction");
    await db.exec("ROLLBACK");
    expect(await db.column("SELECT c FROM t")).toEqual([]);
  });

  test.runIf(version.includes("MariaDB"))("a CHECK inside the column is refused", async () => {
    await db.exec(
      `CREATE TABLE t (c text ${checkConstraint(AB, { column: "c", dialect: "mysql" })})`,
    );
    expect(await sync(AB)).toEqual(NOTHING);
    await expect(sync(ABC)).rejects.toThrow("MODIFY");
    await db.exec("ALTER TABLE t MODIFY c text");
    await sync(ABC);
    await db.exec("INSERT INTO t VALUES ('c')");
  });
});

describe.each(databases)("checkCondition on $name", (db) => {
  beforeEach(async () => void (await db.reset()));
  const schemaOf = (E) => ({
    t: db.table("t", { key: db.columnOf(E, { name: "c" }) }, (t) => [
      db.check("t_c", checkCondition(E, t.key)),
    ]),
  });

  test.each([
    [["a", "it's"], "🚚", "'A'"],
    [[0, -1], 2, "3"],
  ])("drizzle-kit takes the CHECK from %j to one more", async (values, added, stray) => {
    const [Before, After] = [ofValues(values), ofValues([...values, added])];
    const [before, after] = [schemaOf(Before), schemaOf(After)];
    await db.push({}, before);
    await db.orm().insert(before.t).values({ key: "name1" });
    await refused(db, `'${added}'`);
    await db.push(before, after);
    await db.orm().insert(after.t).values({ key: "name2" });
    await refused(db, stray);
    expect(await db.column("SELECT c FROM t")).toEqual([values[1], added]);
    if (db.dialect === "sqlite") return;
    const target = { table: "t", column: "c", dialect: db.dialect };
    expect(await migrateCheck(db.client, After, target)).toEqual(NOTHING);
  });
});

test("checkCondition refuses a MySQL ENUM, whose positions it would compare", () => {
  const Level = defineEnum({ low: 0 });
  const { c } = mysqlTable("t", { c: mysqlEnumColumn(Level) });
  expect(() => checkCondition(Level, c)).toThrow("does not fit");
});

describe.each(on("sqlite"))("on $name", (db) => {
  const copyTable = (E) =>
    db.exec(`BEGIN;
      CREATE TABLE new_t (c text ${checkConstraint(E, { column: "c", dialect: "sqlite" })});
      INSERT INTO new_t SELECT * FROM t;
      DROP TABLE t;
      ALTER TABLE new_t RENAME TO t;
      COMMIT`);

  test("a copy of the table changes its CHECK, unless a row is stray", async () => {
    await db.reset();
    await db.exec("CREATE TABLE t (c text CHECK (c IN ('a', 'b'))); INSERT INTO t VALUES ('a')");
    await copyTable(ABC);
    await db.exec("INSERT INTO t VALUES ('c')");
    await expect(copyTable(AB)).rejects.toThrow("CHECK constraint failed");
    await db.exec("ROLLBACK");
    expect(await db.column("SELECT c FROM t")).toEqual(["a", "c"]);
    await refused(db, "'d'");
  });
});
