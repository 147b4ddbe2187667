// Migrates a type under randomly generated views, functions, CHECKs and policies, and tests that
// each of them still selects or accepts the right rows.
import { defineEnum } from "@polyenum/core";
import { MigrationError, migrate, pgEnum } from "@polyenum/sql";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { catalogueOf } from "./catalogue.ts";
import { openPostgres } from "./databases.ts";

const typeOf = (labels) => pgEnum(defineEnum(labels), { name: "st", schema: "shop" });
const LABELS = ["a", "b", "c"];

const label = fc.constantFrom(...LABELS);
const aboutLabel = fc.oneof(
  label.map((label) => `s = '${label}'`),
  label.map((label) => `s IS DISTINCT FROM '${label}'`),
  label.map((label) => `s <> '${label}'::text::shop.st`),
  label.map((label) => `s = ANY ('{${label}}'::text[]::shop.st[])`),
  label.map((label) => `shop.same(s, '${label}')`),
  label.chain((label) =>
    fc.constantFrom(
      `s < '${label}'`,
      `least(s, '${label}') = s`,
      `s::text = '${label}'`,
      "s <> 'gone'",
    ),
  ),
);
// SQL conditions whose constants a session's settings, such as `DateStyle`, could distort when a
// definition is printed and read back. Each selects different rows if its constant changes.
const aboutConstant = fc.constantFrom(
  "at = '2020-03-04 12:00+00'",
  "day = '2020-03-04'",
  "ratio = '0.12345678901234567'::float8",
  "span = '-1 day -2 hours'",
  "note IN ('b', 'x\\y')",
  "note = ANY ('{NULL,b}') IS NULL",
);
// SQL conditions that depend on the text of a label without spelling the label out, so that
// searching their SQL for the label finds nothing.
const aboutText = fc.constantFrom(
  "s::text NOT IN (shop.code())",
  "s::text LIKE 'b%'",
  "s = shop.code()::shop.st",
  "s = (doc->>'s')::shop.st",
  "ARRAY[s]::text[] && ARRAY[shop.code()]",
  "shop.text_of_enum(s) = shop.code()",
  "shop.text_of_any(s) = shop.code()",
  "shop.text_of_any(ARRAY[s]) LIKE '_b_'",
  "to_jsonb(ROW(s))->>'f1' = shop.code()",
  "concat(s) = shop.code()",
);
const conditionOn = (about) =>
  fc.tuple(about, fc.constantFrom("AND", "OR"), aboutConstant).map((parts) => parts.join(" "));

const makers = {
  view: (name, test) => `CREATE VIEW shop.${name} AS SELECT id FROM shop.t WHERE ${test}`,
  stacked: (name, test) => `CREATE VIEW shop.${name}_base AS SELECT * FROM shop.t WHERE ${test};
    CREATE VIEW shop.${name} AS SELECT id FROM shop.${name}_base JOIN shop.t USING (id, s)`,
  function: (
    name,
    test,
  ) => `CREATE FUNCTION shop.${name}() RETURNS SETOF int BEGIN ATOMIC SELECT id FROM shop.t WHERE ${test}; END;
    CREATE VIEW shop.${name} AS SELECT id FROM shop.${name}() id`,
  check: (name, test) => `CREATE TABLE shop.${name} (LIKE shop.t, CHECK (${test}))`,
  policy: (name, test) => `CREATE TABLE shop.${name} AS TABLE shop.t;
    ALTER TABLE shop.${name} ENABLE ROW LEVEL SECURITY; CREATE POLICY p ON shop.${name} USING (${test})`,
};

const settings = fc.record({
  DateStyle: fc.constantFrom("ISO, MDY", "SQL, DMY", "German", "Postgres, YMD"),
  TimeZone: fc.constantFrom("UTC", "Asia/Kolkata", "America/St_Johns"),
  IntervalStyle: fc.constantFrom("postgres", "sql_standard", "iso_8601"),
  extra_float_digits: fc.constantFrom("1", "0", "-10"),
  search_path: fc.constantFrom("public", "shop", ""),
  array_nulls: fc.constantFrom("on", "off"),
  quote_all_identifiers: fc.constantFrom("on", "off"),
});

const change = fc.constantFrom(
  [LABELS, {}],
  [["new", "a", "z", "c"], { rename: { b: "z" } }],
  [["b", "a", "c"], { rename: { a: "b", b: "a" } }],
  [["c", "a", "b", "gone"], {}],
);

const BASE = `${typeOf([...LABELS, "gone"]).create()}
  CREATE TABLE shop.t AS SELECT (row_number() OVER ())::int AS id, '{"s": "b"}'::jsonb AS doc, * FROM unnest('{${LABELS}}'::shop.st[]) s, (VALUES
    ('2020-03-04 12:00+00'::timestamptz, '2020-03-04'::date, 0.12345678901234567::float8, '-1 day -2 hours'::interval, 'b'::varchar),
    ('2020-04-03 12:00+00', '2020-04-03', 0.1, '-1 day +2 hours', 'other')) rest (at, day, ratio, span, note);
  CREATE FUNCTION shop.same(x shop.st, y shop.st) RETURNS bool IMMUTABLE RETURN x = y;
  CREATE FUNCTION shop.code() RETURNS text IMMUTABLE RETURN chr(98);
  CREATE FUNCTION shop.text_of_enum(anyenum) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT $1::text';
  CREATE FUNCTION shop.text_of_any(anyelement) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT $1::text';
  CREATE FUNCTION shop.visible(name text) RETURNS SETOF int SET role = pg_read_all_data LANGUAGE plpgsql AS $$ BEGIN
    RETURN QUERY EXECUTE format('SELECT id FROM shop.%I ORDER BY 1', name);
  END $$;
  CREATE FUNCTION shop.accepts(name text, wanted int) RETURNS bool LANGUAGE plpgsql AS $$ BEGIN
    EXECUTE format('INSERT INTO shop.%I SELECT * FROM shop.t WHERE id = %s', name, wanted);
    RETURN true;
  EXCEPTION WHEN check_violation THEN RETURN false; END $$;`;

// For a longer search, set POLYENUM_CASES to the number of cases for each property.
const runsOr = (usual) => Number(process.env.POLYENUM_CASES ?? usual);

// The kinds of function that a policy calls, in a chain, to reach a condition on the label. Each
// entry returns SQL that creates a function which takes a row's id and returns `value`.
const head = (name) => `CREATE FUNCTION ${name}(wanted int) RETURNS bool STABLE`;
const links = {
  sql: (name, value) => `${head(name)} LANGUAGE sql AS $f$ SELECT ${value} $f$`,
  atomic: (name, value) => `${head(name)} BEGIN ATOMIC SELECT ${value}; END`,
  plpgsql: (name, value) => `${head(name)} LANGUAGE plpgsql AS $f$ BEGIN
    IF wanted < 0 THEN RETURN ${name}(-wanted); END IF; -- not 'b' or 'gone'
    RETURN (SELECT ${value}); END $f$`,
  dynamic: (name, value) => `${head(name)} LANGUAGE plpgsql AS $f$ DECLARE result bool; BEGIN
    EXECUTE $q$ SELECT ${value.replaceAll("wanted", () => "$1")} $q$ INTO result USING wanted; RETURN result; END $f$`,
  view: (name, value) => `CREATE VIEW ${name}_rows AS
    SELECT wanted AS n FROM generate_series(1, 4) wanted WHERE (SELECT ${value});
    ${links.sql(name, `wanted IN (TABLE ${name}_rows)`)}`,
};
const innermost = fc.oneof(
  fc
    .tuple(
      fc.constantFrom(
        "s = '?'",
        "s::text <> '?'",
        "CAST(s AS varchar) IN ('?', 'other')",
        "s::text LIKE '?%'",
        "upper(s::text) = upper('?')",
        "to_jsonb(t)->>'s' = '?'",
        "s::text = ANY ('{?,other}')",
        "s >= '?'",
        "s = lower(upper('?') || '')::@type",
        "shop.label_of(id) = '?'",
        "shop.is(s, '?')",
        "'?'::shop.other IS NULL OR id > 1",
      ),
      fc.constantFrom(...LABELS, "gone"),
    )
    .map(([test, label]) => test.replace("?", label)),
  fc.constantFrom(
    "s::text = chr(98)",
    "s IS NOT NULL AND id > 1",
    "s = enum_first(s)",
    "s = (SELECT s FROM shop.t ORDER BY s DESC LIMIT 1)",
    "s = chr(98)::@type",
    "shop.returned(id) = chr(98)",
    "shop.assigned(id) = chr(98)",
    "chr(98) = ANY (shop.listed(id))",
    "shop.executed(id, 't') = chr(98)",
    "s = shop.parsed(chr(98))",
    "shop.declared(id, chr(98))",
    "shop.is(s, shop.label_of(2))",
    "cardinality(enum_range(s)) = 4",
    "(SELECT count(*) FROM pg_enum) = 8",
  ),
);
// Functions that the conditions in `innermost` call. Most convert between a label and text where no
// cast is visible. `label_of` and `is` do no converting. `@type` stands for the enum type.
const HELPERS = `
  CREATE FUNCTION shop.returned(int) RETURNS text LANGUAGE sql AS 'SELECT s FROM shop.t WHERE id = $1';
  CREATE FUNCTION shop.listed(int) RETURNS text[] LANGUAGE sql AS 'SELECT array_agg(s) FROM shop.t WHERE id = $1';
  CREATE FUNCTION shop.assigned(int) RETURNS text LANGUAGE plpgsql AS $$ DECLARE r text; BEGIN
    SELECT s INTO r FROM shop.t WHERE id = $1; RETURN r; END $$;
  CREATE FUNCTION shop.executed(int, text) RETURNS text LANGUAGE plpgsql AS $$ DECLARE r text; BEGIN
    EXECUTE format('SELECT s::text FROM shop.%I WHERE id = $1', $2) INTO r USING $1; RETURN r; END $$;
  CREATE FUNCTION shop.parsed(text) RETURNS @type LANGUAGE plpgsql AS 'BEGIN RETURN $1; END';
  CREATE FUNCTION shop.declared(int, text) RETURNS bool LANGUAGE plpgsql AS $$ DECLARE r shop.t.s%type := $2; BEGIN
    RETURN (SELECT s = r FROM shop.t WHERE id = $1); END $$;
  CREATE FUNCTION shop.label_of(int) RETURNS @type LANGUAGE sql AS 'SELECT s FROM shop.t WHERE id = $1';
  CREATE FUNCTION shop.is(@type, @type) RETURNS bool LANGUAGE sql AS 'SELECT $1 = $2'`;
const policyChange = fc.constantFrom(
  [["c", "b", "a", "gone"], {}],
  [LABELS, {}],
  [LABELS, { replace: { gone: "a" } }],
  [["a", "c", "gone"], { replace: { b: "a" } }],
  [["a", "z", "c", "gone"], { rename: { b: "z" } }],
  [["a", "z", "c"], { rename: { b: "z" } }],
  [["b", "a", "c", "gone"], { rename: { a: "b", b: "a" } }],
);

describe.each(await openPostgres())("random dependents on $name", (db) => {
  test("policies that call functions show a role the same rows, or nothing changes", async () => {
    const outcomes = { migrated: 0, refused: 0 };
    const link = fc.tuple(
      fc.constantFrom(...Object.keys(links)),
      fc.constantFrom("public", "shop"),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom("public", "shop"),
        innermost,
        fc.array(link, { minLength: 1, maxLength: 3 }),
        fc.boolean(),
        policyChange,
        async (schema, test, chain, passesLabel, [labels, hints]) => {
          const typeWith = (labels) => pgEnum(defineEnum(labels), { name: "st", schema });
          const names = chain.map(([, home], at) => `${home}.f${at}`);
          const functions = chain.map(([kind], at) =>
            links[kind](
              names[at],
              at === 0 ? `${test} FROM shop.t WHERE id = wanted` : `${names[at - 1]}(wanted)`,
            ),
          );
          await db.reset();
          await db.exec(`${typeWith([...LABELS, "gone"]).create()}
            CREATE TYPE shop.other AS ENUM ('a', 'b', 'c', 'gone');
            CREATE TABLE shop.t (id int, s ${schema}.st); INSERT INTO shop.t VALUES (1, 'a'), (2, 'b'), (3, 'c');
            CREATE TABLE shop.d AS TABLE shop.t; ALTER TABLE shop.d ENABLE ROW LEVEL SECURITY;
            ${[HELPERS, ...functions].join(";").replaceAll("@type", `${schema}.st`)};
            CREATE FUNCTION shop.allows(${schema}.st, int) RETURNS bool LANGUAGE sql AS 'SELECT ${names.at(-1)}($2)';
            CREATE POLICY p ON shop.d USING (${passesLabel ? "shop.allows(s, id)" : `${names.at(-1)}(id)`})`);
          const visible = async () => {
            // `shop.declared` has a variable of the enum type, so it must be recompiled once that
            // type is replaced. Altering the function forces that.
            await db.exec("ALTER FUNCTION shop.declared COST 100");
            await db.exec("DISCARD PLANS; SET ROLE pg_read_all_data");
            return db
              .column("SELECT id FROM shop.d ORDER BY 1")
              .finally(() => db.exec("RESET ROLE"));
          };
          const before = await visible();
          // The `replace` option should act like an UPDATE of the affected rows. So the expected
          // result comes from running that UPDATE and rolling it back.
          await db.exec("BEGIN");
          for (const [from, to] of Object.entries(hints.replace ?? {}))
            await db.exec(`UPDATE shop.t SET s = '${to}' WHERE s = '${from}'`);
          const intended = await visible();
          await db.exec("ROLLBACK");

          const error = await migrate(db.client, typeWith(labels), hints).then(
            () => undefined,
            (error) => error,
          );
          outcomes[error ? "refused" : "migrated"]++;
          if (error) {
            expect(error).toBeInstanceOf(MigrationError);
            expect(error.message).toMatch(/These policies|removed label|as text|labels' order/);
          }
          expect(await visible()).toEqual(error ? before : intended);
        },
      ),
      { seed: 27, numRuns: runsOr(40) },
    );
    if (process.env.POLYENUM_CASES) console.info(outcomes);
    expect(Math.min(outcomes.migrated, outcomes.refused)).toBeGreaterThan(0);
  });

  test.each([
    [
      "that compare labels",
      aboutLabel,
      undefined,
      /labels' order|removed label|as text|These policies/,
      4,
    ],
    [
      "of any kind, under strict,",
      fc.oneof(aboutLabel, aboutText),
      true,
      /labels' order|removed label|as text|strict is true/,
      2,
    ],
  ])(
    "%s keep their rows and verdicts, or nothing changes",
    async (_name, about, strict, refusal, maxLength) => {
      const outcomes = new Set();
      const dependent = fc.tuple(fc.constantFrom(...Object.keys(makers)), conditionOn(about));
      await fc.assert(
        fc.asyncProperty(
          fc.array(dependent, { minLength: 1, maxLength }),
          settings,
          change,
          async (dependents, chosen, [labels, hints]) => {
            await db.reset();
            await db.exec(
              BASE + dependents.map(([kind, test], at) => makers[kind](`d${at}`, test)).join(";"),
            );
            const probes = dependents.map(([kind], at) =>
              kind === "check"
                ? `ARRAY(SELECT id FROM generate_series(1, 6) id WHERE shop.accepts('d${at}', id))`
                : `ARRAY(SELECT shop.visible('d${at}'))`,
            );
            const meanings = () => db.column(`SELECT json_build_array(${probes})`);
            const [before, untouched] = [await meanings(), await catalogueOf(db)];

            for (const [name, value] of Object.entries(chosen))
              await db.client.query("SELECT set_config($1, $2, false)", [name, value]);
            const error = await migrate(db.client, typeOf(labels), { ...hints, strict }).then(
              () => undefined,
              (error) => error,
            );
            await db.exec("RESET ALL");

            outcomes.add(error ? "refused" : "migrated");
            if (error) {
              expect(error).toBeInstanceOf(MigrationError);
              expect(error.message).toMatch(refusal);
              expect(await catalogueOf(db)).toEqual(untouched);
            }
            expect(await meanings()).toEqual(before);
          },
        ),
        { seed: 13, numRuns: runsOr(25) },
      );
      expect(outcomes).toEqual(new Set(["migrated", "refused"]));
    },
  );
});
