// Finds the database objects that may use the column being converted, even though Postgres records
// no dependency on that column. There are two kinds. One reads a whole row, as `to_jsonb(orders)`
// does. The other is a function whose body is written as a string, such as `$$…$$`.

import {
  holdersOf,
  POLICY_DESCRIPTION,
  TREE,
  USERS_FUNCTIONS,
} from "../migration/catalogue/dependency-sql.ts";
import {
  CALLS,
  childrenOf,
  nodesIn,
  parseTree,
  type TreeNode,
  wordsOf,
} from "../migration/catalogue/node-tree.ts";
import type { Query } from "../migration/clients/query.ts";
import { arrayText } from "../quote.ts";
import { readsParameter, readsTable, tokensOf, WRITES_ROW } from "./quoted-body.ts";

/** A database object, such as a view, whose results may change when the column is converted. */
export interface Reader {
  /** A sentence that starts with the object's description, and says how it uses the column. */
  readonly message: string;
  readonly isPolicy: boolean;
  /**
   * Whether the only evidence is that a function's body mentions the table, and seems to use the
   * column or a whole row. That function is either this object or one that this object uses.
   */
  readonly isGuess: boolean;
}

// Lists the row types of the tables in $1, and every type that contains such a row. For each type,
// `sources` holds the type's name and the names of the functions that return that type.
const ROW_TYPES = `${holdersOf("reltype FROM pg_class WHERE oid = ANY ($1::text::regclass[])")}
SELECT t.oid::text, typrelid::text AS relation,
  ARRAY(SELECT proname::text FROM pg_proc WHERE prorettype = t.oid) || typname::text AS sources
FROM holders JOIN pg_type t USING (oid)`;

// Lists the objects that might use the column, as `Candidate` rows. It starts from the tables in $1
// and from the user's functions whose body is a string, and adds whatever depends on them, directly
// or not. $2 holds the type ids that `ROW_TYPES` returns. Triggers on the tables in $1 are left
// out, because `convert` already warns about each of them.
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
  coalesce(${POLICY_DESCRIPTION}, pg_describe_object(classid, objid, 0)) AS description,
  ARRAY(
    SELECT unnest(ARRAY['$' || place, nullif(name, '')])
    FROM unnest(coalesce(p.proallargtypes, p.proargtypes::oid[]), p.proargnames) WITH ORDINALITY a (type, name, place)
    WHERE type = ANY ($2::text::oid[]) AND p.prolang IN (SELECT oid FROM pg_language WHERE lanname IN ('sql', 'plpgsql'))
    -- A function in the SQL language skips its OUT parameters when it numbers its parameters.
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

/** A database object that might use the column, and has yet to be examined. */
interface Candidate {
  readonly oid: string;
  readonly description: string;
  readonly isPolicy: boolean;
  /** The object's name, to search for in function bodies. Only a function or a view has one. */
  readonly name: string | null;
  /** The object's expressions as Postgres has parsed them, in the text form of `pg_node_tree`. */
  readonly tree: string;
  /** The function's body, if the object is a function whose body is written as a string. */
  readonly body: string | null;
  /** The function's parameters that hold a row of the table, both by name and as `$1`, `$2`, …. */
  readonly parameters: readonly string[];
}

const BUILT_INS = `
SELECT oid::text FROM pg_proc WHERE pronamespace = 'pg_catalog'::regnamespace AND proname ~ $1`;

// Matches the fields of a parsed node that give the type of its result, such as `vartype`.
const TYPE = /^(?!aggtrans).*type(id)?$/;
// The id of Postgres's `record` type, which is the type of a row that has no named type.
const RECORD = "2249";

/** What `readsRow` needs to know about the tables and the column that is being converted. */
interface Scope {
  readonly rowTypes: ReadonlySet<string>;
  readonly relations: ReadonlySet<string>;
  /**
   * The ids of the functions to which it is safe to pass a whole row. Some are built-ins whose
   * result the conversion does not change, such as `count`. The others are the user's functions
   * that take such a row, whose bodies `findReaders` examines separately.
   */
  readonly safeCalls: ReadonlySet<string>;
  readonly isInteger: boolean;
}

/**
 * Checks whether a parsed expression uses a whole row of the table in a way that the conversion may
 * affect. Every use counts unless it is known to be safe, as `count(orders)` is.
 */
function readsRow(nodes: readonly TreeNode[], scope: Scope): boolean {
  const { rowTypes, relations, safeCalls, isInteger } = scope;
  const hasType = (node: TreeNode): boolean => wordsOf(node, TYPE).some((id) => rowTypes.has(id));
  // The row of a join with an alias, such as `j` in `(orders JOIN users USING (id)) j`, only has
  // the type `record`. So if the expression uses the table and has such a join, any `record`
  // variable may contain the column.
  const joinsTable =
    nodes.some((node) => wordsOf(node, /^relid$/).some((id) => relations.has(id))) &&
    nodes.some((node) => node.fields.has("joinaliasvars") && childrenOf(node, "alias").length > 0);
  const isRow = (node: TreeNode): boolean =>
    hasType(node) || (joinsTable && wordsOf(node, /^vartype$/).includes(RECORD));

  // Checks whether it is safe for this node to have a whole row as its input. For example, picking
  // a field from a row, or from a function in FROM, is safe because Postgres records a dependency
  // on that field.
  const isSafe = (node: TreeNode): boolean =>
    /^(FIELDSELECT|NULLTEST|RANGETBLFUNCTION|NAMEDARGEXPR)$/.test(node.name) ||
    (node.name === "COERCEVIAIO" && !isInteger) ||
    (wordsOf(node, CALLS).some((id) => safeCalls.has(id)) &&
      childrenOf(node, "aggorder").length === 0);
  const inputsOf = (node: TreeNode): TreeNode[] =>
    childrenOf(node).flatMap((child) =>
      /^(TARGETENTRY|NAMEDARGEXPR)$/.test(child.name) ? childrenOf(child) : child,
    );
  // Checks whether the node builds a row of the table, as `ROW(1, 0)::orders` does. That is never
  // safe, because the row may have an integer where the converted column needs a label.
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

/**
 * Returns the objects whose results may change when the column is converted, even though Postgres
 * records no dependency on the column. `tables` lists the table, followed by its partitions and
 * child tables. The caller must have applied the `READING_ROWS` settings.
 */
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
  /** Adds an object to `readers`, and then every object that uses it, directly or not. */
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
