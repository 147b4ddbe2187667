// Tests `convertColumn` with policies and other objects that read the column through its whole row,
// as `to_jsonb(t)` does. Postgres does not record that such an object depends on the column.
import { defineEnum } from "@polyenum/core";
import { convertColumn, pgEnum, planConversion } from "@polyenum/sql";
import { beforeEach, describe, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const type = pgEnum(defineEnum({ hidden: 0, shown: 1 }), { name: "status", schema: "shop" });
const target = { schema: "shop", table: "t", column: "s" };
const TEST = "to_jsonb(t)->>'s' <> '0'";
const policy = (condition, table = "t") => `CREATE POLICY p ON shop.${table} USING (${condition});`;
const quoted = (head, body) =>
  `CREATE FUNCTION shop.${head} RETURNS bool IMMUTABLE LANGUAGE sql AS $$ SELECT ${body} $$;`;
const parsed = (head, body) => `CREATE FUNCTION shop.${head} RETURNS bool RETURN ${body};`;

describe.each(await openPostgres())("whole rows on $name", (db) => {
  const create = (column, sql) =>
    db.exec(`CREATE TABLE shop.t (id int, s ${column}); CREATE TABLE shop.child () INHERITS (shop.t);
      CREATE TABLE shop.u (n int); ${sql}`);
  beforeEach(db.reset);

  test.each([
    ["as JSON", "int", policy(TEST)],
    ["as text", "int", policy("t::text NOT LIKE '%,0)'")],
    ["in WITH CHECK", "int", `CREATE POLICY p ON shop.t WITH CHECK (${TEST})`],
    ["of a child table", "int", policy("to_jsonb(child)->>'s' <> '0'", "child")],
    ["from another table", "int", policy(`EXISTS (SELECT FROM shop.t WHERE ${TEST})`, "u")],
    [
      "of a join",
      "int",
      policy(
        "EXISTS (SELECT FROM (shop.t CROSS JOIN shop.u) j WHERE to_jsonb(j)->>'s' <> '0')",
        "u",
      ),
    ],
    [
      "through a view",
      "int",
      `CREATE VIEW shop.v AS SELECT id FROM shop.t WHERE ${TEST}; ${policy("n IN (TABLE shop.v)", "u")}`,
    ],
    ["through a parsed function", "int", parsed("f(t shop.t)", TEST) + policy("shop.f(t)")],
    [
      "through a quoted function",
      "int",
      quoted("f(r shop.t)", "r.s::text <> '0'") + policy("shop.f(t)"),
    ],
    [
      "through an unnamed parameter",
      "int",
      quoted("f(shop.t)", "$1::text <> '(1,0)'") + policy("shop.f(t)"),
    ],
    [
      "through a polymorphic function",
      "int",
      quoted("f(t anyelement)", TEST) + policy("shop.f(t)"),
    ],
    [
      "through two functions",
      "int",
      quoted("g(t shop.t)", TEST) + parsed("f(r shop.t)", "shop.g(r)") + policy("shop.f(r => t)"),
    ],
    [
      "after an OUT parameter",
      "int",
      quoted("f(OUT bool, shop.t)", "$1::text <> ''") + policy("shop.f(t)"),
    ],
    [
      "after awkward strings",
      "int",
      quoted("f(r shop.t)", "$q$'$q$ <> r::text AND E'\\'' <> ''") + policy("shop.f(t)"),
    ],
    [
      "to compare text with what is no label",
      "text",
      quoted("f(r shop.t)", "r.s IN ('shown', 'gone')") + policy("shop.f(t)"),
    ],
    ["to sort text", "text", policy("EXISTS (SELECT FROM shop.t a, shop.t b WHERE a < b)", "u")],
    [
      "to sort text in a function",
      "text",
      quoted("f(r shop.t)", "r.s > 'hidden'") + policy("shop.f(t)"),
    ],
  ])("a policy that reads the row %s is refused", async (_title, column, sql) => {
    await create(column, sql);
    for (const run of [planConversion, convertColumn]) {
      await expect(run(db.client, type, { ...target, strict: false })).rejects.toMatchObject({
        objects: [expect.stringMatching(/^policy p on table .* whole row of shop.t.* Drop it/)],
      });
    }
  });

  test.each([
    `bool_or(${TEST}) FROM shop.t`,
    "bool_or(x::text LIKE '%0)') FROM shop.t AS x",
    "bool_or(x::text LIKE '%0)') FROM (SELECT * FROM shop.t) x",
    "bool_or(concat(ARRAY[x]) LIKE '%0)%') FROM shop.t x",
    "bool_or(s::text <> '0') FROM shop.t",
  ])("a policy whose quoted function selects %s needs strict: false", async (body) => {
    await create("int", quoted("g()", body) + quoted("f()", "shop.g()") + policy("shop.f()", "u"));
    await expect(convertColumn(db.client, type, target)).rejects.toThrow(
      /strict: false:\s+policy p/,
    );
    expect(
      (await convertColumn(db.client, type, { ...target, strict: false })).warnings,
    ).toHaveLength(3);
  });

  test.each([
    ["view shop.v", `CREATE VIEW shop.v AS SELECT id FROM shop.t WHERE ${TEST}`],
    ["view shop.v", "CREATE VIEW shop.v AS SELECT t FROM shop.t"],
    [
      "materialized view shop.v",
      "CREATE MATERIALIZED VIEW shop.v AS SELECT jsonb_agg(t) FROM shop.t",
    ],
    ["function shop.f()", parsed("f()", `(SELECT bool_or(${TEST}) FROM shop.t)`)],
    ["function shop.f(shop.t)", quoted("f(t shop.t)", TEST)],
    ["function shop.f()", quoted("f()", `${TEST} FROM shop.t`)],
    [
      "constraint k on table shop.t",
      `ALTER TABLE shop.t ADD CONSTRAINT k CHECK (${TEST}) NO INHERIT`,
    ],
    [
      "index shop.i",
      `${quoted("f(anyelement)", "to_jsonb($1)->>'s' <> '0'")} CREATE INDEX i ON shop.t (shop.f(t))`,
    ],
    [
      "rule r on table shop.u",
      "CREATE RULE r AS ON DELETE TO shop.u DO ALSO SELECT t::text FROM shop.t",
    ],
    [
      "trigger g on table shop.t",
      `CREATE FUNCTION shop.f() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM to_jsonb(NEW); RETURN NEW; END';
       CREATE TRIGGER g AFTER UPDATE ON shop.t FOR EACH ROW WHEN (OLD::text <> NEW::text) EXECUTE FUNCTION shop.f()`,
    ],
  ])("%s gets a warning (%#)", async (object, sql) => {
    await create("int", sql);
    await expect(convertColumn(db.client, type, { ...target, strict: true })).rejects.toThrow(
      object,
    );
    const { warnings } = await convertColumn(db.client, type, target);
    expect(warnings.map((warning) => warning.slice(0, object.length))).toEqual([object]);
  });

  test.each([
    ["reads another column", "int", policy("id > 0")],
    [
      "reads another table's row",
      "int",
      policy("EXISTS (SELECT FROM shop.t WHERE to_jsonb(u)->>'n' = id::text)", "u"),
    ],
    ["counts rows", "int", policy("(SELECT count(t) FROM shop.t WHERE t IS NOT NULL) > n", "u")],
    [
      "gives the row to a quoted function of another field",
      "int",
      quoted("f(r shop.t)", "r.id > 0 AND ($1).id < 9 -- not s\n") + policy("shop.f(t)"),
    ],
    [
      "calls a function that selects another column",
      "int",
      quoted("f()", "EXISTS (SELECT * FROM shop.u, shop.t x WHERE x.id = n)") +
        policy("shop.f()", "u"),
    ],
    [
      "calls a function that selects another table's column of that name",
      "int",
      `ALTER TABLE shop.u ADD s int; ${quoted("f()", "o.s > 0 FROM shop.t JOIN shop.u o ON id = n")}${policy("shop.f()", "u")}`,
    ],
    [
      "lists labels in a function",
      "text",
      quoted("f(r shop.t)", "r.s IN ('shown', 'hidden')") + policy("shop.f(t)"),
    ],
    ["writes text as JSON", "text", policy(`${TEST} AND t::text <> ''`)],
    [
      "writes text as JSON in a function",
      "text",
      quoted("f(t shop.t)", `${TEST} AND t.s <> 'hidden'`) + policy("shop.f(t)"),
    ],
  ])("a policy that %s gives no warning", async (_title, column, sql) => {
    await create(column, sql);
    expect((await convertColumn(db.client, type, target)).warnings).toBeUndefined();
  });

  test("a policy whose parsed function reads another field is left to Postgres", async () => {
    await create("int", parsed("f(r shop.t)", "(r).id > 0") + policy("shop.f(t)"));
    // Some versions of Postgres refuse to change any column's type while a parsed function takes
    // the table's row. A plain ALTER TABLE shows what this version does.
    const bare = await db.exec("ALTER TABLE shop.t ALTER s TYPE bigint").then(
      () => undefined,
      (error) => error.message,
    );
    expect(
      await convertColumn(db.client, type, target).then(
        ({ warnings }) => warnings,
        (error) => error.message,
      ),
    ).toBe(bare);
  });

  test("a plan fails once a policy reads the whole row", async () => {
    await create("int", "");
    const { statements } = await planConversion(db.client, type, target);
    await db.exec(policy(TEST));
    await expect(db.exec(statements.join("\n"))).rejects.toThrow("has changed since");
  });
});
