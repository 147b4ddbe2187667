// To convert a CHECK, `convertColumn` runs it once for each label and records which labels pass.
// That is only right if the result depends on the column's value alone, but Postgres also allows a
// CHECK to use things such as the time. So a CHECK is converted only if every part of it is known
// to depend on nothing else.

// The kinds of node that a CHECK's parsed expression may contain if the CHECK is to be converted.
// None of them reads anything but its inputs, although it may call a function or a cast, which
// `hasFixedVerdicts` checks separately. The nodes for `current_user` and for a cast to a domain are
// left out on purpose.
const PLAIN_NODES = `VAR CONST OP FUNC NAMEDARG BOOL DISTINCT NULLIF SCALARARRAYOP NULLTEST BOOLEANTEST
  CASE CASEWHEN CASETEST COALESCE MINMAX ARRAY SUBSCRIPTINGREF COLLATE RELABELTYPE COERCEVIAIO ARRAYCOERCE`;
const PLAIN_NODE = `^(${PLAIN_NODES.replace(/\s+/g, "|")})(EXPR)?$`;

/**
 * Returns an SQL condition that is true if an expression is known to always give the same result
 * for the same row. `tree` is SQL for the parsed expression, such as a CHECK's `conbin` column.
 *
 * The expression may call only immutable built-in functions, because a user's function can be
 * replaced even if it is marked immutable. Some casts work by printing a value and parsing the
 * text, and the tree lists no function for them. So the functions that print and parse the
 * expression's types are checked too.
 */
export const hasFixedVerdicts = (tree: string): string => `NOT EXISTS (
  SELECT FROM regexp_matches(${tree}::text, '[{]([A-Z]+)', 'g') node WHERE node[1] !~ '${PLAIN_NODE}'
) AND NOT EXISTS (
  SELECT FROM pg_proc WHERE (provolatile <> 'i' OR pronamespace <> 'pg_catalog'::regnamespace) AND oid IN (
    SELECT id[1]::oid FROM regexp_matches(${tree}::text, ':(?:op)?funcid ([0-9]+)', 'g') id
    UNION ALL
    SELECT unnest(ARRAY[item.typinput, item.typoutput])::oid
    FROM regexp_matches(${tree}::text, ':(?:const|[a-z]*result)type ([0-9]+)', 'g') id
    JOIN pg_type t ON t.oid = id[1]::oid
    JOIN pg_type item ON item.oid = CASE t.typcategory WHEN 'A' THEN t.typelem ELSE t.oid END
  )
)`;
