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
  /** The name of the table, without its schema. */
  readonly table: string;
  /** The table's schema. By default, the table is looked up on the connection's search path. */
  readonly schema?: string | undefined;
  /** The name of the text or integer column to convert. */
  readonly column: string;
  /**
   * Which warnings stop the conversion. With `true` every warning does, and with `false` none does.
   * By default, only a warning about a row-level security policy stops it. Each trigger on the
   * table gets a warning, so `true` refuses any table that has a trigger.
   */
  readonly strict?: boolean | undefined;
}

/**
 * Returns the table's quoted name with its schema, or throws if there is no such table. Without the
 * `schema` option, the table is looked up on the connection's search path.
 */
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
  // An integer column cannot be converted if its table is replicated. Logical replication sends a
  // label as text, which suits a subscriber's text column but not its integer column.
  for (const { name, replicatedBy } of isInteger(column) ? tables : []) {
    if (replicatedBy)
      obstacles.push(`table ${name} is in ${replicatedBy}, whose subscribers expect integers`);
  }
  return obstacles;
}

/**
 * Returns the plan that locks the table and converts the column. The plan has no statements if the
 * column already has the enum type. `live` describes the enum type in the database, and is
 * undefined if the type does not exist yet.
 */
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
    // Postgres recreates each index by printing its definition and parsing that again. These two
    // settings keep any date or float in the definition from changing on the way.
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
  // Every trigger gets a warning, because Postgres does not record which columns a trigger's
  // function uses.
  const warnings = source.triggers.map(
    (trigger) =>
      `${trigger} may use ${column.name} as ${column.type}, and does not fire for the conversion`,
  );
  for (const { message } of readers)
    warnings.push(`${message}, and ${column.name} will no longer be ${column.type}`);
  return warnings.length > 0 ? { statements, warnings } : { statements };
}

/**
 * Returns the plan for `planConversion` and `convertColumn`. It reads the column's definition and
 * its rows, and throws a `MigrationError` if the column cannot be converted.
 */
export async function conversionPlan(
  query: Query,
  type: PgEnum,
  options: ConversionOptions,
): Promise<MigrationPlan> {
  // `identifier` is called only to throw if the column's name is longer than 63 bytes. Postgres
  // would cut such a name short, and might then find a different column.
  identifier(options.column);
  const table = await findTable(query, options);
  const live = await readType(query, type);
  return withSettings(query, READING_ROWS, () => convert(query, type, live, table, options));
}
