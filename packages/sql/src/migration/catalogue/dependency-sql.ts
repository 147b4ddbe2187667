// Pieces of SQL for the queries that search Postgres's system catalogues for the objects which
// depend on a type.

/**
 * Returns a `WITH` clause that defines the table `walk`. It lists a type and every object that
 * depends on the type, directly or through another listed object. `type` is an SQL expression for
 * the type's id.
 *
 * Some objects cannot be dropped alone, so the object that they belong to is listed too. For
 * example, a view is listed with its `_RETURN` rule (which holds its query), and a primary key with
 * its index.
 */
export const walkFrom = (type: string): string => `
WITH RECURSIVE walk (classid, objid, objsubid) AS (
  SELECT 'pg_type'::regclass::oid, ${type}, 0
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
)`;

/**
 * Returns a `WITH` clause that defines the table `holders`. It lists a type, and every array,
 * domain, range and row type that contains it. `type` is an SQL expression for the type's id.
 */
export const holdersOf = (type: string): string => `
WITH RECURSIVE holders (oid) AS (
  SELECT ${type}
  UNION
  SELECT coalesce(c.reltype, d.objid) FROM holders h
  JOIN pg_depend d ON d.refclassid = 'pg_type'::regclass AND d.refobjid = h.oid
  LEFT JOIN pg_class c ON d.classid = 'pg_class'::regclass AND c.oid = d.objid
  WHERE d.classid = 'pg_type'::regclass OR (c.reltype <> 0 AND d.objsubid > 0)
)`;

/**
 * An SQL expression for the parse trees that Postgres stores for an object, as text. The query must
 * have a row `w` whose `classid` and `objid` identify the object. Only these trees show which
 * built-in operators the object uses, because Postgres records no dependency on such operators.
 */
export const TREE = `CASE w.classid
    WHEN 'pg_class'::regclass THEN concat(
      (SELECT ev_action FROM pg_rewrite WHERE ev_class = w.objid AND rulename = '_RETURN'),
      (SELECT concat(indexprs, indpred) FROM pg_index WHERE indexrelid = w.objid))
    WHEN 'pg_constraint'::regclass THEN (SELECT conbin::text FROM pg_constraint WHERE oid = w.objid)
    WHEN 'pg_attrdef'::regclass THEN (SELECT adbin::text FROM pg_attrdef WHERE oid = w.objid)
    WHEN 'pg_trigger'::regclass THEN (SELECT tgqual::text FROM pg_trigger WHERE oid = w.objid)
    WHEN 'pg_policy'::regclass THEN (SELECT concat(polqual, polwithcheck) FROM pg_policy WHERE oid = w.objid)
    WHEN 'pg_proc'::regclass THEN (SELECT concat(proargdefaults, prosqlbody) FROM pg_proc WHERE oid = w.objid)
  END`;

/**
 * An SQL expression for an object's definition as Postgres prints it, including all its constants.
 * The query must have a row `w` whose `classid`, `objid` and `objsubid` identify the object.
 */
export const DEFINITION = `CASE w.classid
    WHEN 'pg_class'::regclass THEN CASE WHEN w.objsubid = 0 THEN concat(pg_get_viewdef(w.objid), pg_get_indexdef(w.objid)) END
    WHEN 'pg_constraint'::regclass THEN pg_get_constraintdef(w.objid)
    WHEN 'pg_attrdef'::regclass THEN (SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE oid = w.objid)
    WHEN 'pg_trigger'::regclass THEN pg_get_triggerdef(w.objid)
    WHEN 'pg_policy'::regclass THEN (
      SELECT concat(pg_get_expr(polqual, polrelid), ' / ', pg_get_expr(polwithcheck, polrelid)) FROM pg_policy WHERE oid = w.objid)
    WHEN 'pg_proc'::regclass THEN (SELECT pg_get_functiondef(oid) FROM pg_proc WHERE oid = w.objid AND prokind <> 'a')
    WHEN 'pg_statistic_ext'::regclass THEN pg_get_statisticsobjdef(w.objid)
  END`;

/**
 * The SQL that follows `FROM` to select the user's functions, under the alias `p`. It leaves out
 * functions that belong to Postgres or to an extension, and functions that are written in C.
 */
export const USERS_FUNCTIONS = `
pg_proc p JOIN pg_namespace n ON n.oid = p.pronamespace JOIN pg_language l ON l.oid = p.prolang
WHERE n.nspname NOT IN ('pg_catalog', 'information_schema') AND l.lanname NOT IN ('c', 'internal')
  AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = p.oid AND deptype = 'e')`;

/**
 * An SQL expression that describes a row of `pg_policy`, as in "policy p on table orders".
 * `enforceStrict` recognises a warning about a policy by its first word, and `pg_describe_object`
 * would translate that word into the server's language. The result is NULL if there is no policy.
 */
export const POLICY_DESCRIPTION = "'policy ' || polname || ' on table ' || polrelid::regclass";
