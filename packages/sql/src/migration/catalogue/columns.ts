import { literal } from "../../quote.ts";
import type { BlockingRows } from "../base/error.ts";
import type { Query } from "../clients/query.ts";

/** A table's column that has the migrated enum type, or an array of that type. */
export interface Column {
  readonly table: string;
  readonly name: string;
  readonly isArray: boolean;
  /**
   * Whether the column is inherited from a parent table, as a partition's columns are. Altering the
   * parent's column also alters an inherited column.
   */
  readonly isInherited: boolean;
  /**
   * Whether the current transaction may have added a label to the enum type. Postgres rejects such
   * a label as an enum constant until the commit, so queries then have to compare the column as
   * text, which is slower.
   */
  readonly hasNewLabel: boolean;
  /**
   * The statements that restore the column's `STORAGE` and `COMPRESSION` settings, which Postgres
   * resets when the column's type changes.
   */
  readonly restore: readonly string[];
}

/** Reads every table column whose type is the enum type with this id, or an array of that type. */
export const readColumns = (query: Query, oid: string): Promise<Column[]> =>
  query(
    `SELECT c.oid::regclass::text AS table, quote_ident(a.attname) AS name,
       a.atttypid = t.typarray AS "isArray", a.attinhcount > 0 AS "isInherited",
       EXISTS (SELECT FROM pg_enum e WHERE enumtypid = t.oid AND age(e.xmin) <= 0) AS "hasNewLabel",
       ARRAY(
         SELECT format('ALTER TABLE ONLY %s ALTER COLUMN %I SET %s;', c.oid::regclass, a.attname, setting)
         FROM unnest(ARRAY[
           'STORAGE ' || CASE nullif(a.attstorage, own.typstorage) WHEN 'p' THEN 'PLAIN' WHEN 'e' THEN 'EXTERNAL' WHEN 'm' THEN 'MAIN' END,
           'COMPRESSION ' || CASE a.attcompression WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END
         ]) setting WHERE setting IS NOT NULL
       ) AS restore
     FROM pg_type t
     JOIN pg_depend d ON d.refclassid = 'pg_type'::regclass AND d.refobjid IN (t.oid, t.typarray) AND d.classid = 'pg_class'::regclass
     JOIN pg_class c ON c.oid = d.objid AND c.relkind IN ('r', 'p')
     JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = d.objsubid AND a.atttypid = d.refobjid
     JOIN pg_type own ON own.oid = a.atttypid
     WHERE t.oid = $1::text::oid
     ORDER BY c.oid, a.attnum`,
    oid,
  );

/**
 * Returns an SQL expression for the column that can be compared with any label. It casts the column
 * to text if a label may be uncommitted, because Postgres rejects such a label as an enum constant.
 */
export const comparable = ({ name, isArray, hasNewLabel }: Column): string =>
  hasNewLabel ? `${name}::text${isArray ? "[]" : ""}` : name;

/**
 * Returns an SQL condition that is true if the column equals `label` or, for an array, contains it.
 */
export const holds = (column: Column, label: string): string =>
  column.isArray
    ? `${literal(label)} = ANY (${comparable(column)})`
    : `${comparable(column)} = ${literal(label)}`;

/**
 * Counts the rows that hold each of these labels in each column, and returns the counts above zero.
 * Inherited columns are skipped, because a query on the parent table includes their rows.
 */
export async function countRows(
  query: Query,
  columns: readonly Column[],
  labels: readonly string[],
): Promise<BlockingRows[]> {
  const found: BlockingRows[] = [];
  for (const column of columns) {
    const { table, name, isInherited } = column;
    if (isInherited || labels.length === 0) continue;
    const tests = labels.map((label) => holds(column, label));
    const counts = tests.map((test) => `count(*) FILTER (WHERE ${test})::text`);
    const [row] = await query<{ counts: string[] }>(
      `SELECT ARRAY[${counts}] AS counts FROM ${table} WHERE ${tests.join(" OR ")}`,
    );
    labels.forEach((label, index) => {
      const count = Number(row?.counts[index]);
      if (count > 0) found.push({ table, column: name, label, count });
    });
  }
  return found;
}
