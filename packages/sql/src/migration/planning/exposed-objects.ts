// Finds the database objects, such as views, indexes and policies, whose results may depend on the
// text of a label and so may change after a rename. The code calls such an object "exposed".

import { arrayText } from "../../quote.ts";
import { readCarriedType } from "../catalogue/definitions.ts";
import { DEFINITION, holdersOf, TREE, USERS_FUNCTIONS } from "../catalogue/dependency-sql.ts";
import { CALLS, nodesIn, parseTree, wordsOf } from "../catalogue/node-tree.ts";
import type { Query } from "../clients/query.ts";
import { findExposure, type Routine } from "./inspect-expression.ts";
import { relabel } from "./relabel.ts";

/** A database object, such as a view or an index, whose results may depend on a label's text. */
export interface Exposed {
  readonly oid: string;
  readonly isPolicy: boolean;
  readonly description: string;
  /** How the object may depend on a label's text, such as "turns the type into text". */
  readonly reason: string;
  /**
   * Whether Postgres stores what the object computes, as it does for an index, a generated column
   * or a partition key.
   */
  readonly isStored: boolean;
}

// Reads the parsed expressions of every object that may use the enum, by following dependencies. It
// follows whole tables and not just their enum columns, because an expression such as
// `to_jsonb(orders)` depends on no single column. It also includes whatever calls a function whose
// body is a string, because Postgres does not record which tables such a function reads.
const EXPRESSIONS = `
WITH RECURSIVE reached (classid, objid) AS (
  (SELECT 'pg_type'::regclass::oid, $1::text::oid
  UNION ALL
  SELECT 'pg_proc'::regclass::oid, p.oid FROM ${USERS_FUNCTIONS} AND p.prosqlbody IS NULL)
  UNION
  SELECT next.* FROM reached r, LATERAL (
    SELECT classid, objid FROM pg_depend WHERE refclassid = r.classid AND refobjid = r.objid
    UNION ALL
    SELECT 'pg_class'::regclass, ev_class FROM pg_rewrite
    WHERE r.classid = 'pg_rewrite'::regclass AND oid = r.objid AND rulename = '_RETURN'
  ) next
), found AS MATERIALIZED (
  SELECT w.*, concat(${TREE}, CASE w.classid
    WHEN 'pg_class'::regclass THEN (SELECT partexprs::text FROM pg_partitioned_table WHERE partrelid = w.objid)
    WHEN 'pg_rewrite'::regclass THEN (SELECT concat(ev_qual, ev_action) FROM pg_rewrite WHERE oid = w.objid AND rulename <> '_RETURN')
    WHEN 'pg_type'::regclass THEN (SELECT typdefaultbin::text FROM pg_type WHERE oid = w.objid)
    WHEN 'pg_publication_rel'::regclass THEN (SELECT prqual::text FROM pg_publication_rel WHERE oid = w.objid)
  END) AS tree
  FROM (SELECT *, 0 AS objsubid FROM reached) w
)
SELECT objid::text AS oid, tree, nullif(${DEFINITION}, '') AS definition,
  pg_describe_object(classid, objid, 0) AS description, classid = 'pg_policy'::regclass AS "isPolicy",
  EXISTS (SELECT FROM pg_class WHERE tableoid = classid AND oid = objid AND relkind IN ('i', 'I', 'p')) OR EXISTS (
    SELECT FROM pg_attrdef d JOIN pg_attribute ON attrelid = adrelid AND attnum = adnum
    WHERE d.tableoid = classid AND d.oid = objid AND attgenerated = 's'
  ) AS "isStored"
FROM found w WHERE tree <> '' ORDER BY description`;

interface Expressions extends Omit<Exposed, "reason"> {
  readonly tree: string;
  readonly definition: string | null;
}

// Reads the functions with the given ids, each as a `Routine`.
const ROUTINES = `
SELECT p.oid::text, proname::text AS name, pronamespace = 'pg_catalog'::regnamespace AS "isBuiltIn",
  prosqlbody IS NOT NULL AND pronamespace NOT IN ('pg_catalog'::regnamespace, 'information_schema'::regnamespace) AS "isParsed",
  ARRAY(SELECT unnest(proargtypes)::text) AS "argumentTypes",
  coalesce(
    (SELECT array_agg(atttypid::text ORDER BY attnum) FROM pg_type t JOIN pg_attribute ON attrelid = typrelid
     WHERE t.oid = prorettype AND attnum > 0 AND NOT attisdropped),
    (SELECT array_agg(id::text) FROM unnest(proallargtypes, proargmodes) argument (id, mode) WHERE mode IN ('o', 'b', 't')),
    ARRAY[prorettype::text]
  ) AS "resultTypes"
FROM pg_proc p WHERE p.oid = ANY ($1::text::oid[])`;

/**
 * Lists the objects that may depend on the text of a label of the enum with this id. An object is
 * listed if it does more with a label than compare it or pass it on, or if it uses another listed
 * object. Call this function with the Postgres settings in `PINNED`.
 *
 * `changed` lists the removed labels, and the old and new text of each renamed label. `keepsLabels`
 * checks whether the function with a given id only compares labels or passes them on.
 */
export async function readExposed(
  query: Query,
  oid: string,
  changed: readonly string[],
  keepsLabels: (oid: string) => boolean,
): Promise<Exposed[]> {
  const objects = (await query<Expressions>(EXPRESSIONS, oid)).map((object) => {
    const roots = parseTree(object.tree);
    const nodes = roots.flatMap(nodesIn);
    const calls = nodes.flatMap((node) => wordsOf(node, CALLS));
    const reads = nodes.flatMap((node) => wordsOf(node, /^relid$/));
    return { ...object, roots, calls, uses: new Set([...calls, ...reads]) };
  });
  if (objects.length === 0) return [];

  const { arrayOid, written } = await readCarriedType(query, oid);
  const types = await query<{ oid: string }>(
    `${holdersOf("$1::text::oid")} SELECT oid::text FROM holders`,
    oid,
  );
  const ids = new Set(objects.flatMap((object) => [object.oid, ...object.calls]));
  const functions = await query<Routine>(ROUTINES, arrayText([...ids]));
  const holders = new Set(types.map((type) => type.oid));
  const routines = new Map(functions.map((routine) => [routine.oid, routine]));

  function constantsIn(definition: string): { hasLabel: boolean; hasText: boolean } {
    let hasLabel = false;
    const { plain } = relabel(definition, written, (label) => {
      hasLabel ||= changed.includes(label);
      return label;
    });
    return { hasLabel, hasText: plain.some((text) => changed.includes(text)) };
  }

  const exposed = new Map<Expressions, string>();
  for (const object of objects) {
    const reason = findExposure(object.roots, {
      oid,
      arrayOid,
      holders,
      routines,
      // `keepsLabels` looks at one function's body, and not at the functions which that body calls.
      // So its answer is trusted only for a policy, where `readPolicyRisks` checks the called
      // functions too.
      keepsLabels: (id) => object.isPolicy && keepsLabels(id),
      self: routines.get(object.oid),
      constants: object.definition === null ? undefined : constantsIn(object.definition),
    });
    if (reason) exposed.set(object, reason);
  }
  // If a view or function may depend on a label's text, so may any object that uses it. The outer
  // loop also visits the entries that are added while it runs, so it finds indirect uses as well.
  for (const used of exposed.keys()) {
    for (const object of objects) {
      if (object.uses.has(used.oid) && !exposed.has(object))
        exposed.set(object, `uses ${used.description}`);
    }
  }
  return [...exposed].map(([{ oid, isPolicy, description, isStored }, reason]) => ({
    oid,
    isPolicy,
    description,
    reason,
    isStored,
  }));
}
