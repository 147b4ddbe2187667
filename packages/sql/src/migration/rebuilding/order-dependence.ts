// Postgres compares enum labels by their order, so reordering them changes the results of `<`,
// `max`, `ORDER BY` and the like. This file finds the database objects that may be affected.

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

/**
 * A query for the operators and built-in functions that compare values by order. It returns one row
 * each for enums, arrays and records, because an array or a record may contain an enum. The ids are
 * joined with `|`, ready for use in a regular expression.
 */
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

// Returns a pattern that finds a use of these operators or functions in a Postgres parse tree.
// GROUP BY and DISTINCT also record a sort operator. The pattern ignores those two clauses, because
// their results do not depend on the labels' order.
const usesOf = ({ operators, functions }: Comparers): RegExp =>
  new RegExp(
    [
      `:opno (${operators}) `,
      `:opnos \\(o[ \\d]* (${operators})[ )]`,
      `:(funcid|aggfnoid|winfnoid) (${functions}) `,
      `:(sortClause|orderClause|aggorder) \\([^)]*:sortop (${operators}) `,
    ].join("|"),
  );

// For each SQL identifier in `$1`, lists the types of all columns with that name. It searches the
// user's tables and views, and the output parameters of the user's functions.
const COLUMNS = `
SELECT name, array_agg(DISTINCT id::text) AS types FROM (
  SELECT attname::text, atttypid FROM pg_attribute WHERE attrelid >= 16384
  UNION ALL
  SELECT name, id FROM pg_proc, unnest(proargnames, proallargtypes, proargmodes) argument (name, id, mode)
  WHERE oid >= 16384 AND mode IN ('o', 'b', 't')
) found (name, id) WHERE name = ANY ($1::text::text[]) GROUP BY name`;

const BUCKETS = "SELECT oid::text FROM pg_proc WHERE proname = 'width_bucket' AND pronargs = 2";

const OTHER_ENUMS = "SELECT oid::text FROM pg_type WHERE typtype = 'e' AND oid <> $1::text::oid";

/** Returns the functions among `candidates` whose bodies may compare labels by their order. */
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

/**
 * Returns the ids of the functions that can receive one of the enum's labels and may compare it by
 * order. These include Postgres's own `width_bucket`, which compares a value with an array's items.
 */
async function readComparingFunctions(
  query: Query,
  dependents: readonly Dependent[],
  functions: readonly UserFunction[],
  types: readonly NamedType[],
): Promise<string[]> {
  const quoted = new Set(dependents.filter(({ body }) => body).map((dependent) => dependent.oid));
  const candidates = functions.filter((routine) => routine.takesAnyType || quoted.has(routine.oid));
  const comparing = await findComparing(query, candidates, types);
  // If a comparing function takes a row or a polymorphic argument, its callers may pass it a label,
  // so they count as comparing too. The loop also visits the callers that it adds.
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

/**
 * Finds the policies that use a function which may compare the enum's labels by order. Only
 * functions whose bodies are written as strings are searched. For each policy, it returns the start
 * of a sentence, such as "policy p on table t uses function f(), which".
 */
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
    // A polymorphic function, or one that builds SQL from strings, can get a label without naming
    // the enum type. So this checks whether the policy, or anything that it uses, mentions the type
    // or one of its columns.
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

/** A database object whose results may change if the enum's labels are reordered. */
export interface OrderDependent {
  /**
   * The object as the error message describes it, before words such as "depends on the labels'
   * order".
   */
  readonly description: string;
  /**
   * True if the object is known to compare values of this enum type by order. False if that is only
   * suspected, for example because the compared values may have another type.
   */
  readonly isCertain: boolean;
}

/**
 * Returns the objects whose results may change if the enum's labels are reordered. An ordinary
 * index on the column is not among them, because the rebuild recreates that index in the new order.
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
