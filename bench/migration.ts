// Measures how long `migrate` takes to remove a label, compared with the bare table rewrite that
// any removal needs. The benchmark uses a temporary schema on the server that POLYENUM_POSTGRES_URL
// names. If that variable is not set, it uses PGlite.
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { type MigrationClient, migrate, pgEnum } from "@polyenum/sql";
import pg from "pg";
import { median, printTable, times } from "./report.ts";

const url = process.env.POLYENUM_POSTGRES_URL;
const database = url ? new pg.Client({ connectionString: url }) : new PGlite();
if (database instanceof pg.Client) await database.connect();
const client: MigrationClient = database;
const schema = `polyenum_bench_${process.pid}`;
const typeOf = (name: string, labels: string[]) => pgEnum(defineEnum(labels), { name, schema });
const kept = ["pending", "shipped", "delivered"];
const [before, after, bare] = [
  typeOf("status", [...kept, "lost"]),
  typeOf("status", kept),
  typeOf("bare", kept),
];

/**
 * Creates a table whose rows use the enum type's first `used` labels, and returns the milliseconds
 * that `work` then takes.
 */
async function timed(rows: number, used: number, work: () => Promise<unknown>): Promise<number> {
  for (const statement of [
    `CREATE SCHEMA ${schema}`,
    before.create(),
    bare.create(),
    `CREATE TABLE ${schema}.orders AS SELECT id, (enum_range(NULL::${before.identifier}))[1 + id % ${used}] AS status FROM generate_series(1, ${rows}) id`,
    `VACUUM ${schema}.orders`,
    "CHECKPOINT",
  ]) {
    await client.query(statement);
  }
  const start = performance.now();
  await work();
  const elapsed = performance.now() - start;
  await client.query(`DROP SCHEMA ${schema} CASCADE`);
  return elapsed;
}

const rewrite = () =>
  client.query(
    `ALTER TABLE ${schema}.orders ALTER COLUMN status TYPE ${bare.identifier} USING status::text::${bare.identifier}`,
  );

const results: string[][] = [];
for (const rows of [100_000, 1_000_000]) {
  for (const [title, used, replace] of [
    ["unused, so counted first", 3, {}],
    ["in a quarter of the rows, replaced", 4, { lost: "pending" }],
  ] as const) {
    const runs: { own: number; ours: number }[] = [];
    for (let run = 0; run < (rows > 100_000 ? 7 : 11); run++) {
      runs.push({
        own: await timed(rows, 3, rewrite),
        ours: await timed(rows, used, () => migrate(client, after, { replace })),
      });
    }
    results.push([
      rows.toLocaleString("en"),
      title,
      times(median(runs.map(({ own, ours }) => ours / own))),
      `${median(runs.map(({ own }) => own)).toFixed(0)} ms`,
    ]);
  }
}
printTable(
  `Removing a label, on ${url ? "a Postgres server" : "PGlite"}`,
  ["rows", "the label is", "`migrate`", "bare rewrite"],
  results,
);
await (database instanceof PGlite ? database.close() : database.end());
