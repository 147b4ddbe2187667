// Tests that a migration checks everything that a row-level security policy runs, including the
// functions, operators and views that the policy uses indirectly.
import { defineEnum } from "@polyenum/core";
import { MigrationError, migrate, pgEnum } from "@polyenum/sql";
import { beforeEach, describe, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const typeOf = (...labels) => pgEnum(defineEnum(labels), { name: "status" });
const renaming = [typeOf("new", "shipped", "lost"), { rename: { sent: "shipped" } }];
const shorter = typeOf("new", "sent");

const sql = (head, value) =>
  `CREATE FUNCTION ${head} RETURNS bool STABLE LANGUAGE sql AS $f$ SELECT ${value} $f$;`;
const plpgsql = (head, body) =>
  `CREATE FUNCTION ${head} RETURNS bool STABLE LANGUAGE plpgsql AS $f$ DECLARE r bool; BEGIN ${body}; END $f$;`;
const atomic = (head, value) =>
  `CREATE FUNCTION ${head} RETURNS bool STABLE BEGIN ATOMIC SELECT ${value}; END;`;
const policy = (test) => `CREATE POLICY p ON d USING (${test});`;
const OPEN = "s::text <> 'sent' FROM o WHERE id = $1";
// The BEGIN ATOMIC functions use this pattern instead of `OPEN`. If such a function held the whole
// label as text, the rename would be refused even with `strict: false`.
const OPEN_BY_PATTERN = "s::text NOT LIKE 'se%' FROM o WHERE id = $1";
const G = sql("g(int)", OPEN);
const F = policy("f(id)");
const OPERATOR = "CREATE OPERATOR @! (rightarg = int, function = g);";

describe.each(await openPostgres())("on $name", (db) => {
  const visible = async () => {
    await db.exec("SET ROLE pg_read_all_data");
    return db.column("SELECT id FROM d ORDER BY 1").finally(() => db.exec("RESET ROLE"));
  };
  async function expectRefusal(type, options) {
    const error = await migrate(db.client, type, options).catch((error) => error);
    expect(error).toBeInstanceOf(MigrationError);
    expect(error.message).toContain("pass strict: false");
    expect(error.objects).toEqual([expect.stringMatching(/^policy p on table public\.d /)]);
  }

  beforeEach(async () => {
    await db.reset();
    await db.exec(`${typeOf("new", "sent", "lost").create()} CREATE TYPE mail AS ENUM ('sent', 'lost');
      CREATE TABLE o (id int, s status); INSERT INTO o VALUES (1, 'new'), (2, 'sent');
      CREATE TABLE d AS SELECT *, s::text AS note FROM o; ALTER TABLE d ENABLE ROW LEVEL SECURITY`);
  });

  test.each([
    G + policy("g(id)"),
    plpgsql("f(int)", `RETURN (SELECT ${OPEN})`) + F,
    atomic("f(int)", OPEN_BY_PATTERN) + F,
    G + sql("f(int)", "G ($1)") + F,
    G + atomic("h(int)", "g($1)") + plpgsql("f(int)", "RETURN public.h($1)") + F,
    atomic("g(int)", OPEN_BY_PATTERN) + sql("f(int)", "g($1)") + F,
    sql('shop."Is Open"(int)', OPEN) + sql("f(int)", 'shop."Is Open"($1)') + F,
    G + sql("g(int, int)", "g($1)") + sql("f(int)", "g($1, 0)") + F,
    plpgsql("g(int)", `IF $1 < 0 THEN RETURN f(1); END IF; RETURN (SELECT ${OPEN})`) +
      sql("f(int)", "g($1)") +
      F,
    G + OPERATOR + policy("@! id"),
    G + OPERATOR + sql("f(int)", "@! $1") + F,
    `${G} CREATE VIEW v AS SELECT id FROM o WHERE g(id); ${policy("id IN (TABLE v)")}`,
    `CREATE VIEW v AS SELECT id FROM o WHERE s::text LIKE 'n%' OR s::text LIKE 'sh%';
     ${sql("f(int)", "$1 IN (TABLE v)")} ${F}`,
    G + plpgsql("f(int)", "EXECUTE 'SELECT g(' || $1 || ')' INTO r; RETURN r") + F,
    sql("open(o)", "$1.s::text <> 'sent'") + sql("f(int)", "o.open FROM o WHERE id = $1") + F,
    sql("g(text)", "$1 <> 'sent'") + sql("f(int)", "g(concat(s)) FROM o WHERE id = $1") + F,
    sql("f(int)", "upper(concat(s)) <> 'SENT' FROM o WHERE id = $1") + F,
    sql("f(int)", "CAST(s AS varchar) NOT LIKE 'se%' FROM o WHERE id = $1") + F,
    sql("f(int)", "s::text IN ('new', 'shipped') FROM o WHERE id = $1") + F,
    sql("f(int)", "to_jsonb(o)->>'s' NOT LIKE 'se%' FROM o WHERE id = $1") + F,
    sql("f(text)", "NOT EXISTS (SELECT FROM o WHERE id = 2 AND s::text = $1)") + policy("f(note)"),
  ])("a rename is refused, as it would show another row: %s", async (objects) => {
    await db.exec(objects);
    await expectRefusal(...renaming);
    expect(await visible()).toEqual([1]);
    await migrate(db.client, renaming[0], { ...renaming[1], strict: false });
    expect(await visible()).toEqual([1, 2]);
  });

  test.each([
    G + sql("f(int)", "$1 = 1") + F,
    G + sql("f(int)", "$1 = 1 /* g($1) */") + F,
    G + sql("shop.g(int)", "$1 = 1") + sql("f(int)", "shop.g($1)") + F,
    G + sql("g(int, int)", "$1 = $2") + sql("f(int)", "g($1, 1)") + F,
    G + sql("g(text)", "$1 = 'new'") + policy("g(note)"),
    sql("f(text)", "$1 <> 'sent'") + policy("f(note)"),
    sql("f(int)", "s::text = 'new' FROM o WHERE id = $1") + F,
    atomic("f(int)", "s <> 'sent' FROM o WHERE id = $1") + F,
    sql("f(int)", "s IS NOT NULL FROM o WHERE id = $1") + policy("s <> 'sent' AND f(id)"),
  ])("a rename goes through: %s", async (objects) => {
    await db.exec(objects);
    await migrate(db.client, ...renaming);
    expect(await visible()).toEqual([1]);
  });

  const onLabel = (value) => sql("f(status)", value) + policy("f(s)");

  describe.each([{}, { replace: { lost: "new" } }])("removing an unused label with %j", (hints) => {
    test.each([
      onLabel("$1 = 'new'"),
      onLabel("$1::text LIKE 'n%' -- not 'lost'\n"),
      onLabel("$1 = 'new' AND enum_last(NULL::mail) = 'lost'::mail"),
      plpgsql("g(anyenum)", "RETURN $1::text = 'new'") + onLabel("g($1)"),
      policy("s::text LIKE 'n%'"),
    ])("goes through: %s", async (objects) => {
      await db.exec(objects);
      await migrate(db.client, shorter, { ...hints, strict: true });
      expect(await db.column("SELECT enum_range(NULL::status)::text")).toEqual(["{new,sent}"]);
      expect(await visible()).toEqual([1]);
    });

    test.each([
      onLabel("$1 <> 'lost'"),
      onLabel("$1 <> enum_last($1)"),
      sql("g(anyenum)", "cardinality(enum_range($1)) = 3") + onLabel("g($1)"),
      onLabel("count(*) = 5 FROM pg_enum"),
      atomic("f(status)", "$1 <> enum_last($1)") + policy("f(s)"),
      policy("s <> enum_last(NULL::status)"),
      policy("(SELECT count(*) FROM pg_enum) = 5"),
      policy("concat(s) <> 'lost'"),
    ])("is refused: %s", async (objects) => {
      await db.exec(objects);
      await expectRefusal(shorter, hints);
    });
  });

  test("a removal that changes a row is refused", async () => {
    await db.exec(`${onLabel("$1::text LIKE 'n%'")} INSERT INTO d VALUES (3, 'lost')`);
    await expectRefusal(shorter, { replace: { lost: "new" } });
  });
});
