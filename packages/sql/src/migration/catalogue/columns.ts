import { literal } from "../../quote.ts";
import type { BlockingRows } from "../base/error.ts";
import type { Query } from "../clients/query.ts";

/** A table's column of the type, or of its array. */
export interface Column {
  readonly table: string;
  readonly name: string;
  readonly isArray: boolean;
  /** A partition's or a child's column changes with its parent's. */
  readonly isInherited: boolean;
  /**
   * Whether this transaction may have added a label to the type. Postgres refuses a constant of such
   * a label until commit, so the column is then compared as text, which is slower.
   */
  readonly hasNewLabel: boolean;
  /** Statements for the settings that a change of type resets. */
  readonly restore: readonly string[];
}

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

/** The column, in a form that can be compared with any of its labels. */
export const comparable = ({ name, isArray, hasNewLabel }: Column): string =>
  hasNewLabel ? `${name}::text${isArray ? "[]" : ""}` : name;

/** The condition that a column, or an item of it, is this label. */
export const holds = (column: Column, label: string): string =>
  column.isArray
    ? `${literal(label)} = ANY (${comparable(column)})`
    : `${comparable(column)} = ${literal(label)}`;

/** Counts, in the database, the rows that hold any of these labels. */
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
