// Runs `convertColumn` on randomly generated views and policies, and compares the database before
// and after. Set POLYENUM_CASES to the number of cases for a longer run.
import { defineEnum } from "@polyenum/core";
import { convertColumn, MigrationError, pgEnum } from "@polyenum/sql";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { catalogueOf } from "./catalogue.ts";
import { openPostgres } from "./databases.ts";

const numRuns = Number(process.env.POLYENUM_CASES ?? 40);
// The members are in neither alphabetical nor numerical order, so converting the column changes how
// it sorts.
const Level = defineEnum({ mid: 1, low: 0, high: 2 });

// Each function returns an SQL condition on the row `r`. `low` is what the column stores for the
// member "low" before the conversion.
const conditions = [
  (r) => `${r}.id > 2`,
  (r) => `${r}.id % 2 = 0`,
  (r) => `${r} IS NOT NULL`,
  (r) => `shop.parsed_id(${r})`,
  (r) => `shop.quoted_id(${r})`,
  (r, low) => `${r}.s <> '${low}'`,
  (r, low) => `${r}.s > '${low}'`,
  (r, low) => `${r}.s::text <> '${low}'`,
  (r, low) => `to_jsonb(${r})->>'s' <> '${low}'`,
  (r, low) => `row_to_json(${r}.*)->>'s' = '${low}'`,
  (r, low) => `${r}::text NOT LIKE '(${low},%'`,
  (r, low) => `concat(ARRAY[${r}]) NOT LIKE '%(${low},%'`,
  (r, low) => `shop.field_of(${r}) <> '${low}'`,
  (r) => `${r} > shop.first_row()`,
];

const FUNCTIONS = {
  parsed: (name, test) =>
    `CREATE FUNCTION shop.${name}(r shop.t) RETURNS bool RETURN ${test("(r)").replace("(r).*", "r")};`,
  quoted: (name, test) =>
    `CREATE FUNCTION shop.${name}(r shop.t) RETURNS bool LANGUAGE sql AS $$ SELECT ${test("r")} $$;`,
  plpgsql: (name, test) =>
    `CREATE FUNCTION shop.${name}(r shop.t) RETURNS bool LANGUAGE plpgsql AS $$ BEGIN RETURN ${test("r")}; END $$;`,
};
const lookUp = (name, body) =>
  `CREATE FUNCTION shop.${name}(wanted int) RETURNS bool SECURITY DEFINER ${body};`;
const select = (test) => `SELECT ${test("x")} FROM shop.t x WHERE x.id = wanted`;

// The ways in which a view or policy can reach a condition: directly, or through functions or
// another view. Each returns the SQL that creates those helpers, and the condition on the table `t`
// that uses them.
const routes = [
  (_name, test) => ["", test("t")],
  (_name, test) => ["", test("t")],
  ...Object.values(FUNCTIONS).flatMap((make) => [
    (name, test) => [make(name, test), `shop.${name}(t)`],
    (name, test) => [
      make(name, test) + make(`${name}_outer`, (r) => `shop.${name}(${r})`),
      `shop.${name}_outer(t)`,
    ],
  ]),
  (name, test) => [lookUp(name, `BEGIN ATOMIC ${select(test)}; END`), `shop.${name}(t.id)`],
  (name, test) => [lookUp(name, `LANGUAGE sql AS $$ ${select(test)} $$`), `shop.${name}(t.id)`],
  (name, test) => [
    `CREATE VIEW shop.${name} AS SELECT id FROM shop.t WHERE ${test("t")};`,
    `t.id IN (TABLE shop.${name})`,
  ],
];

const makers = {
  view: (name, test) => `CREATE VIEW shop.${name} AS SELECT id FROM shop.t WHERE ${test};`,
  policy: (
    name,
    test,
  ) => `ALTER TABLE shop.t ENABLE ROW LEVEL SECURITY; CREATE POLICY ${name} ON shop.t USING (${test});
    CREATE VIEW shop.${name} WITH (security_invoker) AS SELECT id FROM shop.t;`,
  otherPolicy: (
    name,
    test,
  ) => `CREATE TABLE shop.${name} AS SELECT id FROM shop.t; ALTER TABLE shop.${name} ENABLE ROW LEVEL SECURITY;
    CREATE POLICY p ON shop.${name} USING (id IN (SELECT id FROM shop.t WHERE ${test}));`,
};

const base = (column, stored) => `
  CREATE TABLE shop.t (s ${column} DEFAULT '${stored("mid")}', id int PRIMARY KEY);
  INSERT INTO shop.t VALUES ${["low", "mid", "high", "low"].map((name, at) => `('${stored(name)}', ${at + 1})`)}, (NULL, 5);
  CREATE FUNCTION shop.visible(name text) RETURNS SETOF int SET role = pg_read_all_data LANGUAGE plpgsql AS $$ BEGIN
    RETURN QUERY EXECUTE format('SELECT id FROM shop.%I ORDER BY 1', name);
  END $$;
  CREATE FUNCTION shop.quoted_id(r shop.t) RETURNS bool LANGUAGE sql AS 'SELECT r.id < 4';
  CREATE FUNCTION shop.field_of(anyelement) RETURNS text LANGUAGE sql AS $$ SELECT to_jsonb($1)->>'s' $$;`;
// `PARSED_ID` and `FIRST_ROW` are run only if a case calls their function, because merely having
// either function can stop a conversion or add a warning.
const PARSED_ID = "CREATE FUNCTION shop.parsed_id(r shop.t) RETURNS bool RETURN (r).id > 1;";
const FIRST_ROW =
  "CREATE FUNCTION shop.first_row() RETURNS shop.t SECURITY DEFINER LANGUAGE sql AS 'SELECT * FROM shop.t WHERE id = 1';";

const cases = fc.record({
  column: fc.constantFrom("smallint", "integer", "bigint", "text", "text", "varchar(9)"),
  schema: fc.constantFrom("shop", "public", undefined),
  path: fc.constantFrom("public", "shop", "shop, public"),
  strict: fc.constantFrom(undefined, undefined, true),
  dependents: fc.array(
    fc.tuple(
      fc.constantFrom(...Object.keys(makers)),
      fc.constantFrom(...routes),
      fc.constantFrom(...conditions),
    ),
    { minLength: 1, maxLength: 2 },
  ),
});

describe.each(await openPostgres())("random conversions on $name", (db) => {
  test(
    "keep the data and the rows that a restricted role sees, or nothing changes",
    async ({ annotate }) => {
      const counts = { converted: 0, warned: 0, refused: 0 };
      await fc.assert(
        fc.asyncProperty(cases, async ({ column, schema, path, strict, dependents }) => {
          const stored = column.includes("int") ? Level.dump : (name) => name;
          const objects = dependents
            .map(([kind, route, condition], at) => {
              const [between, test] = route(`via${at}`, (r) => condition(r, stored("low")));
              return between + makers[kind](`d${at}`, test);
            })
            .join("\n");
          await db.reset();
          await db.exec(
            `${base(column, stored)} ${objects.includes("parsed_id") ? PARSED_ID : ""} ${objects.includes("first_row") ? FIRST_ROW : ""} ${objects} SET search_path = ${path}`,
          );
          const seen = async () => {
            const all = [];
            for (const at of dependents.keys())
              all.push(
                await db.column(`SELECT shop.visible('d${at}')`).catch((error) => error.message),
              );
            return all;
          };
          const [before, untouched] = [await seen(), await catalogueOf(db)];
          expect(before, objects).toEqual(dependents.map(() => expect.any(Array)));

          const type = pgEnum(Level, { name: "level", schema });
          const outcome = await convertColumn(db.client, type, {
            schema: "shop",
            table: "t",
            column: "s",
            strict,
          }).catch((error) => error);
          const isRefused = outcome instanceof Error;
          if (isRefused) {
            expect(outcome).toBeInstanceOf(MigrationError);
            expect(outcome.message).toMatch(
              /Drop or change these|These policies|strict is true|uses its row type/,
            );
            expect(await catalogueOf(db)).toEqual(untouched);
          }
          counts[isRefused ? "refused" : outcome.warnings ? "warned" : "converted"]++;

          // PL/pgSQL caches query plans that use the column's old type, so the manual advises
          // discarding them.
          await db.exec("DISCARD PLANS");
          // Only a view may return different rows after the conversion, and only if a warning names
          // it.
          const isWarned = (at) =>
            !isRefused &&
            dependents[at][0] === "view" &&
            outcome.warnings?.some((warning) => warning.startsWith(`view shop.d${at} `));
          const promised = (all) => all.filter((_, at) => !isWarned(at));
          expect(promised(await seen()), objects).toEqual(promised(before));

          await db.exec("INSERT INTO shop.t (id) VALUES (6)");
          const data = ["low", "mid", "high", "low", null, "mid"];
          expect(await db.column("SELECT s::text FROM shop.t ORDER BY id")).toEqual(
            data.map((name) => (name && isRefused ? `${stored(name)}` : name)),
          );
        }),
        { seed: 27, numRuns, endOnFailure: true },
      );
      await annotate(JSON.stringify(counts));
      expect(Object.values(counts)).not.toContain(0);
    },
    numRuns * 2000,
  );
});
