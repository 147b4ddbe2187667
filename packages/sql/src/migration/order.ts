import type { Query } from "./connection.ts";
import type { Dependent } from "./dependents.ts";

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
  const holdsArray = new RegExp(`(type|typeid) ${arrayOid} `);
  const picksExtreme = new RegExp(`:minmaxtype (${oid}|${arrayOid}) `);
  const compares = (tree: string): boolean =>
    picksExtreme.test(tree) ||
    comparers.some(
      (found) => (found.kind !== "anyarray" || holdsArray.test(tree)) && usesOf(found).test(tree),
    );
  return dependents.filter(({ tree, body }) => compares(tree) || COMPARES_IN_TEXT.test(body));
}
