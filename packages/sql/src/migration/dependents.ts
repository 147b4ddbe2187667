import type { Query } from "./connection.ts";

/** The kinds of object that a rebuild carries over, in the order in which it makes them again. */
export const KINDS = ["index", "constraint", "view", "default", "trigger"] as const;
export type Kind = (typeof KINDS)[number];

/** An object that stands in the way of dropping the type. */
export interface Dependent {
  readonly oid: string;
  /** As Postgres describes it, such as "index shop.orders_open". */
  readonly description: string;
  readonly kind: Kind | "refused";
}

// Whatever depends on the type, on a column of it, or on something that must be dropped in turn.
// A part that cannot be dropped alone, such as a view's rule or a key's index, leads to its owner.
// Only the kinds that are known to be handled pass: all else is refused.
const DEPENDENTS = `
WITH RECURSIVE walk (classid, objid, objsubid) AS (
  SELECT 'pg_type'::regclass::oid, $1::text::oid, 0
  UNION
  SELECT next.* FROM walk w, LATERAL (
    SELECT classid, objid, objsubid FROM pg_depend
    WHERE refclassid = w.classid AND refobjid = w.objid AND w.objsubid IN (0, refobjsubid)
    UNION ALL
    SELECT refclassid, refobjid, refobjsubid FROM pg_depend
    WHERE classid = w.classid AND objid = w.objid AND objsubid = 0 AND w.objsubid = 0 AND deptype = 'i'
    UNION ALL
    SELECT w.classid, oid, 0 FROM pg_class
    WHERE w.classid = 'pg_class'::regclass AND oid = w.objid AND relkind IN ('v', 'm', 'i', 'I')
  ) next
), found AS MATERIALIZED (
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
      END FROM pg_class c WHERE oid = w.objid)
    WHEN 'pg_constraint'::regclass THEN (
      SELECT CASE
        WHEN conrelid = 0 THEN ''
        WHEN contype = 'c' AND conislocal THEN 'constraint'
        -- Not the copies that Postgres makes of a foreign key for each partition that it refers to.
        WHEN contype = 'f' AND NOT EXISTS (SELECT FROM pg_constraint WHERE oid = k.conparentid AND conrelid = k.conrelid)
          THEN 'constraint'
        WHEN contype IN ('c', 'f') AND obj_description(oid, 'pg_constraint') IS NOT NULL
          THEN ', which is inherited and has a comment of its own'
      END FROM pg_constraint k WHERE oid = w.objid)
    WHEN 'pg_attrdef'::regclass THEN (
      SELECT CASE WHEN attgenerated = '' THEN 'default' ELSE ', a generated column' END
      FROM pg_attrdef d JOIN pg_attribute ON attrelid = adrelid AND attnum = adnum WHERE d.oid = w.objid)
    WHEN 'pg_trigger'::regclass THEN (SELECT 'trigger' FROM pg_trigger WHERE oid = w.objid AND NOT tgisinternal)
    WHEN 'pg_rewrite'::regclass THEN (SELECT '' FROM pg_rewrite WHERE oid = w.objid AND rulename <> '_RETURN')
    WHEN 'pg_type'::regclass THEN (
      SELECT '' FROM pg_type WHERE oid = w.objid AND oid <> $1::text::oid AND typtype NOT IN ('b', 'c'))
    ELSE ''
  END AS verdict FROM walk w
)
SELECT objid::text AS oid,
  CASE WHEN verdict ~ '^[a-z]' THEN verdict ELSE 'refused' END AS kind,
  pg_describe_object(classid, objid, objsubid) || CASE WHEN verdict ~ '^,' THEN verdict ELSE '' END AS description
FROM found WHERE verdict IS NOT NULL ORDER BY objid, objsubid`;

/**
 * Lists the dependents. In the query, a verdict is a kind, NULL for what needs no handling, or else
 * a refusal: an empty text, or a reason that starts with a comma.
 */
export const readDependents = (query: Query, oid: string): Promise<Dependent[]> =>
  query(DEPENDENTS, oid);
