import { arrayText } from "../../quote.ts";
import type { Dependent } from "../catalogue/dependents.ts";
import {
  type NamedType,
  readFunctions,
  readTypes,
  type UserFunction,
} from "../catalogue/functions.ts";
import { readPolicies } from "../catalogue/policy-calls.ts";
import { tokenize } from "../catalogue/tokens.ts";
import type { Query } from "../clients/query.ts";
import { quotesColumn, readQuotedBody, touchesType } from "../planning/quoted-names.ts";
import { isPlainKind, mayCompareLabels } from "./quoted-comparisons.ts";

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

// The types of the columns with some names, in the user's tables and views and in functions' results.
const COLUMNS = `
SELECT name, array_agg(DISTINCT id::text) AS types FROM (
  SELECT attname::text, atttypid FROM pg_attribute WHERE attrelid >= 16384
  UNION ALL
  SELECT name, id FROM pg_proc, unnest(proargnames, proallargtypes, proargmodes) argument (name, id, mode)
  WHERE oid >= 16384 AND mode IN ('o', 'b', 't')
) found (name, id) WHERE name = ANY ($1::text::text[]) GROUP BY name`;

const BUCKETS = "SELECT oid::text FROM pg_proc WHERE proname = 'width_bucket' AND pronargs = 2";

const OTHER_ENUMS = "SELECT oid::text FROM pg_type WHERE typtype = 'e' AND oid <> $1::text::oid";

/** Returns the candidates whose text may compare labels by their order. */
async function findComparing(
  query: Query,
  candidates: readonly UserFunction[],
  types: readonly NamedType[],
): Promise<Set<UserFunction>> {
  const plainTypes = new Set(types.filter(({ kind }) => isPlainKind(kind)).map((type) => type.oid));
  const names = candidates.flatMap(({ tokens = [] }) =>
    tokens.filter(({ kind }) => kind === "name").map(({ text }) => text),
  );
  const found = await query<{ name: string; types: string[] }>(
    COLUMNS,
    arrayText([...new Set(names)]),
  );
  const columns = new Map(
    found.map((column) => [column.name, column.types.every((type) => plainTypes.has(type))]),
  );
  return new Set(candidates.filter((routine) => mayCompareLabels(routine, types, columns)));
}

/** The ids of the functions that can be given a label, and whose text may compare it. */
async function readComparingFunctions(
  query: Query,
  dependents: readonly Dependent[],
  functions: readonly UserFunction[],
  types: readonly NamedType[],
): Promise<string[]> {
  const quoted = new Set(dependents.filter(({ body }) => body).map((dependent) => dependent.oid));
  const candidates = functions.filter((routine) => routine.takesAnyType || quoted.has(routine.oid));
  const comparing = await findComparing(query, candidates, types);
  // A body may leave the comparison to a function that is no dependent. The loop visits what it adds.
  for (const { name, takesAnyType } of comparing) {
    if (!takesAnyType) continue;
    for (const caller of candidates) {
      const calls = caller.tokens?.some(
        ({ text }, at, all) => text === name && all[at + 1]?.text === "(",
      );
      if (calls ?? caller.body.includes(name)) comparing.add(caller);
    }
  }
  return [...comparing, ...(await query<{ oid: string }>(BUCKETS))].map((routine) => routine.oid);
}

/** Describes the policies that reach a quoted body which touches the type and may compare labels. */
async function readComparingPolicies(
  query: Query,
  functions: readonly UserFunction[],
  types: readonly NamedType[],
): Promise<string[]> {
  const policies = await readPolicies(query, functions);
  const reached = new Set(
    policies.flatMap(({ parts }) => parts.flatMap(({ routine }) => routine ?? [])),
  );
  const bodies = new Map(
    [...reached]
      .filter(({ isParsed }) => !isParsed)
      .map((routine) => [routine.oid, readQuotedBody(routine, types, functions)]),
  );
  const comparing = await findComparing(
    query,
    [...reached].filter(({ oid }) => bodies.has(oid)),
    types,
  );
  return policies.flatMap(({ description, parts }) => {
    // A polymorphic function, or SQL that is built from strings, may get a label from another part.
    const isTouched = parts.some(({ oid, definition, routine }) => {
      const body = bodies.get(oid);
      return (
        (body && touchesType(body)) ||
        quotesColumn(routine?.tokens ?? tokenize(definition) ?? [], types)
      );
    });
    const part = parts.find(({ oid, routine }) => {
      const body = bodies.get(oid);
      if (!routine || !body || !comparing.has(routine)) return false;
      return touchesType(body) || (isTouched && (body.isOpaque || body.parameters.length > 0));
    });
    return part ? [`${description} uses ${part.description}, which`] : [];
  });
}

/** An object whose results may change with the order of the labels. */
export interface OrderDependent {
  /** The start of a sentence about the object. */
  readonly description: string;
  /** Whether it is known to compare this type, and not just something that may be of this type. */
  readonly isCertain: boolean;
}

/**
 * The dependents whose results may change with the order of the labels. An index on a plain column
 * is not one: it is sorted again, and finds the same rows.
 */
export async function findOrderDependent(
  query: Query,
  dependents: readonly Dependent[],
  { oid, arrayOid }: { readonly oid: string; readonly arrayOid: string },
): Promise<OrderDependent[]> {
  const comparers = await query<Comparers>(COMPARERS);
  const routines = await readFunctions(query);
  const types = await readTypes(query, oid);
  const functions = await readComparingFunctions(query, dependents, routines, types);
  const otherEnums = await query<{ oid: string }>(OTHER_ENUMS, oid);
  const holdsArray = new RegExp(`(type|typeid) ${arrayOid} `);
  const picksExtreme = new RegExp(`:minmaxtype (${oid}|${arrayOid}) `);
  const direct = dependents.flatMap((dependent) => {
    const { tree, body } = dependent;
    const compared = comparers
      .filter(
        (found) => (found.kind !== "anyarray" || holdsArray.test(tree)) && usesOf(found).test(tree),
      )
      .map(({ kind }) => kind);
    const isCertain =
      picksExtreme.test(tree) ||
      (compared.includes("anyenum") &&
        !otherEnums.some((other) => tree.includes(`type ${other.oid} `)));
    const mayCompare =
      compared.length > 0 ||
      functions.some(
        (id) => tree.includes(`funcid ${id} `) || (body !== "" && id === dependent.oid),
      );
    return isCertain || mayCompare ? [{ description: dependent.description, isCertain }] : [];
  });
  const policies = await readComparingPolicies(query, routines, types);
  return [...direct, ...policies.map((description) => ({ description, isCertain: false }))];
}
