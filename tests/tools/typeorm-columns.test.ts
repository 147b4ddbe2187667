// Tests `transformerOf` on TypeORM columns that need special care: those with a default, `char(n)`
// columns and MySQL ENUM columns.
import { defineEnum } from "@polyenum/core";
import { transformerOf } from "@polyenum/sql";
import { DataSource, EntitySchema, In } from "typeorm";
import { describe, expect, onTestFinished, test } from "vitest";
import { openMysql, openServer } from "../sql/databases.ts";

const Level = defineEnum({ low: 0, mid: 1, high: 2 });
const Code = defineEnum({ low: "L", mid: "M", high: "H" });

const [server, mysql] = [await openServer(), await openMysql()];
const onPostgres = server && { type: "postgres", url: server.url };
const onMysql = mysql && { type: "mariadb", url: await urlOf(mysql) };

async function urlOf(connection) {
  const [[{ name }]] = await connection.query("SELECT DATABASE() AS name");
  return new URL(`/${name}`, process.env.POLYENUM_MYSQL_URL).href;
}

/**
 * Creates a table whose column `level` has the given TypeORM options. Returns the table's
 * repository, and a function that reads the column's raw values.
 */
async function tableWith(source, level) {
  const columns = { id: { type: "integer", primary: true }, level };
  const entity = new EntitySchema({ name: "alerts", columns });
  const db = await new DataSource({ ...source, entities: [entity] }).initialize();
  onTestFinished(() => db.destroy());
  await db.synchronize(true);
  const stored = async () =>
    (await db.query("SELECT level FROM alerts ORDER BY id")).map((row) => row.level);
  return { alerts: db.getRepository(entity), stored };
}

describe.each([onPostgres, onMysql].filter(Boolean))("save with a default on $type", (source) => {
  describe.each([false, true])("open: %s", (open) => {
    test.each([
      ["integer", Level, {}],
      [Number, Level, {}],
      ["varchar", Code, {}],
      ["enum", Code, { enum: [...Code.values] }],
    ])("gives names and stores values in a column of %s", async (type, E, options) => {
      const transformer = transformerOf(E, { open });
      const { alerts, stored } = await tableWith(source, {
        type,
        ...options,
        default: E.dump("mid"),
        transformer,
      });
      const saved = await alerts.save([
        alerts.create({ id: 1 }),
        alerts.create({ id: 2, level: "high" }),
      ]);
      expect(saved).toEqual([
        { id: 1, level: "mid" },
        { id: 2, level: "high" },
      ]);
      await alerts.save({ ...saved[0], id: 3 });
      expect(await stored()).toEqual(["mid", "high", "mid"].map((name) => E.dump(name)));
    });
  });

  test("an open column keeps a default that the enum does not know", async () => {
    const transformer = transformerOf(Level, { open: true });
    const { alerts, stored } = await tableWith(source, {
      type: "integer",
      default: 7,
      transformer,
    });
    const saved = await alerts.save(alerts.create({ id: 1 }));
    expect(saved.level).toEqual({ unknown: 7 });
    await alerts.save({ ...saved, id: 2 });
    expect(await stored()).toEqual([7, 7]);
  });
});

describe.skipIf(!onPostgres)("on Postgres", () => {
  test("save gives names for an array's default", async () => {
    const transformer = transformerOf(Level);
    const { alerts, stored } = await tableWith(onPostgres, {
      type: "integer",
      array: true,
      default: [0, 2],
      transformer,
    });
    expect(await alerts.save(alerts.create({ id: 1 }))).toEqual({ id: 1, level: ["low", "high"] });
    expect(await stored()).toEqual([[0, 2]]);
  });

  test.each([
    [["new", "closed"], "new", '"new   "'],
    [{ spaced: "a " }, "spaced", '"a     "'],
    [{ one: 1 }, "one", '"1     "'],
  ])(
    "the padding of a char(n) column is named as the cause for %j",
    async (members, level, text) => {
      const transformer = transformerOf(defineEnum(members));
      const { alerts } = await tableWith(onPostgres, { type: "char", length: 6, transformer });
      await alerts.insert({ id: 1, level });
      await expect(alerts.find()).rejects.toThrow(`${text} is padded with spaces`);
    },
  );
});

describe.skipIf(!onMysql)("a MySQL ENUM column", () => {
  const column = { type: "enum", enum: [...Level.names] };

  test("takes an integer value for a position, as the recipe warns", async () => {
    const { alerts, stored } = await tableWith(onMysql, {
      ...column,
      transformer: transformerOf(Level),
    });
    await alerts.insert({ id: 1, level: "high" });
    expect(await stored()).toEqual(["mid"]);
  });

  test("holds the names with the recipe's transformer", async () => {
    const transformer = transformerOf(defineEnum(Level.names));
    const { alerts, stored } = await tableWith(onMysql, { ...column, transformer });
    await alerts.save(Level.names.map((level, id) => ({ id, level })));
    expect(await stored()).toEqual(Level.names);
    expect(await alerts.findBy({ level: In(["high"]) })).toEqual([{ id: 2, level: "high" }]);
    await expect(alerts.insert({ id: 9, level: 2 })).rejects.toThrow("Invalid value 2");
  });
});
