// Tests which changes a migration's plan refuses, what it leaves alone, and what it warns about.
import { randomUUID } from "node:crypto";
import { defineEnum } from "@polyenum/core";
import { MigrationError, migrate, pgEnum, planMigration } from "@polyenum/sql";
import { beforeEach, describe, expect, test } from "vitest";
import { catalogueOf } from "./catalogue.ts";
import { awkward, openPostgres } from "./databases.ts";

const typeOf = (labels) => pgEnum(defineEnum(labels), { name: "status", schema: "shop" });

test("a MigrationError has a cause only when it is given one", () => {
  const cause = new Error("first");
  expect(new MigrationError("second", { cause }).cause).toBe(cause);
  expect(new MigrationError("second")).not.toHaveProperty("cause");
});

describe.each(await openPostgres())("planning on $name", (db) => {
  const labels = () => db.column("SELECT unnest(enum_range(NULL::shop.status))::text");
  const rows = () => db.column("SELECT s::text FROM shop.t ORDER BY id");
  const state = async () => [await catalogueOf(db), await rows()];
  const paste = ({ statements }) => db.exec(statements.join("\n"));
  /**
   * Creates the type with the labels `live` and a table with one row for each, and then runs `sql`.
   */
  const build = (live, sql = "") =>
    db.exec(`${typeOf(live).create()} CREATE TABLE shop.t (id serial PRIMARY KEY, s shop.status, n int DEFAULT 0);
      INSERT INTO shop.t (s) SELECT unnest(enum_range(NULL::shop.status)); ${sql}`);
  beforeEach(db.reset);

  async function refusal(wanted, options) {
    const untouched = await state();
    const errors = [];
    for (const run of [planMigration, migrate])
      errors.push(await run(db.client, typeOf(wanted), options).catch((error) => error));
    expect(errors).toEqual([expect.any(MigrationError), expect.any(MigrationError)]);
    expect(await state()).toEqual(untouched);
    return errors[0];
  }

  describe("old hints", () => {
    test.each([
      [["user"], ["user", "member"], { rename: { user: "member", member: "user" } }],
      [["b"], ["b", "c"], { rename: { a: "b", b: "c" } }],
      [["a", "b"], ["a", "b", "c"], { rename: { a: "b", b: "c", c: "a" } }],
      [["b"], ["c", "d"], { rename: { a: "b", b: "c" }, replace: { b: "d" } }],
    ])("from %j to %j, %j is ambiguous", async (live, wanted, options) => {
      await build(live);
      expect((await refusal(wanted, options)).message).toContain("ambiguous");
    });

    test("an applied hint does not stop the only way forward", async () => {
      await build(["b"]);
      await migrate(db.client, typeOf(["c"]), { rename: { a: "b", b: "c" } });
      expect(await rows()).toEqual(["c"]);
    });
  });

  describe("remove: false", () => {
    const remove = false;

    test("an old server undoes no addition and no reorder", async () => {
      await build(["c", "b", "a"]);
      const options = { remove, replace: { c: "a" } };
      expect(await migrate(db.client, typeOf(["a", "b"]), options)).toEqual({ statements: [] });
    });

    test.each([false, true])("labels are added and renamed, with rebuild: %s", async (rebuild) => {
      await build(["a", "extra", "b"]);
      const run = () =>
        migrate(db.client, typeOf(["first", "a", "c", "d"]), {
          remove,
          rebuild,
          rename: { b: "c" },
        });
      await run();
      expect(await labels()).toEqual(["first", "a", "extra", "c", "d"]);
      expect(await rows()).toEqual(["a", "extra", "c"]);
      expect(await run()).toEqual({ statements: [] });
    });

    test("old and new servers take turns across a rename", async () => {
      await build(["sent"]);
      const runNew = () =>
        migrate(db.client, typeOf(["shipped"]), { remove, rename: { sent: "shipped" } });
      await runNew();
      await migrate(db.client, typeOf(["sent"]), { remove });
      expect(await runNew()).toEqual({ statements: [] });
      expect(await rows()).toEqual(["shipped"]);
    });

    test("a rename that needs a label dropped is refused", async () => {
      await build(["a", "b"]);
      const options = { remove, rename: { a: "b" }, replace: { b: "c" } };
      expect((await refusal(["b", "c"], options)).message).toContain("remove is false");
    });
  });

  describe("a replace hint", () => {
    const replace = { c: "a" };
    const check = (condition) => `ALTER TABLE shop.t ADD CONSTRAINT k CHECK (${condition})`;

    test.each([
      ["unique index shop.u would refuse 2 rows", "CREATE UNIQUE INDEX u ON shop.t (s)"],
      ["unique index shop.u", "ALTER TABLE shop.t ADD CONSTRAINT u UNIQUE (n, s)"],
      ["unique index shop.u", "CREATE UNIQUE INDEX u ON shop.t (n) WHERE s = 'a'"],
      ["unique index shop.u", "CREATE UNIQUE INDEX u ON shop.t ((ARRAY[s]))"],
      [
        "unique index shop.u",
        "UPDATE shop.t SET n = NULL; CREATE UNIQUE INDEX u ON shop.t (n, s) NULLS NOT DISTINCT",
      ],
      [
        "unique index shop.u",
        "ALTER TABLE shop.t ADD l shop.status[]; UPDATE shop.t SET l = ARRAY[s]; CREATE UNIQUE INDEX u ON shop.t (l)",
      ],
      ["constraint k on table shop.t would refuse 1 row", check("s <> 'a' OR id = 1")],
      ["constraint k", `${check("s::text <> 'a' OR id = 1")} NOT VALID`],
    ])("that breaks a rule is refused by the plan: %s, %s", async (name, sql) => {
      await build(["a", "b", "c"], sql);
      expect((await refusal(["a", "b"], { replace })).objects).toEqual([
        expect.stringContaining(name),
      ]);
    });

    test("is tried on a CHECK whose function relies on the search path", async () => {
      await build(
        ["a", "new", "c"],
        `CREATE TABLE allowed AS SELECT 'new' AS label;
      CREATE FUNCTION is_allowed(text) RETURNS boolean LANGUAGE sql AS 'SELECT $1 IN (SELECT label FROM allowed)';
        ${check("is_allowed(s::text) OR s <> 'a' OR id = 1")}`,
      );
      expect((await refusal(["a", "new"], { replace })).objects).toEqual([
        "constraint k on table shop.t would refuse 1 row",
      ]);
    });

    test("two labels that become one new label collide", async () => {
      await build(["a", "b", "c"], "CREATE UNIQUE INDEX u ON shop.t (s)");
      const error = await refusal(["a", "z"], { replace: { b: "z", c: "z" } });
      expect(error.objects).toEqual(["unique index shop.u would refuse 2 rows"]);
    });

    test.each([
      ["UPDATE shop.t SET n = NULL; CREATE UNIQUE INDEX u ON shop.t (n, s)", "a"],
      ["CREATE UNIQUE INDEX u ON shop.t (s) WHERE id > 1", "a"],
      ["CREATE UNIQUE INDEX u ON shop.t (s)", "z"],
      [`${check("s = 'b'")} NOT VALID`, "a"],
    ])("that breaks nothing passes: %s", async (sql, to) => {
      await build(["a", "b", "c"], sql);
      await migrate(db.client, typeOf(["a", "b", "z"]), { replace: { c: to } });
      expect(await rows()).toEqual(["a", "b", to]);
    });

    test.each([
      ["FOR TABLE shop.t", ""],
      ["FOR ALL TABLES", ""],
      [
        "FOR TABLE shop.part",
        `CREATE TABLE shop.whole (s shop.status, id int) PARTITION BY RANGE (id);
         CREATE TABLE shop.part PARTITION OF shop.whole DEFAULT; INSERT INTO shop.whole VALUES ('c');`,
      ],
    ])("is refused under a publication %s", async (scope, sql) => {
      await build(["a", "b", "c"], `${sql} CREATE PUBLICATION feed ${scope}`);
      const error = await refusal(["a", "b"], { replace }).finally(() =>
        db.exec("DROP PUBLICATION feed"),
      );
      expect(error.objects).toEqual([expect.stringContaining("is in publication feed")]);
      expect(error.rows).toMatchObject([{ label: "c", count: 1 }]);
    });

    test("passes under a publication only while no row needs it", async () => {
      await build(["a", "b", "c"], "CREATE PUBLICATION feed FOR TABLE shop.t");
      const update = () => db.exec("UPDATE shop.t SET s = 'a' WHERE s = 'c'");
      await update();
      const planned = await planMigration(db.client, typeOf(["a", "b"]), { replace });
      await db.exec("INSERT INTO shop.t (s) VALUES ('c')");
      await expect(paste(planned)).rejects.toMatchObject({ code: "PE001" });
      await update();
      await paste(planned);
      await db.exec("DROP PUBLICATION feed");
      expect([await labels(), await rows()]).toEqual([
        ["a", "b"],
        ["a", "b", "a", "a"],
      ]);
    });
  });

  describe("rights", () => {
    const role = `polyenum_${randomUUID().slice(0, 8)}`;
    const OWN_TYPE = `ALTER TYPE shop.status OWNER TO ${role};`;
    const OWN_TABLE = `ALTER TABLE shop.t OWNER TO ${role};`;
    const FORCED = `${OWN_TYPE} ${OWN_TABLE} ALTER TABLE shop.t ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;`;
    async function asRole(sql, work) {
      await build(["a", "b"]);
      await db.exec(
        `BEGIN; CREATE ROLE ${role}; GRANT ALL ON SCHEMA shop TO ${role}; ${sql} SET LOCAL ROLE ${role}`,
      );
      return work().finally(() => db.exec("ROLLBACK"));
    }

    test.each([
      ["type shop.status is owned by", OWN_TABLE],
      ["table shop.t is owned by", OWN_TYPE],
      ["table shop.t forces row-level security", FORCED],
      [
        "type shop.status belongs to extension plpgsql",
        `ALTER EXTENSION plpgsql ADD TYPE shop.status; ${OWN_TYPE} ${OWN_TABLE}`,
      ],
    ])("the plan refuses: %s", async (object, sql) => {
      await expect(
        asRole(sql, () => planMigration(db.client, typeOf(["a"]))),
      ).rejects.toMatchObject({
        name: "MigrationError",
        objects: [expect.stringContaining(object)],
      });
    });

    test("forced row-level security does not stop a rebuild that counts no rows", async () => {
      const found = await asRole(FORCED, async () => {
        await migrate(db.client, typeOf(["a"]), { replace: { b: "a" } });
        await db.exec("RESET ROLE");
        return rows();
      });
      expect(found).toEqual(["a", "a"]);
    });
  });

  test("a pasted rebuild fails if the labels have changed since", async () => {
    await build(["a", "b", "$guard$"]);
    const planned = await planMigration(db.client, typeOf(["a", "$guard$"]), {
      replace: { b: "a" },
    });
    await db.exec("ALTER TYPE shop.status ADD VALUE 'newer'");
    await expect(paste(planned)).rejects.toMatchObject({ code: "PE002" });
  });

  describe("warnings", () => {
    const define = (name, body) =>
      `CREATE FUNCTION shop.${name}() RETURNS void LANGUAGE plpgsql AS $f$ BEGIN ${body}; END $f$;`;

    test("list the bodies that mention a renamed or removed label", async () => {
      await build(
        ["a", "sent", "lost"],
        define("plain", "PERFORM FROM shop.t WHERE s = 'sent'") +
          define("listed", "PERFORM FROM shop.t WHERE s = ANY ('{a, lost}')") +
          define("dynamic", "EXECUTE 'UPDATE shop.t SET s = ''lost'''") +
          define("quiet", "PERFORM 'a', 'unsent', sent, lost FROM elsewhere"),
      );
      const run = () =>
        migrate(db.client, typeOf(["a", "shipped"]), {
          rename: { sent: "shipped" },
          replace: { lost: "a" },
        });
      expect((await run()).warnings).toEqual([
        'function shop.dynamic() mentions "lost", which is removed',
        'function shop.listed() mentions "lost", which is removed',
        'function shop.plain() mentions "sent", which is renamed to "shipped"',
      ]);
      expect(await run()).toStrictEqual({ statements: [] });
    });

    test.each(awkward)("find %j, renamed in place", async (label) => {
      await build([label], define("f", `PERFORM '${label.replaceAll("'", "''")}'`));
      const { warnings } = await planMigration(db.client, typeOf(["z"]), {
        rename: { [label]: "z" },
      });
      expect(warnings).toHaveLength(1);
    });
  });
});
