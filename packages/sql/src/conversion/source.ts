// Reads the column that is about to be converted, and the objects that depend on it, from
// Postgres's system catalogue.

import { STALE } from "../migration/base/error.ts";
import { doBlock, raiseIf } from "../migration/base/plpgsql.ts";
import { READING_ROWS } from "../migration/base/settings.ts";
import type { Query } from "../migration/clients/query.ts";
import { literal } from "../quote.ts";
import { hasFixedVerdicts } from "./fixed-verdicts.ts";

/**
 * Describes the column that is being converted, in a single table. There is one `SourceColumn` for
 * the table that the user named, and one for each of its partitions and child tables.
 */
export interface SourceColumn {
  readonly table: string;
  readonly name: string;
  readonly typeOid: string;
  /** The column's current SQL type without any length, such as "character varying". */
  readonly type: string;
  readonly isInherited: boolean;
}

/** A database object that depends on the column being converted, such as a default or a view. */
export interface Attached {
  readonly description: string;
  readonly table: string;
  /**
   * How the conversion treats the object. A "default" or a "check" is rewritten for the enum type.
   * An "index" needs no work, because Postgres recreates it. Nor does an "inherited check", because
   * Postgres copies it from the parent table. An object of kind "other" stops the conversion.
   */
  readonly kind: "default" | "check" | "inherited check" | "index" | "other";
  readonly expression: string | null;
  /** The constraint's quoted name, or null if the object is not a constraint. */
  readonly name: string | null;
  /** The SQL that follows a CHECK's condition, such as " NOT VALID". */
  readonly flags: string | null;
  readonly comment: string | null;
}

/** What the database says about the column that is being converted, and what depends on it. */
export interface Source {
  /**
   * The column in the table that the user named, followed by the same column in each partition and
   * child table. The list is empty if there is no such column.
   */
  readonly columns: readonly SourceColumn[];
  readonly attached: readonly Attached[];
  /** A description of each trigger that the user has created on the tables in `columns`. */
  readonly triggers: readonly string[];
  /**
   * An SQL statement to include in the conversion. It fails if the column, or an object that
   * depends on the column, has changed since `readSource` read it.
   */
  readonly guard: string;
}

/**
 * Returns a WITH clause that defines `family`. That relation has the column's `pg_attribute` row
 * from the table and from each of its partitions and child tables. Put the clause in front of a
 * query that reads from `family`, such as `COLUMNS`.
 */
const familyOf = (table: string, column: string): string => `
WITH RECURSIVE tree (oid, depth) AS (
  SELECT to_regclass(${literal(table)})::oid, 0
  UNION SELECT inhrelid, depth + 1 FROM pg_inherits JOIN tree ON inhparent = tree.oid
), family AS (
  SELECT a.*, depth FROM (SELECT oid, max(depth) AS depth FROM tree GROUP BY oid) tables
  JOIN pg_attribute a ON attrelid = tables.oid AND attname = ${literal(column)} AND attnum > 0
)`;

const COLUMNS = `
SELECT attrelid::regclass::text AS table, quote_ident(attname) AS name, atttypid::text AS "typeOid",
  atttypid::regtype::text AS type, attinhcount > 0 AS "isInherited"
FROM family ORDER BY depth, 1`;

// Returns SQL that checks whether a constraint is NOT ENFORCED. It reads the `pg_constraint` row as
// JSON, because naming the `conenforced` column would be an error before Postgres 18.
const isUnenforced = (constraint: string): string =>
  `(to_jsonb(${constraint}) @> '{"conenforced": false}')`;

// Lists the objects that depend on the column, as `Attached` rows. An index gets the kind "index"
// only if it uses the column directly, and not in an expression or a WHERE clause. The index of a
// primary or unique key is found through its constraint, because Postgres records only the
// constraint as depending on the column.
//
// A child table's inherited CHECK will come back as an exact copy of the parent's CHECK. So it gets
// the kind "other" if that would lose something: the child also declares the CHECK itself, or only
// one of the two CHECKs is enforced.
const ATTACHED = `
SELECT DISTINCT
  CASE
    WHEN d.deptype = 'i' AND d.objsubid <> 0 THEN 'the partition key of ' || d.objid::regclass
    WHEN r.rulename = '_RETURN' THEN pg_describe_object('pg_class'::regclass, r.ev_class, 0)
    ELSE pg_describe_object(d.classid, d.objid, d.objsubid)
  END AS description,
  f.attrelid::regclass::text AS table,
  CASE
    WHEN v.adnum = f.attnum AND f.attgenerated = '' THEN 'default'
    WHEN k.contype = 'c' AND k.conkey = ARRAY[f.attnum] AND ${hasFixedVerdicts("k.conbin")} THEN CASE
      WHEN k.coninhcount = 0 THEN 'check'
      WHEN NOT k.conislocal AND NOT EXISTS (
        SELECT FROM pg_inherits JOIN pg_constraint parent ON parent.conrelid = inhparent AND parent.conname = k.conname
        WHERE inhrelid = k.conrelid AND ${isUnenforced("parent")} <> ${isUnenforced("k")}
      ) THEN 'inherited check'
      ELSE 'other'
    END
    WHEN i.indexrelid IS NOT NULL AND concat(i.indexprs, i.indpred) !~ (':varattno ' || f.attnum || ' ')
      AND NOT EXISTS (
        SELECT FROM unnest(i.indkey::int2[], i.indclass::oid[]) AS key (attnum, class)
        JOIN pg_opclass c ON c.oid = key.class JOIN pg_am m ON m.oid = c.opcmethod
        WHERE key.attnum = f.attnum AND NOT (c.opcdefault AND m.amname IN ('btree', 'hash'))
      ) THEN 'index'
    ELSE 'other'
  END AS kind,
  coalesce(pg_get_expr(v.adbin, v.adrelid), pg_get_expr(k.conbin, k.conrelid)) AS expression,
  quote_ident(k.conname) AS name,
  CASE WHEN k.contype = 'c' THEN
    concat(
      CASE WHEN k.connoinherit THEN ' NO INHERIT' END,
      CASE WHEN ${isUnenforced("k")} THEN ' NOT ENFORCED' WHEN NOT k.convalidated THEN ' NOT VALID' END
    )
  END AS flags,
  obj_description(k.oid, 'pg_constraint') AS comment
FROM family f
JOIN pg_depend d ON (d.refclassid, d.refobjid, d.refobjsubid) = ('pg_class'::regclass, f.attrelid, f.attnum)
  OR (d.classid, d.objid, d.objsubid, d.deptype) = ('pg_class'::regclass, f.attrelid, f.attnum, 'i')
LEFT JOIN pg_attrdef v ON d.classid = 'pg_attrdef'::regclass AND v.oid = d.objid
LEFT JOIN pg_constraint k ON d.classid = 'pg_constraint'::regclass AND k.oid = d.objid
LEFT JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid
LEFT JOIN pg_index i ON i.indexrelid =
  CASE WHEN d.classid = 'pg_class'::regclass THEN d.objid WHEN k.contype IN ('p', 'u') THEN k.conindid END
-- From Postgres 18, NOT NULL is a constraint too. It stays as it is.
WHERE k.contype IS DISTINCT FROM 'n'
ORDER BY 1`;

// Lists the user's triggers on the tables whose column is being converted. It leaves out the
// internal triggers that enforce foreign keys, and a partition's copies of its parent's triggers.
const TRIGGERS = `
SELECT pg_describe_object(g.tableoid, g.oid, 0) AS description
FROM family JOIN pg_trigger g ON tgrelid = attrelid WHERE NOT tgisinternal AND tgparentid = 0
ORDER BY 1`;

// Lists the row-level security policies that use a whole row of the table being converted, as
// `to_jsonb(orders)` does. Such a policy may belong to any table.
const ROW_POLICIES = `
SELECT concat_ws(' ', polname, polrelid::regclass, pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
FROM family JOIN pg_class c ON c.oid = attrelid
JOIN pg_policy ON strpos(concat(polqual, polwithcheck), ':vartype ' || reltype || ' ') > 0`;

// Computes a hash of the column, the objects that depend on it, its tables' triggers and the
// `ROW_POLICIES`. A plan uses the hash to tell whether any of them has changed. Definitions are
// hashed instead of ids, because a plan may run on a copy of the database where the ids differ.
const DIGEST = `
SELECT encode(sha256(convert_to(string_agg(part, ' ' ORDER BY part COLLATE "C"), 'UTF8')), 'hex') AS digest FROM (
  SELECT ROW(c.table, c.type)::text FROM (${COLUMNS}) c UNION ALL SELECT a::text FROM (${ATTACHED}) a
  UNION ALL SELECT description FROM (${TRIGGERS}) g UNION ALL ${ROW_POLICIES}
) parts (part)`;

/**
 * Returns a statement that fails unless `digestQuery` still gives `digest`. The statement runs the
 * query with the `READING_ROWS` settings, under which `digest` was computed, and then restores the
 * session's own settings.
 */
function guardOf(digestQuery: string, digest: string, what: string): string {
  const settings = Object.entries(READING_ROWS);
  const saved = settings.map(([name]) => `pg_catalog.current_setting('${name}')`);
  const set = (values: string[]): string =>
    `PERFORM ${settings.map(([name], index) => `pg_catalog.set_config('${name}', ${values[index]}, true)`)};`;
  const message = `The column ${what} has changed since its conversion was planned`;
  const steps = [
    set(settings.map(([, value]) => literal(value))),
    raiseIf(`(${digestQuery}) IS DISTINCT FROM '${digest}'`, STALE, message),
    set(settings.map((_, index) => `saved[${index + 1}]`)),
  ];
  return doBlock(steps.join("\n"), `saved text[] := ARRAY[${saved}];`);
}

/**
 * Reads a column and the objects that depend on it. The caller must have applied the `READING_ROWS`
 * settings. `table` is a quoted name with its schema, and `column` is an unquoted name.
 */
export async function readSource(query: Query, table: string, column: string): Promise<Source> {
  const family = familyOf(table, column);
  // The hash is read first. If the table changes during the queries below, the hash no longer
  // matches, so the `guard` statement fails when the conversion runs.
  const [state] = await query<{ digest: string }>(family + DIGEST);
  const triggers = await query<{ description: string }>(family + TRIGGERS);
  return {
    columns: await query(family + COLUMNS),
    attached: await query(family + ATTACHED),
    triggers: triggers.map(({ description }) => description),
    guard: guardOf(family + DIGEST, `${state?.digest}`, `${table}.${column}`),
  };
}
