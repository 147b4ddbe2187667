import type { Query } from "../clients/query.ts";
import { DEFINITION, TREE, walkFrom } from "./dependency-sql.ts";
import { lackOfRights } from "./ownership-sql.ts";

/**
 * The kinds of object that a migration can drop and recreate when it replaces an enum type. They
 * are recreated in this order, except where an object needs a later object to exist first.
 */
export const KINDS = [
  "function",
  "index",
  "constraint",
  "view",
  "default",
  "trigger",
  "policy",
  "statistics",
] as const;
export type Kind = (typeof KINDS)[number];

/**
 * A database object that depends on the enum type, directly or indirectly, such as a column, a view
 * or an index. Postgres cannot drop the type until the object is changed or dropped.
 */
export interface Dependent {
  readonly oid: string;
  /** Postgres's description of the object, such as "index shop.orders_open". */
  readonly description: string;
  /**
   * What the object is, such as "view". "column" is a table's column, and "refused" is an object
   * that a rebuild cannot handle.
   */
  readonly kind: Kind | "column" | "refused";
  /**
   * A reason why a rebuild cannot handle this particular object, such as "has a security label", or
   * null. An object whose `kind` is "refused" stops the rebuild even if this is null.
   */
  readonly problem: string | null;
  /**
   * The name of the table or view that the object belongs to. For a view, it is the view's own
   * name, and for a function it is null.
   */
  readonly relation: string | null;
  /** The ids of the objects that this object uses. */
  readonly uses: readonly string[];
  /** The schemas of the operators that the object uses, quoted for SQL. */
  readonly operatorSchemas: readonly string[];
  /** The statements that restore the object's `DEPENDS ON EXTENSION` links. */
  readonly extensions: readonly string[];
  readonly definition: string;
  /** The parse trees that Postgres stores for the object, as text, or "" if it has none. */
  readonly tree: string;
  /** The body of a function, if the body is written as a string. For any other object it is "". */
  readonly body: string;
}

// Lists the objects that depend on the type with the id `$1`. Each object gets a `verdict`:
// - a word such as 'view' is the kind of an object that a rebuild can handle
// - NULL means that the object needs no handling, so it is left out
// - '' means that the object stops the rebuild, which is the default for unknown kinds
// - a text such as ', a generated column' also stops the rebuild, and is added to the description
const DEPENDENTS = `${walkFrom("$1::text::oid")}, found AS MATERIALIZED (
  SELECT w.*, CASE w.classid
    WHEN 'pg_class'::regclass THEN (
      SELECT CASE
        WHEN relkind IN ('v', 'm', 'i', 'I') AND w.objsubid <> 0 THEN NULL
        WHEN relkind = 'v' THEN 'view'
        WHEN relkind IN ('i', 'I') THEN 'index'
        WHEN relkind NOT IN ('r', 'p') OR w.objsubid = 0 THEN ''
        WHEN (SELECT attgenerated <> '' FROM pg_attribute WHERE attrelid = w.objid AND attnum = w.objsubid)
          THEN ', a generated column'
        WHEN EXISTS (SELECT FROM pg_depend WHERE (classid, objid, objsubid, deptype) = (w.classid, w.objid, w.objsubid, 'i'))
          THEN ', a partition key'
        WHEN EXISTS (
          SELECT FROM pg_type t
          JOIN pg_depend d ON d.refclassid = 'pg_type'::regclass AND d.refobjid IN (t.oid, t.typarray)
          JOIN pg_class holder ON d.classid = 'pg_class'::regclass AND holder.oid = d.objid AND holder.relkind <> 'v'
          WHERE t.oid = c.reltype
        ) THEN ', whose table is the type of another column'
        ELSE 'column'
      END FROM pg_class c WHERE oid = w.objid)
    WHEN 'pg_constraint'::regclass THEN (
      SELECT CASE
        WHEN conrelid = 0 THEN ''
        WHEN EXISTS (SELECT FROM pg_trigger WHERE tgconstraint = k.oid AND tgisinternal AND tgenabled <> 'O')
          THEN ', whose triggers are disabled or set for replication'
        WHEN contype = 'c' AND conislocal THEN 'constraint'
        -- If a foreign key refers to a partitioned table, Postgres adds a copy of the key for each
        -- partition. Those copies are skipped, because Postgres recreates them with the key.
        WHEN contype = 'f' AND NOT EXISTS (SELECT FROM pg_constraint WHERE oid = k.conparentid AND conrelid = k.conrelid)
          THEN 'constraint'
        WHEN contype IN ('c', 'f') AND obj_description(oid, 'pg_constraint') IS NOT NULL
          THEN ', which is inherited and has a comment of its own'
      END FROM pg_constraint k WHERE oid = w.objid)
    WHEN 'pg_attrdef'::regclass THEN (
      SELECT CASE WHEN attgenerated = '' THEN 'default' ELSE ', a generated column' END
      FROM pg_attrdef d JOIN pg_attribute ON attrelid = adrelid AND attnum = adnum WHERE d.oid = w.objid)
    WHEN 'pg_trigger'::regclass THEN (SELECT 'trigger' FROM pg_trigger WHERE oid = w.objid AND NOT tgisinternal)
    WHEN 'pg_policy'::regclass THEN 'policy'
    WHEN 'pg_statistic_ext'::regclass THEN 'statistics'
    WHEN 'pg_proc'::regclass THEN (SELECT CASE WHEN prokind IN ('f', 'p') THEN 'function' ELSE '' END FROM pg_proc WHERE oid = w.objid)
    WHEN 'pg_rewrite'::regclass THEN (SELECT '' FROM pg_rewrite WHERE oid = w.objid AND rulename <> '_RETURN')
    WHEN 'pg_type'::regclass THEN (
      SELECT '' FROM pg_type WHERE oid = w.objid AND oid <> $1::text::oid AND typtype NOT IN ('b', 'c'))
    ELSE ''
  END AS verdict,
  CASE w.classid
    WHEN 'pg_class'::regclass THEN coalesce((SELECT indrelid FROM pg_index WHERE indexrelid = w.objid), w.objid)
    WHEN 'pg_constraint'::regclass THEN (SELECT conrelid FROM pg_constraint WHERE oid = w.objid)
    WHEN 'pg_attrdef'::regclass THEN (SELECT adrelid FROM pg_attrdef WHERE oid = w.objid)
    WHEN 'pg_trigger'::regclass THEN (SELECT tgrelid FROM pg_trigger WHERE oid = w.objid)
    WHEN 'pg_policy'::regclass THEN (SELECT polrelid FROM pg_policy WHERE oid = w.objid)
    WHEN 'pg_statistic_ext'::regclass THEN (SELECT stxrelid FROM pg_statistic_ext WHERE oid = w.objid)
  END AS relid
  FROM walk w
)
SELECT objid::text AS oid,
  CASE WHEN verdict ~ '^[a-z]' THEN verdict ELSE 'refused' END AS kind,
  pg_describe_object(classid, objid, objsubid) || CASE WHEN verdict ~ '^,' THEN verdict ELSE '' END AS description,
  coalesce(
    (SELECT ${lackOfRights("relowner", "CASE WHEN verdict = 'view' THEN relnamespace END")} FROM pg_class WHERE oid = relid),
    (SELECT ${lackOfRights("proowner", "pronamespace")} FROM pg_proc WHERE verdict = 'function' AND oid = objid),
    (SELECT ${lackOfRights("stxowner", "stxnamespace")} FROM pg_statistic_ext WHERE verdict = 'statistics' AND oid = objid),
    (SELECT 'has a security label' FROM pg_seclabel WHERE verdict <> 'column' AND (objoid, classoid) = (objid, classid) LIMIT 1),
    (SELECT 'belongs to the extension ' || extname FROM pg_depend d JOIN pg_extension e ON e.oid = refobjid
      WHERE verdict <> 'column' AND (d.classid, d.objid, deptype) = (w.classid, w.objid, 'e'))
  ) AS problem,
  relid::regclass::text AS relation,
  -- A use of the row type of a view counts as a use of the view. A use of a key constraint counts
  -- as a use of the index behind that key.
  ARRAY(
    SELECT coalesce(t.typrelid, k.conindid, refobjid)::text FROM unnest(refclasses, refs) ref (refclassid, refobjid)
    LEFT JOIN pg_type own ON refclassid = 'pg_type'::regclass AND own.oid = refobjid
    LEFT JOIN pg_type t ON t.oid IN (own.oid, own.typelem) AND t.typrelid <> 0
    LEFT JOIN pg_constraint k ON refclassid = 'pg_constraint'::regclass AND k.oid = refobjid
    ORDER BY 1
  ) AS uses,
  ARRAY(
    SELECT DISTINCT oprnamespace::regnamespace::text FROM unnest(refclasses, refs) ref (refclassid, refobjid)
    JOIN pg_operator o ON refclassid = 'pg_operator'::regclass AND o.oid = refobjid ORDER BY 1
  ) AS "operatorSchemas",
  ARRAY(
    SELECT format('ALTER %s %s DEPENDS ON EXTENSION %I;', upper(named.type), named.identity, extname)
    FROM pg_depend d JOIN pg_extension e ON e.oid = refobjid, pg_identify_object(d.classid, d.objid, 0) named
    WHERE (d.classid, d.objid, deptype) = (w.classid, w.objid, 'x') ORDER BY 1
  ) AS extensions,
  coalesce(${DEFINITION}, '') AS definition,
  coalesce(${TREE}, '') AS tree,
  coalesce((SELECT prosrc FROM pg_proc WHERE verdict = 'function' AND oid = objid), '') AS body
FROM found w, LATERAL (
  SELECT array_agg(refclassid) AS refclasses, array_agg(refobjid) AS refs FROM (
    SELECT w.classid, w.objid
    UNION ALL
    SELECT classid, objid FROM pg_depend WHERE (refclassid, refobjid, deptype) = (w.classid, w.objid, 'i')
      AND classid = 'pg_rewrite'::regclass
  ) part JOIN pg_depend USING (classid, objid) WHERE deptype = 'n'
) used
WHERE verdict IS NOT NULL ORDER BY objid, objsubid`;

/** Lists the objects that depend on the enum type with this id, directly or indirectly. */
export const readDependents = (query: Query, oid: string): Promise<Dependent[]> =>
  query(DEPENDENTS, oid);
