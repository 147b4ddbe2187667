// To rebuild an enum type, a migration drops the views, indexes and other objects that depend on
// the type, and recreates them afterwards. The queries in this file return the statements for that,
// with one query for each kind of object.

import { MigrationError } from "../base/error.ts";
import type { Query } from "../clients/query.ts";
import type { Kind } from "./dependents.ts";
import { commentOn, foreignGrantIn, grantsOf, lackOfRights, ownershipOf } from "./ownership-sql.ts";

/**
 * The statements that drop and recreate one object, such as a view, when its enum type is replaced.
 */
export interface Carried {
  readonly oid: string;
  /**
   * The statement that drops the object. It is null for a partition's index or trigger that
   * Postgres drops together with the parent table's index or trigger.
   */
  readonly drop: string | null;
  /**
   * The statement that creates the object, which still has the enum's old labels in it. It is null
   * for a partition's trigger that Postgres copies from the parent table.
   */
  readonly create: string | null;
  /**
   * For a view, a statement that locks only the view. It avoids `LOCK TABLE`, which would also lock
   * every table that the view reads.
   */
  readonly lock?: string;
  /**
   * The statements that restore details such as the object's owner, grants and comment. They run
   * after all objects of the same kind have been created. Null items are skipped.
   */
  readonly restore: readonly (string | null)[];
  /**
   * The ids of the matching indexes or constraints on partitions and child tables, which must be
   * created before this object.
   */
  readonly needs?: readonly string[];
  /**
   * The reason why the object cannot be recreated, such as "is temporary". It is null or missing if
   * the object can be recreated.
   */
  readonly problem?: string | null;
}

const IDS = "ANY ($1::text::oid[])";

// Returns the statements that drop and recreate indexes, including those behind primary key, unique
// and exclusion constraints. As in pg_dump, each partition's index is created separately and then
// attached to the parent's index, so that it keeps its name.
const INDEXES = `
SELECT c.oid::text,
  CASE
    WHEN c.relispartition THEN NULL
    WHEN k.oid IS NULL THEN format('DROP INDEX %s;', c.oid::regclass)
    ELSE format('ALTER TABLE %s DROP CONSTRAINT %I;', i.indrelid::regclass, k.conname)
  END AS drop,
  CASE
    WHEN k.oid IS NULL THEN pg_get_indexdef(c.oid) || ';'
    ELSE format('ALTER TABLE ONLY %s ADD CONSTRAINT %I %s;', i.indrelid::regclass, k.conname, pg_get_constraintdef(k.oid))
  END AS create,
  ARRAY[
    (SELECT format('ALTER INDEX %s ATTACH PARTITION %s;', inhparent::regclass, c.oid::regclass) FROM pg_inherits WHERE inhrelid = c.oid),
    CASE WHEN k.oid IS NOT NULL THEN 'ALTER INDEX ' || c.oid::regclass || ' SET (' || array_to_string(c.reloptions, ', ') || ');' END,
    (SELECT format('ALTER INDEX %s SET TABLESPACE %I;', c.oid::regclass, spcname) FROM pg_tablespace WHERE oid = c.reltablespace),
    CASE WHEN i.indisclustered THEN format('ALTER TABLE ONLY %s CLUSTER ON %I;', i.indrelid::regclass, c.relname) END,
    ${commentOn("'INDEX ' || c.oid::regclass", "obj_description(c.oid, 'pg_class')")},
    ${commentOn("'CONSTRAINT ' || quote_ident(k.conname) || ' ON ' || i.indrelid::regclass", "obj_description(k.oid, 'pg_constraint')")}
  ] || ARRAY(
    SELECT format('ALTER INDEX %s ALTER COLUMN %s SET STATISTICS %s;', c.oid::regclass, attnum, attstattarget)
    FROM pg_attribute WHERE attrelid = c.oid AND attstattarget >= 0
  ) || CASE WHEN i.indisreplident THEN
    format('ALTER TABLE ONLY %s REPLICA IDENTITY USING INDEX %I;', i.indrelid::regclass, c.relname)
  END AS restore,
  -- The indexes of partitions are created first, because the parent index only becomes valid once
  -- all of them are attached.
  ARRAY(SELECT inhrelid::text FROM pg_inherits WHERE inhparent = c.oid) AS needs,
  CASE WHEN NOT i.indisvalid AND c.relkind = 'i' THEN 'is not valid' END AS problem
FROM pg_class c
JOIN pg_index i ON i.indexrelid = c.oid
LEFT JOIN pg_constraint k ON k.conindid = c.oid AND k.contype IN ('p', 'u', 'x')
WHERE c.oid = ${IDS} ORDER BY c.oid`;

const CONSTRAINTS = `
SELECT oid::text,
  format('ALTER TABLE %s DROP CONSTRAINT IF EXISTS %I;', conrelid::regclass, conname) AS drop,
  format('ALTER TABLE %s ADD CONSTRAINT %I %s;', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS create,
  ARRAY[${commentOn("format('CONSTRAINT %I ON %s', conname, conrelid::regclass)", "obj_description(oid, 'pg_constraint')")}] AS restore,
  -- The constraints of child tables are created first. Adding the parent constraint then adopts
  -- them, so they keep their names. They are dropped in the reverse order.
  ARRAY(
    SELECT child.oid::text FROM pg_constraint child JOIN pg_inherits ON inhrelid = child.conrelid
    WHERE inhparent = k.conrelid AND (child.conname = k.conname OR child.conparentid = k.oid)
  ) AS needs
FROM pg_constraint k WHERE oid = ${IDS} ORDER BY k.oid`;

const VIEWS = `
SELECT c.oid::text,
  format('DROP VIEW %s;', c.oid::regclass) AS drop,
  format('CREATE VIEW %s%s AS%s', c.oid::regclass, ' WITH (' || array_to_string(reloptions, ', ') || ')', pg_get_viewdef(c.oid)) AS create,
  ${ownershipOf("TABLE", "c.oid::regclass", "relowner", "relacl")} ||
  (${commentOn("'VIEW ' || c.oid::regclass", "obj_description(c.oid, 'pg_class')")}) ||
  ARRAY(
    SELECT unnest(
      ${grantsOf("attacl", "format('(%I) ON TABLE %s', attname, c.oid::regclass)")} ||
      (${commentOn("format('COLUMN %s.%I', c.oid::regclass, attname)", "col_description(c.oid, attnum)")})
    ) FROM pg_attribute WHERE attrelid = c.oid
  ) AS restore,
  -- This statement locks the view and changes nothing, because the view is already in that schema.
  -- LOCK TABLE would also lock every table that the view reads.
  format('ALTER VIEW IF EXISTS %s SET SCHEMA %s;', c.oid::regclass, relnamespace::regnamespace) AS lock,
  coalesce(
    ${foreignGrantIn("relacl", "relowner")},
    (SELECT min(${foreignGrantIn("attacl", "relowner")}) FROM pg_attribute WHERE attrelid = c.oid),
    CASE WHEN relpersistence = 't' THEN 'is temporary' END
  ) AS problem
FROM pg_class c WHERE c.oid = ${IDS} ORDER BY c.oid`;

const DEFAULTS = `
SELECT d.oid::text,
  format('ALTER TABLE ONLY %s ALTER COLUMN %I DROP DEFAULT;', adrelid::regclass, attname) AS drop,
  format('ALTER TABLE ONLY %s ALTER COLUMN %I SET DEFAULT %s;', adrelid::regclass, attname, pg_get_expr(adbin, adrelid)) AS create,
  ARRAY[]::text[] AS restore
FROM pg_attrdef d JOIN pg_attribute ON attrelid = adrelid AND attnum = adnum
WHERE d.oid = ${IDS} ORDER BY d.oid`;

// Returns the statements that drop and recreate triggers. Postgres drops and creates a partition's
// copy of a trigger together with the parent table's trigger. The copy can be enabled, disabled or
// commented on separately, so it still needs `restore` statements.
const TRIGGERS = `
SELECT oid::text,
  CASE WHEN tgparentid = 0 THEN format('DROP TRIGGER %I ON %s;', tgname, tgrelid::regclass) END AS drop,
  CASE WHEN tgparentid = 0 THEN pg_get_triggerdef(oid) || ';' END AS create,
  ARRAY[
    'ALTER TABLE ONLY ' || tgrelid::regclass ||
      CASE tgenabled WHEN 'D' THEN ' DISABLE' WHEN 'R' THEN ' ENABLE REPLICA' WHEN 'A' THEN ' ENABLE ALWAYS' END ||
      format(' TRIGGER %I;', tgname),
    ${commentOn("format('TRIGGER %I ON %s', tgname, tgrelid::regclass)", "obj_description(oid, 'pg_trigger')")},
    ${commentOn("format('CONSTRAINT %I ON %s', tgname, tgrelid::regclass)", "obj_description(tgconstraint, 'pg_constraint')")}
  ] AS restore
FROM pg_trigger t WHERE oid = ${IDS} ORDER BY t.oid`;

const FUNCTIONS = `
SELECT p.oid::text,
  format('DROP ROUTINE %s;', p.oid::regprocedure) AS drop,
  pg_get_functiondef(p.oid) || ';' AS create,
  ${ownershipOf("ROUTINE", "p.oid::regprocedure", "proowner", "proacl")} ||
  (${commentOn("'ROUTINE ' || p.oid::regprocedure", "obj_description(p.oid, 'pg_proc')")}) AS restore,
  ${foreignGrantIn("proacl", "proowner")} AS problem
FROM pg_proc p WHERE p.oid = ${IDS} ORDER BY p.oid`;

const POLICIES = `
SELECT oid::text,
  format('DROP POLICY %I ON %s;', polname, polrelid::regclass) AS drop,
  format('CREATE POLICY %I ON %s AS %s FOR %s TO %s%s%s;', polname, polrelid::regclass,
    CASE WHEN polpermissive THEN 'PERMISSIVE' ELSE 'RESTRICTIVE' END,
    CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' ELSE 'ALL' END,
    (SELECT string_agg(CASE id WHEN 0 THEN 'PUBLIC' ELSE id::regrole::text END, ', ') FROM unnest(polroles) id),
    ' USING (' || pg_get_expr(polqual, polrelid) || ')',
    ' WITH CHECK (' || pg_get_expr(polwithcheck, polrelid) || ')') AS create,
  ARRAY[${commentOn("format('POLICY %I ON %s', polname, polrelid::regclass)", "obj_description(oid, 'pg_policy')")}] AS restore
FROM pg_policy p WHERE oid = ${IDS} ORDER BY p.oid`;

const STATISTICS = `
SELECT s.oid::text,
  format('DROP STATISTICS %s;', name) AS drop,
  pg_get_statisticsobjdef(s.oid) || ';' AS create,
  ARRAY[
    CASE WHEN stxstattarget >= 0 THEN format('ALTER STATISTICS %s SET STATISTICS %s;', name, stxstattarget) END,
    ${commentOn("'STATISTICS ' || name", "obj_description(s.oid, 'pg_statistic_ext')")},
    format('ALTER STATISTICS %s OWNER TO %s;', name, stxowner::regrole)
  ] AS restore
FROM pg_statistic_ext s, format('%s.%I', stxnamespace::regnamespace, stxname) name
WHERE s.oid = ${IDS} ORDER BY s.oid`;

const QUERIES: Record<Kind, string> = {
  function: FUNCTIONS,
  policy: POLICIES,
  index: INDEXES,
  constraint: CONSTRAINTS,
  view: VIEWS,
  default: DEFAULTS,
  trigger: TRIGGERS,
  statistics: STATISTICS,
};

/** Reads the statements that drop and recreate the objects with these ids, all of one kind. */
export async function readCarried(
  query: Query,
  kind: Kind,
  oids: readonly string[],
): Promise<Carried[]> {
  return oids.length === 0 ? [] : query(QUERIES[kind], `{${oids}}`);
}

/** What a rebuild needs to know about the old enum type in order to replace it. */
export interface CarriedType {
  readonly oid: string;
  readonly arrayOid: string;
  /** The type's name as Postgres prints it in definitions, such as `shop.status`. */
  readonly written: string;
  /** The statements that give the new type the old type's owner, grants and comment. */
  readonly restore: readonly (string | null)[];
  /** The reason why the type cannot be recreated, such as "has a security label", or null. */
  readonly problem: string | null;
}

export async function readCarriedType(query: Query, oid: string): Promise<CarriedType> {
  const [type] = await query<CarriedType>(
    `SELECT t.oid::text, typarray::text AS "arrayOid", t.oid::regtype::text AS written,
       ${ownershipOf("TYPE", "t.oid::regtype", "typowner", "typacl")} ||
       (${commentOn("'TYPE ' || t.oid::regtype", "obj_description(t.oid, 'pg_type')")}) AS restore,
       coalesce(
         ${lackOfRights("typowner", "typnamespace")},
         ${foreignGrantIn("typacl", "typowner")},
         (SELECT 'has a security label' FROM pg_seclabel WHERE (objoid, classoid) = (t.oid, t.tableoid) LIMIT 1)
       ) AS problem
     FROM pg_type t WHERE t.oid = $1::text::oid`,
    oid,
  );
  if (!type) throw new MigrationError("The type was dropped while its migration was being planned");
  return type;
}
