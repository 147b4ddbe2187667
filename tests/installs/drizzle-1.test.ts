// Tests the column types and drizzle-kit's output in a project that has installed Drizzle 1.0.
// tests/sql/drizzle-versions.test.ts tests the queries of that version.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { beforeAll, expect, test } from "vitest";
import { manifestOf, read, root, run } from "./support/commands.ts";
import { compile } from "./support/compile.ts";
import { locked, project, ROOT_TARBALL, tarball, write } from "./support/projects.ts";

const { version } = manifestOf(root, "node_modules/drizzle-orm-1");
let folder = "";

beforeAll(() => {
  const ours = [ROOT_TARBALL, tarball("core"), tarball("sql")];
  const drizzle = [`drizzle-orm@${version}`, `drizzle-kit@${version}`];
  folder = project("drizzle 1", ...ours, ...drizzle, locked("zod"), locked("typescript"));
});

test.each(["@polyenum/sql", "polyenum/sql"])("the columns of %s are typed as names", (entry) => {
  const source = `
    import { defineEnum, type UnknownMember } from "${entry.startsWith("@") ? "@polyenum/core" : "polyenum"}";
    import { migrate, pgEnum } from "${entry}";
    import * as columns from "${entry}/drizzle";
    import { eq, inArray } from "drizzle-orm";
    import { mysqlTable } from "drizzle-orm/mysql-core";
    import { check, pgTable } from "drizzle-orm/pg-core";
    import type { PgliteDatabase } from "drizzle-orm/pglite";
    import { sqliteTable } from "drizzle-orm/sqlite-core";
    import { createSelectSchema } from "drizzle-orm/zod";

    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    type Name = "low" | "high";
    const Level = defineEnum({ low: 0, high: 1 }, { name: "level" });
    const level = columns.pgEnumType(pgEnum(Level));
    export const p = pgTable("p", {
      a: columns.pgColumn(Level).notNull().default("low"),
      b: level().array().notNull().default(["low"]),
      c: level({ open: true }),
    }, (t) => [check("a", columns.checkCondition(Level, t.a))]);
    export const s = sqliteTable("s", { a: columns.sqliteColumn(Level).notNull() });
    export const m = mysqlTable("m", { a: columns.mysqlColumn(Level).notNull(), b: columns.mysqlEnumColumn(Level) });
    const [pRow, sRow, mRow] = [createSelectSchema(p).parse({}), createSelectSchema(s).parse({}), createSelectSchema(m).parse({})];

    export const checks: true[] = [] as (
      | Same<typeof p.$inferSelect, { a: Name; b: Name[]; c: Name | UnknownMember | null }>
      | Same<typeof s.$inferSelect, { a: Name }>
      | Same<typeof m.$inferSelect, { a: Name; b: Name | null }>
      | Same<[typeof pRow.a, typeof pRow.b, typeof sRow.a, typeof mRow.a], [Name, Name[], Name, Name]>
    )[];
    export const deploy = (db: PgliteDatabase) => migrate(db, pgEnum(Level));
    inArray(p.a, [columns.placeholderFor(p.a, "a")]);
    // @ts-expect-error
    eq(p.a, "junk");
    // @ts-expect-error
    columns.pgColumn(Level).default("junk");`;
  expect(
    compile(folder, { "types.ts": source }, { skipLibCheck: true, declaration: true }),
  ).toEqual([]);
});

function generate(dialect, schema) {
  write(folder, {
    [`${dialect}.ts`]: `
      import { defineEnum } from "@polyenum/core";
      import { pgEnum } from "@polyenum/sql";
      import * as columns from "@polyenum/sql/drizzle";
      const Level = defineEnum({ low: 0, high: 1 });
      const Code = defineEnum({ low: "L", high: "H" });
      ${schema}`,
  });
  const args = ["generate", `--dialect=${dialect}`, `--schema=${dialect}.ts`, `--out=${dialect}`];
  run(folder, join(folder, "node_modules/.bin/drizzle-kit"), args);
  const [step] = readdirSync(join(folder, dialect));
  return read(folder, dialect, step, "migration.sql");
}

test("drizzle-kit writes stored values and labels for Postgres", async () => {
  const client = new PGlite();
  await client.exec(
    generate(
      "postgresql",
      `import { check, pgSchema, pgTable } from "drizzle-orm/pg-core";
       export const shop = pgSchema("shop");
       export const code = columns.pgEnumType(pgEnum(Code, { name: "code", schema: "shop" }));
       export const t = pgTable("t", {
         a: columns.pgColumn(Level).default("high"),
         b: columns.pgColumn(Level).array().default(["high"]),
         c: code().default("high"),
         d: code().array().default(["low", "high"]),
       }, (t) => [check("a", columns.checkCondition(Level, t.a))]);`,
    ),
  );
  const { rows } = await client.query(
    "INSERT INTO t DEFAULT VALUES RETURNING t::text, pg_typeof(d)::text AS type",
  );
  expect(rows).toEqual([{ t: '(1,{1},H,"{L,H}")', type: "shop.code[]" }]);
  await expect(client.exec("INSERT INTO t (a) VALUES (7)")).rejects.toThrow("check constraint");
  await client.close();
});

test("drizzle-kit writes stored values and labels for SQLite and MySQL", () => {
  const forSqlite = `import { sqliteTable } from "drizzle-orm/sqlite-core";
    export const t = sqliteTable("t", { a: columns.sqliteColumn(Level).default("high"), b: columns.sqliteColumn(Code).default("high") });`;
  expect(generate("sqlite", forSqlite)).toMatch(
    /`a` integer DEFAULT \(?1\)?,\s+`b` text DEFAULT \(?'H'/,
  );
  const forMysql = `import { mysqlTable } from "drizzle-orm/mysql-core";
    export const t = mysqlTable("t", { a: columns.mysqlColumn(Level).default("high"), b: columns.mysqlEnumColumn(Code).default("high") });`;
  expect(generate("mysql", forMysql)).toMatch(
    /`a` int DEFAULT \(?1\)?,\s+`b` enum\('L','H'\) DEFAULT \(?'H'/,
  );
});
