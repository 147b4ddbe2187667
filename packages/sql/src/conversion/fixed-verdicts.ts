// A CHECK is converted by trying it once on each label. That is sound only if its verdict depends on
// the value alone, and Postgres does not ask that of a CHECK. So only what is known to be so passes.

// The parts of a parsed expression that do nothing beyond their functions and their types' casts.
// `current_user` and a cast to a domain are among those that are left out.
const PLAIN_NODES = `VAR CONST OP FUNC NAMEDARG BOOL DISTINCT NULLIF SCALARARRAYOP NULLTEST BOOLEANTEST
  CASE CASEWHEN CASETEST COALESCE MINMAX ARRAY SUBSCRIPTINGREF COLLATE RELABELTYPE COERCEVIAIO ARRAYCOERCE`;
const PLAIN_NODE = `^(${PLAIN_NODES.replace(/\s+/g, "|")})(EXPR)?$`;

/**
 * SQL that says whether a parsed expression always gives the same result for the same row. A user's
 * function does not count, even an immutable one, as it may be replaced. A cast through text names
 * no function, so those that read and write each type are looked at too.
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
