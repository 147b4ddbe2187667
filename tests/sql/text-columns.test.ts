// Runs the manual's recipes for a Drizzle text column on each database.
import { createRequire, stripTypeScriptTypes } from "node:module";
import { defineEnum } from "@polyenum/core";
import { sql } from "drizzle-orm";
import { text as mysqlText } from "drizzle-orm/mysql-core";
import { text as pgText } from "drizzle-orm/pg-core";
import { text as sqliteText } from "drizzle-orm/sqlite-core";
import { beforeEach, describe, expect, test } from "vitest";
import { sectionOf } from "../docs/snippets.ts";
import { awkward } from "./databases.ts";
import { openDatabases } from "./drizzle.ts";

const recipe = sectionOf("sql.md", "Sorting a text column in declared order");
const [source] = /^function positionIn.*?^}/ms.exec(recipe);
const positionIn = new Function("sql", `${stripTypeScriptTypes(source)}; return positionIn`)(sql);

const kit = createRequire(import.meta.url)("drizzle-kit/api");
async function migrationBetween(dialect, from, to) {
  const [snapshot, generate] =
    dialect === "postgres"
      ? [kit.generateDrizzleJson, kit.generateMigration]
      : [kit.generateSQLiteDrizzleJson, kit.generateSQLiteMigration];
  return generate(await snapshot({ from }), await snapshot({ to }));
}

const texts = { postgres: pgText, sqlite: sqliteText, mysql: mysqlText };
// The enum has more than ten members, so that the test fails if their positions are sorted as text,
// which puts 10 before 2.
const names = ["low", "mid", "high", ...awkward];
const Priority = defineEnum(names);

describe.each(await openDatabases())("$name", (db) => {
  const text = texts[db.dialect];
  beforeEach(() => db.reset());

  test.each([
    ["text({ enum })", Priority, () => text({ enum: Priority.names })],
    ["our column", Priority, (E) => db.columnOf(E, { open: true })],
    [
      "our column, where names are not values",
      defineEnum(names.map((value, index) => [`member_${index}`, value])),
      (E) => db.columnOf(E, { open: true }),
    ],
  ])("positionIn sorts %s in declared order", async (_, E, column) => {
    const t = db.table("t", { priority: column(E) });
    const raw = db.table("t", { priority: text() });
    await db.push({}, { t });
    const orm = db.orm();
    const stored = [null, "gone", ...names.toReversed()];
    await orm.insert(raw).values(stored.map((priority) => ({ priority })));

    const query = orm.select().from(t).orderBy(positionIn(E, t.priority));
    const sorted = (await query).map(({ priority }) => priority);
    expect(sorted.slice(0, -2)).toEqual(E.names);
    expect(sorted).toHaveLength(stored.length);
    expect(query.toSQL().params).toEqual(names);
    expect(query.toSQL().sql).not.toMatch("'");
  });

  test.skipIf(db.dialect === "mysql")(
    "text({ enum }) is replaced without a migration",
    async () => {
      const tableOf = (column) => db.table("t", { priority: column.notNull().default("low") });
      const before = tableOf(text({ enum: names }));
      const typed = tableOf(text({ enum: Priority.names }));
      const checked = tableOf(db.columnOf(Priority));
      await db.push({}, { t: before });
      const orm = db.orm();
      await orm.insert(before).values(names.map((priority) => ({ priority })));

      for (const t of [typed, checked]) {
        expect(await migrationBetween(db.dialect, before, t)).toEqual([]);
        expect(await orm.select().from(t)).toEqual(await orm.select().from(before));
      }

      const junk = { priority: "gone" };
      await expect(async () => orm.insert(checked).values(junk)).rejects.toThrow("gone");
      await orm.insert(typed).values(junk);
      await expect(orm.select().from(checked)).rejects.toThrow("gone");
    },
  );
});
