import { MigrationError, REFUSED } from "../migration/base/error.ts";
import {
  lockTimeoutOf,
  type MigrationOptions,
  type MigrationPlan,
} from "../migration/base/options.ts";
import { doBlock, KEEPS_SNAPSHOT, raiseIf } from "../migration/base/plpgsql.ts";
import { READING_ROWS } from "../migration/base/settings.ts";
import { createMissing, type LiveType, readType } from "../migration/catalogue/live-type.ts";
import { obstaclesIn, readTables } from "../migration/catalogue/tables.ts";
import { type Query, withSettings } from "../migration/clients/query.ts";
import { labelsGuard } from "../migration/planning/guards.ts";
import type { PgEnum } from "../pg-enum.ts";
import { identifier } from "../quote.ts";
import { type Steps, stepsFor } from "./attached.ts";
import { readSource, type Source, type SourceColumn } from "./source.ts";
import { countStrays, isInteger, labelsFor, toLabel } from "./values.ts";
import { findReaders } from "./whole-rows.ts";

/** The options of `planConversion` and `convertColumn`. */
export interface ConversionOptions extends Pick<MigrationOptions, "lockTimeout"> {
  readonly table: string;
  /** The table's schema. By default, the search path decides. */
  readonly schema?: string | undefined;
  /** The text or integer column. */
  readonly column: string;
  /**
   * `true` refuses a conversion that has any warning, such as one for a trigger on the table, and
   * `false` refuses none. By default, only a warning about a row-level-security policy is a refusal.
   */
  readonly strict?: boolean | undefined;
}

/** Finds the table as the caller's own SQL would, and gives its name in full. */
async function findTable(query: Query, { table, schema }: ConversionOptions): Promise<string> {
  const name = (schema === undefined ? "" : `${identifier(schema)}.`) + identifier(table);
  const [found] = await query<{ schema: string }>(
    `SELECT nspname::text AS schema FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = relnamespace
     WHERE relname = $1 AND relkind IN ('r', 'p') AND coalesce(nspname = $2, pg_catalog.pg_table_is_visible(c.oid))`,
    table,
    schema ?? null,
  );
  if (!found) throw new MigrationError(`There is no table ${name}`);
  return `${identifier(found.schema)}.${identifier(table)}`;
}

async function tableObstacles(
  query: Query,
  { columns }: Source,
  column: SourceColumn,
): Promise<string[]> {
  const tables = await readTables(
    query,
    columns.map(({ table }) => table),
  );
  const obstacles = obstaclesIn(tables, ({ name }) => name === column.table);
  if (column.isInherited) obstacles.push("the column is inherited: convert its parent's");
  // Labels are sent as the text was, but a subscriber's integers would stay integers.
  for (const { name, replicatedBy } of isInteger(column) ? tables : []) {
    if (replicatedBy)
      obstacles.push(`table ${name} is in ${replicatedBy}, whose subscribers expect integers`);
  }
  return obstacles;
}

/** The plan that locks the table and converts its column. It is empty if that has been done. */
async function convert(
  query: Query,
  type: PgEnum,
  live: LiveType | undefined,
  table: string,
  options: ConversionOptions,
): Promise<MigrationPlan> {
  const source = await readSource(query, table, options.column);
  const [column] = source.columns;
  if (!column) throw new MigrationError(`${table} has no column ${identifier(options.column)}`);
  if (column.typeOid === live?.oid) return { statements: [] };
  if (live && !type.labels.every((label) => live.labels.includes(label)))
    throw new MigrationError(
      `${type.identifier} lacks some of the enum's labels: migrate it first`,
    );

  const labels = labelsFor(type, column);
  const refusal = `Cannot convert ${column.table}.${column.name} to ${type.identifier}`;
  const obstacles = await tableObstacles(query, source, column);
  if (obstacles.length > 0) throw new MigrationError(`${refusal}:`, { objects: obstacles });

  const otherLabels = live?.labels.filter((label) => !type.labels.includes(label)) ?? [];
  const steps: Steps[] = [];
  for (const object of source.attached)
    steps.push(await stepsFor(query, object, column, labels, otherLabels));
  const tables = source.columns.map(({ table }) => table);
  const readers = await findReaders(query, tables, options.column, isInteger(column), type.labels);
  const problems = new Set(steps.flatMap(({ problem }) => problem ?? []));
  const policies = readers
    .filter(({ isPolicy, isGuess }) => isPolicy && !isGuess)
    .map(
      ({ message }) =>
        `${message}, so it may come to allow other rows. Drop it, convert the column, and create it again for the labels, all in one transaction`,
    );
  const objects = [...problems, ...policies];
  const rows = await countStrays(query, column, labels);
  if (objects.length > 0 || rows.length > 0)
    throw new MigrationError(`${refusal}. Drop or change these first:`, { objects, rows });

  const name = live ? `${identifier(live.schema)}.${identifier(type.name)}` : type.identifier;
  const oldSnapshot = `${refusal} in a REPEATABLE READ or SERIALIZABLE transaction, which does not see what others have changed since it began. Use READ COMMITTED`;
  const statements = [
    doBlock(raiseIf(KEEPS_SNAPSHOT, REFUSED, oldSnapshot)),
    `SET LOCAL lock_timeout = ${lockTimeoutOf(options)};`,
    // Postgres makes an index again from its text, whose constants must read back the same.
    "SET LOCAL DateStyle = 'ISO';",
    "SET LOCAL extra_float_digits = 3;",
    `LOCK TABLE ${column.table} IN ACCESS EXCLUSIVE MODE;`,
    labelsGuard(type, live),
    source.guard,
    ...(live ? [] : await createMissing(query, type)),
    ...steps.flatMap(({ drop }) => drop ?? []),
    `ALTER TABLE ${column.table} ALTER COLUMN ${column.name} TYPE ${name} USING ${toLabel(column, labels, name)};`,
    ...steps.flatMap(({ make }) => make ?? []),
  ];
  // Postgres does not track what a trigger's function does with a row, so any of them may break.
  const warnings = source.triggers.map(
    (trigger) =>
      `${trigger} may use ${column.name} as ${column.type}, and does not fire for the conversion`,
  );
  for (const { message } of readers)
    warnings.push(`${message}, and ${column.name} will no longer be ${column.type}`);
  return warnings.length > 0 ? { statements, warnings } : { statements };
}

/** Reads the column and its rows, and gives the statements that convert it. */
export async function conversionPlan(
  query: Query,
  type: PgEnum,
  options: ConversionOptions,
): Promise<MigrationPlan> {
  // Refuses a name that Postgres would cut short, and so take for another.
  identifier(options.column);
  const table = await findTable(query, options);
  const live = await readType(query, type);
  return withSettings(query, READING_ROWS, () => convert(query, type, live, table, options));
}
