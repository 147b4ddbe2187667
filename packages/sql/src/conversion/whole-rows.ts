// Finds the objects that can see a column although Postgres records no dependency on it: those that
// read a whole row, as `to_jsonb(orders)` does, and functions with a quoted body.

import { holdersOf, TREE, USERS_FUNCTIONS } from "../migration/catalogue/dependency-sql.ts";
import {
  childrenOf,
  nodesIn,
  parseTree,
  type TreeNode,
  wordsOf,
} from "../migration/catalogue/node-tree.ts";
import type { Query } from "../migration/clients/query.ts";
import { arrayText } from "../quote.ts";
import { readsParameter, readsTable, tokensOf, WRITES_ROW } from "./quoted-body.ts";

/** An object whose results may change when the column is converted. */
export interface Reader {
  /** A sentence that starts with the object, and says how it sees the column. */
  readonly message: string;
  readonly isPolicy: boolean;
  /** Whether it rests only on names that were found in a quoted body. */
  readonly isGuess: boolean;
}

// The tables' row types, and the types that contain them.
const ROW_TYPES = `${holdersOf("reltype FROM pg_class WHERE oid = ANY ($1::text::regclass[])")}
SELECT t.oid::text, typrelid::text AS relation,
  ARRAY(SELECT proname::text FROM pg_proc WHERE prorettype = t.oid) || typname::text AS sources
FROM holders JOIN pg_type t USING (oid)`;

// Whatever depends on the tables or on a quoted function, however indirectly. The tables' own
// triggers are left out, as each of them has a warning already.
const OBJECTS = `
WITH RECURSIVE quoted AS (SELECT p.* FROM ${USERS_FUNCTIONS} AND p.prosqlbody IS NULL),
reached (classid, objid) AS (
  (SELECT 'pg_class'::regclass::oid, unnest($1::text::regclass[])::oid
  UNION ALL SELECT 'pg_proc'::regclass::oid, oid FROM quoted)
  UNION
  SELECT next.* FROM reached r, LATERAL (
    SELECT classid, objid FROM pg_depend WHERE refclassid = r.classid AND refobjid = r.objid
    UNION ALL
    SELECT tableoid, oid FROM pg_class WHERE oid = (
      SELECT ev_class FROM pg_rewrite WHERE tableoid = r.classid AND oid = r.objid AND rulename = '_RETURN')
  ) next
), found AS MATERIALIZED (
  SELECT w.*, concat(${TREE}, (
    SELECT concat(ev_qual, ev_action) FROM pg_rewrite WHERE tableoid = w.classid AND oid = w.objid AND rulename <> '_RETURN'
  )) AS tree FROM (SELECT *, 0 AS objsubid FROM reached) w
)
SELECT objid::text AS oid, tree, q.prosrc AS body, y.oid IS NOT NULL AS "isPolicy",
  coalesce(p.proname, c.relname)::text AS name,
  -- A policy's warning is known by its first word, which Postgres would translate.
  coalesce('policy ' || polname || ' on table ' || polrelid::regclass, pg_describe_object(classid, objid, 0)) AS description,
  ARRAY(
    SELECT unnest(ARRAY['$' || place, nullif(name, '')])
    FROM unnest(coalesce(p.proallargtypes, p.proargtypes::oid[]), p.proargnames) WITH ORDINALITY a (type, name, place)
    WHERE type = ANY ($2::text::oid[]) AND p.prolang IN (SELECT oid FROM pg_language WHERE lanname IN ('sql', 'plpgsql'))
    -- A function in SQL does not count its OUT parameters.
    UNION SELECT '$' || place FROM unnest(p.proargtypes::oid[]) WITH ORDINALITY a (type, place)
    WHERE type = ANY ($2::text::oid[]) AND p.prolang = (SELECT oid FROM pg_language WHERE lanname = 'sql')
  ) AS parameters
FROM found
LEFT JOIN pg_proc p ON p.tableoid = classid AND p.oid = objid
LEFT JOIN quoted q ON q.oid = p.oid
LEFT JOIN pg_class c ON c.tableoid = classid AND c.oid = objid AND relkind IN ('v', 'm')
LEFT JOIN pg_policy y ON y.tableoid = classid AND y.oid = objid
WHERE (tree <> '' OR q.oid IS NOT NULL) AND NOT EXISTS (
  SELECT FROM pg_trigger WHERE tableoid = classid AND oid = objid AND tgrelid = ANY ($1::text::regclass[]))
ORDER BY description`;

interface Candidate {
  readonly oid: string;
  readonly description: string;
  readonly isPolicy: boolean;
  /** The name by which a quoted body would use it, if it is a function or a view. */
  readonly name: string | null;
  readonly tree: string;
  readonly body: string | null;
  /** The names and numbers of a function's parameters that hold rows. */
  readonly parameters: readonly string[];
}

const BUILT_INS = `
SELECT oid::text FROM pg_proc WHERE pronamespace = 'pg_catalog'::regnamespace AND proname ~ $1`;

const CALLS = /^(funcid|opfuncid|aggfnoid|winfnoid)$/;
// The field that gives the type of a node's value.
const TYPE = /^(?!aggtrans).*type(id)?$/;
const RECORD = "2249";

/** What decides whether a parsed expression reads a row. */
interface Scope {
  readonly rowTypes: ReadonlySet<string>;
  readonly relations: ReadonlySet<string>;
  /** The functions that may be given a row, as they do no harm or are examined themselves. */
  readonly safeCalls: ReadonlySet<string>;
  readonly isInteger: boolean;
}

/** Whether a row goes anywhere but to a place that is known not to notice the conversion. */
function readsRow(nodes: readonly TreeNode[], scope: Scope): boolean {
  const { rowTypes, relations, safeCalls, isInteger } = scope;
  const hasType = (node: TreeNode): boolean => wordsOf(node, TYPE).some((id) => rowTypes.has(id));
  // The whole row of a join has no type of its own, so any record counts where a join has a name.
  const joinsTable =
    nodes.some((node) => wordsOf(node, /^relid$/).some((id) => relations.has(id))) &&
    nodes.some((node) => node.fields.has("joinaliasvars") && childrenOf(node, "alias").length > 0);
  const isRow = (node: TreeNode): boolean =>
    hasType(node) || (joinsTable && wordsOf(node, /^vartype$/).includes(RECORD));

  // Postgres does record which field is picked from a row, or from a function in FROM.
  const isSafe = (node: TreeNode): boolean =>
    /^(FIELDSELECT|NULLTEST|RANGETBLFUNCTION|NAMEDARGEXPR)$/.test(node.name) ||
    (node.name === "COERCEVIAIO" && !isInteger) ||
    (wordsOf(node, CALLS).some((id) => safeCalls.has(id)) &&
      childrenOf(node, "aggorder").length === 0);
  const inputsOf = (node: TreeNode): TreeNode[] =>
    childrenOf(node).flatMap((child) =>
      /^(TARGETENTRY|NAMEDARGEXPR)$/.test(child.name) ? childrenOf(child) : child,
    );
  // A row that is made from integers is wrong wherever it goes.
  const makesRow = (node: TreeNode): boolean =>
    /^(CONST|ROWEXPR|COERCEVIAIO)$/.test(node.name) &&
    hasType(node) &&
    !wordsOf(node, /^constisnull$/).includes("true");
  return nodes.some(
    (node) =>
      makesRow(node) ||
      (node.name !== "TARGETENTRY" && !isSafe(node) && inputsOf(node).some(isRow)),
  );
}

/** Lists the objects that may notice the conversion of a column of these tables. It needs `READING_ROWS`. */
export async function findReaders(
  query: Query,
  tables: readonly string[],
  column: string,
  isInteger: boolean,
  labels: readonly string[],
): Promise<Reader[]> {
  const types = await query<{ oid: string; relation: string; sources: string[] }>(
    ROW_TYPES,
    arrayText(tables),
  );
  const rowTypes = types.map(({ oid }) => oid);
  const found = await query<Candidate>(OBJECTS, arrayText(tables), arrayText(rowTypes));
  const harmless = await query<{ oid: string }>(
    BUILT_INS,
    `^(count|record_eq|record_ne${isInteger ? "" : `|${WRITES_ROW}`})$`,
  );
  const examined = found.filter(({ parameters }) => parameters.length > 0);
  const scope: Scope = {
    rowTypes: new Set(rowTypes),
    relations: new Set(types.map(({ relation }) => relation)),
    safeCalls: new Set([...harmless, ...examined].map(({ oid }) => oid)),
    isInteger,
  };
  const search = { column, isInteger, sources: types.flatMap(({ sources }) => sources) };
  const objects = found.map((object) => {
    const nodes = parseTree(object.tree).flatMap(nodesIn);
    const uses = nodes.flatMap((node) => [...wordsOf(node, CALLS), ...wordsOf(node, /^relid$/)]);
    return { ...object, nodes, uses: new Set(uses), tokens: tokensOf(object.body ?? "", labels) };
  });

  type Examined = (typeof objects)[number];
  const readers = new Map<Examined, Reader>();
  /** Records an object, and then those that use it. */
  function add(object: Examined, reason: string, isGuess: boolean): void {
    if (readers.has(object)) return;
    const { oid, name, description, isPolicy } = object;
    readers.set(object, { message: `${description} ${reason}`, isPolicy, isGuess });
    for (const user of objects) {
      if (user.uses.has(oid) || (name !== null && user.tokens.includes(name)))
        add(user, `uses ${description}, which ${reason}`, isGuess);
    }
  }
  for (const object of objects) {
    if (readsRow(object.nodes, scope) || readsParameter(object.tokens, object.parameters, search))
      add(object, `reads the whole row of ${tables[0]}`, false);
  }
  for (const object of objects) {
    if (readsTable(object.tokens, search))
      add(object, `may read the column or the whole row of ${tables[0]}`, true);
  }
  return objects.flatMap((object) => readers.get(object) ?? []);
}
