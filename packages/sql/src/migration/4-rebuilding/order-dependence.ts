import type { Query } from "../1-clients/query.ts";
import { USERS_FUNCTIONS } from "../2-catalogue/dependency-sql.ts";
import type { Dependent } from "../2-catalogue/dependents.ts";

/** For each kind of value that sorts by an enum's order, the ids of what compares it, joined by `|`. */
const COMPARERS = `
SELECT kind::text,
  (SELECT string_agg(oid::text, '|') FROM pg_operator WHERE oprleft = kind AND oprname IN ('<', '<=', '>', '>=')) AS operators,
  (SELECT string_agg(oid::text, '|') FROM pg_proc WHERE proargtypes[0] = kind AND pronamespace = 'pg_catalog'::regnamespace
    AND proname ~ '^(min|max|array_sort|bt.*cmp|enum_(first|last|range)|(enum|array|record)_(lt|le|gt|ge|cmp|larger|smaller))$') AS functions
FROM unnest('{anyenum,anyarray,record}'::regtype[]) kind`;

interface Comparers {
  readonly kind: string;
  readonly operators: string;
  readonly functions: string;
}

// GROUP BY and DISTINCT name a sort operator too, but their results do not depend on it.
const usesOf = ({ operators, functions }: Comparers): RegExp =>
  new RegExp(
    [
      `:opno (${operators}) `,
      `:opnos \\(o[ \\d]* (${operators})[ )]`,
      `:(funcid|aggfnoid|winfnoid) (${functions}) `,
      `:(sortClause|orderClause|aggorder) \\([^)]*:sortop (${operators}) `,
    ].join("|"),
  );

// Postgres does not parse a quoted function body, so anything there that may compare counts.
const COMPARES_IN_TEXT =
  /(?<![-=<>#@])(<=?|>=?)(?![<>@])|\b(between|order\s+by|(min|max|least|greatest|enum_\w+)\s*\()/i;

// The functions that can be given a label without naming its type, and so are no dependents of it.
const TAKERS = `
SELECT p.oid::text, coalesce(pg_get_function_sqlbody(p.oid), p.prosrc) AS body FROM ${USERS_FUNCTIONS}
  AND EXISTS (SELECT FROM pg_type WHERE oid = ANY (p.proargtypes) AND typtype IN ('p', 'c'))`;

const BUCKETS = "SELECT oid::text FROM pg_proc WHERE proname = 'width_bucket' AND pronargs = 2";

/** The ids of further functions that compare what they are given. */
async function readComparingFunctions(query: Query): Promise<string[]> {
  const takers = await query<{ oid: string; body: string }>(TAKERS);
  const buckets = await query<{ oid: string }>(BUCKETS);
  return [...takers.filter(({ body }) => COMPARES_IN_TEXT.test(body)), ...buckets].map(
    ({ oid }) => oid,
  );
}

/**
 * The dependents whose results may change with the order of the labels. An index on a plain column
 * is not one: it is sorted again, and finds the same rows.
 */
export async function findOrderDependent(
  query: Query,
  dependents: readonly Dependent[],
  { oid, arrayOid }: { readonly oid: string; readonly arrayOid: string },
): Promise<Dependent[]> {
  const comparers = await query<Comparers>(COMPARERS);
  const functions = await readComparingFunctions(query);
  const holdsArray = new RegExp(`(type|typeid) ${arrayOid} `);
  const picksExtreme = new RegExp(`:minmaxtype (${oid}|${arrayOid}) `);
  const compares = (tree: string): boolean =>
    picksExtreme.test(tree) ||
    functions.some((id) => tree.includes(`:funcid ${id} `)) ||
    comparers.some(
      (found) => (found.kind !== "anyarray" || holdsArray.test(tree)) && usesOf(found).test(tree),
    );
  return dependents.filter(({ tree, body }) => compares(tree) || COMPARES_IN_TEXT.test(body));
}
