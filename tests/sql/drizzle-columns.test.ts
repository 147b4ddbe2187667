// Tests placeholders in Drizzle's prepared queries, and MySQL's collations and `ENUM` columns.
import { defineEnum, EnumError } from "@polyenum/core";
import { checkConstraint } from "@polyenum/sql";
import { mysqlColumn, mysqlEnumColumn, placeholderFor } from "@polyenum/sql/drizzle";
import { eq, inArray, ne, sql } from "drizzle-orm";
import { mysqlEnum, mysqlTable } from "drizzle-orm/mysql-core";
import { beforeEach, describe, expect, test } from "vitest";
import { awkward } from "./databases.ts";
import { openDatabases } from "./drizzle.ts";

const databases = await openDatabases();

const Level = defineEnum({ low: 0, mid: 1, high: 2 });
const ofValues = (values) => defineEnum(values.map((value, index) => [`name${index}`, value]));
const typeOf = (column) => mysqlTable("t", { column }).column.getSQLType();

async function create(db, columns) {
  const t = db.table("t", columns);
  await db.push({}, { t });
  return t;
}

describe.each(databases)("placeholders on $name", (db) => {
  beforeEach(async () => void (await db.reset()));

  test("placeholderFor maps in conditions, as a bare placeholder does in inserts and updates", async () => {
    const t = await create(db, { x: db.columnOf(defineEnum({ active: "A", gone: "G" })) });
    const insert = db
      .orm()
      .insert(t)
      .values({ x: sql.placeholder("x") });
    for (const x of ["active", "gone", null]) await insert.prepare().execute({ x });

    const keep = placeholderFor(t.x, "keep");
    const remove = db.orm().delete(t).where(ne(t.x, keep)).prepare();
    await expect(async () => remove.execute({ keep: "junk" })).rejects.toThrow(EnumError);
    await remove.execute({ keep: "active" });
    expect(await db.column("SELECT x FROM t")).toEqual(["A", null]);

    await db
      .orm()
      .update(t)
      .set({ x: sql.placeholder("to") })
      .where(inArray(t.x, [keep]))
      .prepare()
      .execute({ keep: "active", to: "gone" });
    expect(await db.column("SELECT x FROM t ORDER BY x IS NULL")).toEqual(["G", null]);
  });
});

const folded = [
  ["a", "a "],
  ["a", "a ", "A", "a  "],
  ["a", "a\u00a0"],
  ["🚚", "📦"],
  ["𠀀", "𠀁"],
  ["m", "M"],
  ["e", "é"],
  ["é", "e\u0301"],
  ["ß", "s"],
  ["ß", "ss"],
  ["æ", "ae"],
  ["ø", "o"],
  ["ł", "l"],
  ["か", "カ"],
  ["1", "١"],
  ["ab", "a\u200bb"],
];

test.each([[["a", "b"]], [["a-b", "a_b", "ab", "a b"]], [["é", "日本", "中国", "🚚", "да"]]])(
  "the column for %j keeps the table's collation",
  (values) => expect(typeOf(mysqlColumn(ofValues(values)))).toBe("varchar(255)"),
);

test("a native column has the type of Drizzle's own", () => {
  expect(typeOf(mysqlEnumColumn(Level))).toBe(typeOf(mysqlEnum(Level.names)));
});

test.each([
  ["a ", "trailing spaces"],
  ["🚚", "emoji"],
])("a native column refuses the label %j", (label, reason) => {
  expect(() => mysqlEnumColumn(ofValues([label]))).toThrow(reason);
});

describe.each(databases.filter(({ dialect }) => dialect === "mysql"))("on $name", async (db) => {
  beforeEach(async () => void (await db.reset()));

  const usual = ["general_ci", "unicode_ci", "unicode_520_ci", "0900_ai_ci"];
  const known = await db.column("SHOW COLLATION");
  const collations = usual.map((name) => `utf8mb4_${name}`).filter((name) => known.includes(name));

  test.each(collations)("text members stay apart in a database of %s", async (collation) => {
    await db.exec(`ALTER DATABASE COLLATE ${collation}`);
    const enums = folded.map(ofValues);
    const t = await create(db, Object.fromEntries(enums.map((E, i) => [`c${i}`, mysqlColumn(E)])));
    for (const [index, E] of enums.entries()) {
      const column = t[`c${index}`];
      await db
        .orm()
        .insert(t)
        .values(E.names.map((name) => ({ [`c${index}`]: name })));
      for (const name of E.names) {
        const found = await db.orm().select({ column }).from(t).where(eq(column, name));
        expect(found, `${E.values}`).toEqual([{ column: name }]);
      }
    }
  });

  test.each(folded)("checkConstraint tells %j from %j", async (member, other) => {
    const check = checkConstraint(ofValues([member]), { column: "c", dialect: "mysql" });
    await db.exec(`CREATE TABLE t (c varchar(9), ${check}) CHARSET utf8mb4`);
    await db.exec(`INSERT INTO t VALUES ('${member}')`);
    await expect(db.exec(`INSERT INTO t VALUES ('${other}')`)).rejects.toThrow(/constraint/i);
  });

  test("an existing ENUM gets labels, never positions", async () => {
    await db.exec("CREATE TABLE t (level ENUM('low','mid','high','top'))");
    const t = mysqlTable("t", { level: mysqlEnumColumn(Level) });
    await db
      .orm()
      .insert(t)
      .values([{ level: "high" }, { level: 1 }, { level: "0" }]);
    expect(await db.column("SELECT level FROM t")).toEqual(["high", "mid", "low"]);
    expect(await db.orm().select().from(t).where(eq(t.level, 2))).toEqual([{ level: "high" }]);
    await expect(async () => db.orm().insert(t).values({ level: 3 })).rejects.toThrow(EnumError);

    await db.exec("UPDATE t SET level = 'top'");
    await expect(db.orm().select().from(t)).rejects.toThrow('"top"');
    const open = mysqlTable("t", { level: mysqlEnumColumn(Level, { open: true }) });
    const [row] = await db.orm().select().from(open);
    expect(row).toEqual({ level: { unknown: "top" } });
    await db.orm().insert(open).values(row);
    expect(await db.column("SELECT level FROM t")).toEqual(Array(4).fill("top"));
  });

  test.each([
    [["3", "1", "2"]],
    [["m", "M", "é", "e"]],
    [[...awkward.filter((label) => !/ $|🚚/u.test(label)), "f(x)", "日本語"]],
  ])("drizzle-kit makes an ENUM of %j, with defaults", async (labels) => {
    const E = ofValues(labels);
    const presets = E.names.map((name) => [name, mysqlEnumColumn(E).default(name)]);
    const t = await create(db, { s: mysqlEnumColumn(E), ...Object.fromEntries(presets) });
    expect(t.s.enumValues).toEqual(E.names);
    await db
      .orm()
      .insert(t)
      .values(E.names.map((s) => ({ s })));
    expect(await db.column("SELECT s FROM t")).toEqual(labels);
    for (const s of E.names)
      expect(await db.orm().select().from(t).where(eq(t.s, s))).toEqual([{ s, ...E.enum }]);
  });
});
