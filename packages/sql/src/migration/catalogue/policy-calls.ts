// Finds the functions, views, operators and casts that each row-level security policy may use,
// directly or indirectly. Postgres records what a parsed expression uses, but not what a function
// uses if its body is written as a string. So an SQL identifier in such a body counts as a use of
// every object that it could refer to.

import { arrayText } from "../../quote.ts";
import type { Query } from "../clients/query.ts";
import { DEFINITION, POLICY_DESCRIPTION, TREE } from "./dependency-sql.ts";
import type { UserFunction } from "./functions.ts";
import { foldCase, pairOf, type Token, wordAt } from "./tokens.ts";

/**
 * An object that may run when Postgres checks a row-level security policy: the policy itself, or a
 * function or a view that the policy uses, directly or indirectly.
 */
export interface Part {
  readonly oid: string;
  readonly description: string;
  readonly definition: string;
  /** The parse trees that Postgres stores for the object, as text, or "" if it has none. */
  readonly tree: string;
  /** The function's details, if the object is a function that the user wrote. */
  readonly routine: UserFunction | undefined;
}

/**
 * A row-level security policy. `parts` starts with the policy itself, followed by the functions and
 * views that it uses directly, then those that they use, and so on.
 */
export interface Policy {
  readonly oid: string;
  readonly description: string;
  readonly parts: readonly Part[];
}

const POLICIES = `
SELECT oid::text, ${POLICY_DESCRIPTION} AS description FROM pg_policy ORDER BY 2`;

// Lists the policies, functions, views, operators and casts that are not built in, with the ids of
// what each one uses. Postgres gives such objects ids from 16384 up. A cast has no name, so it is
// listed under the name of the type that it casts to.
const OBJECTS = `
WITH objects (classid, oid, owner, kind, namespace, name, fewest, most) AS (
  SELECT tableoid, oid, oid, 'policy', 0::oid, ''::name, 0, NULL::int FROM pg_policy
  UNION ALL
  SELECT tableoid, oid, oid,
    CASE WHEN EXISTS (SELECT FROM pg_type t WHERE t.oid = proargtypes[0] AND typtype IN ('c', 'p')) THEN 'row function' ELSE 'function' END,
    pronamespace, proname, pronargs - pronargdefaults, CASE WHEN prokind = 'f' AND provariadic = 0 THEN pronargs END
  FROM pg_proc WHERE oid >= 16384
  UNION ALL
  SELECT r.tableoid, r.oid, c.oid, 'view', relnamespace, relname, 0, NULL
  FROM pg_rewrite r JOIN pg_class c ON c.oid = ev_class WHERE rulename = '_RETURN' AND c.oid >= 16384
  UNION ALL
  SELECT tableoid, oid, oid, 'operator', oprnamespace, oprname, 0, NULL FROM pg_operator WHERE oid >= 16384
  UNION ALL
  SELECT c.tableoid, c.oid, c.oid, 'cast', typnamespace, typname, 0, NULL
  FROM pg_cast c JOIN pg_type t ON t.oid = casttarget WHERE c.oid >= 16384
)
SELECT owner::text AS oid, kind, nspname::text AS schema, name::text, fewest, most,
  ARRAY(SELECT DISTINCT refobjid::text FROM pg_depend d WHERE d.classid = o.classid AND objid = o.oid
    AND refclassid = ANY ('{pg_proc,pg_class,pg_operator}'::regclass[]) ORDER BY 1) AS uses
FROM objects o LEFT JOIN pg_namespace n ON n.oid = namespace ORDER BY owner`;

/**
 * A policy, or an object that a policy could use. A "row function" is a function whose first
 * parameter may take a table's row.
 */
interface Usable {
  readonly oid: string;
  readonly kind: "policy" | "function" | "row function" | "view" | "operator" | "cast";
  readonly schema: string | null;
  readonly name: string;
  /** The smallest number of arguments that a function accepts. */
  readonly fewest: number;
  /**
   * The largest number of arguments, or null if `mayMean` should accept any number, as for a
   * variadic function.
   */
  readonly most: number | null;
  readonly uses: readonly string[];
}

const PARTS = `
SELECT objid::text AS oid, pg_describe_object(classid, objid, 0) AS description,
  coalesce(CASE WHEN classid <> 'pg_proc'::regclass THEN ${DEFINITION} END, '') AS definition, coalesce(${TREE}, '') AS tree
FROM (
  SELECT tableoid, oid, 0 FROM pg_policy UNION ALL SELECT tableoid, oid, 0 FROM pg_proc UNION ALL SELECT tableoid, oid, 0 FROM pg_class
) w (classid, objid, objsubid) WHERE objid = ANY ($1::text::oid[])`;

function countArguments(tokens: readonly Token[], open: number): number {
  const close = pairOf(tokens, open);
  let count = close > open + 1 ? 1 : 0;
  for (let at = open + 1; at < close; at++) {
    if (wordAt(tokens, at) === ",") count++;
    if (/^[([]$/.test(wordAt(tokens, at))) at = pairOf(tokens, at);
  }
  return count;
}

/**
 * Checks whether the token at `at`, which has the same name as `object`, may refer to that object.
 * It goes by the schema before the name and, for a function, by the number of arguments.
 */
function mayMean(object: Usable, tokens: readonly Token[], at: number): boolean {
  const isQualified = wordAt(tokens, at - 1) === ".";
  const isInSchema = !isQualified || wordAt(tokens, at - 2) === object.schema;
  if (object.kind !== "function" && object.kind !== "row function") return isInSchema;
  // A function can be called without brackets: Postgres may read `orders.total` as `total(orders)`.
  if (wordAt(tokens, at + 1) !== "(") return isQualified && object.kind === "row function";
  const count = countArguments(tokens, at + 1);
  return isInSchema && (object.most === null || (count >= object.fewest && count <= object.most));
}

/**
 * Returns every piece of text in a function that could be an SQL identifier or an operator. It
 * searches the whole body, including its strings, and also the function's defaults and settings.
 */
export function namesInText({ body, texts }: UserFunction): string[] {
  const text = body + texts;
  const words = text.match(/[\w\x80-\uffff]+|[-+*/<>=~!@#%^&|?]+/g) ?? [];
  return [...words, ...words.map(foldCase), ...text.split('"')];
}

/**
 * Reads every row-level security policy, together with the functions and views that it may use.
 * Call it with the Postgres settings in `PINNED`, so that definitions are printed in a known form.
 */
export async function readPolicies(
  query: Query,
  functions: readonly UserFunction[],
): Promise<Policy[]> {
  const policies = await query<Omit<Policy, "parts">>(POLICIES);
  if (policies.length === 0) return [];
  const objects = await query<Usable>(OBJECTS);
  const routines = new Map(functions.map((routine) => [routine.oid, routine]));
  const byId = new Map(objects.map((object) => [object.oid, object]));
  const byName = new Map<string, Usable[]>();
  for (const object of objects)
    byName.set(object.name, [...(byName.get(object.name) ?? []), object]);
  byName.delete("");

  function namedIn(routine: UserFunction | undefined): Usable[] {
    if (!routine) return [];
    const { tokens = [], isOpaque, isParsed } = routine;
    if (isOpaque) return namesInText(routine).flatMap((name) => byName.get(name) ?? []);
    if (isParsed) return [];
    return tokens.flatMap((_, at) =>
      (byName.get(wordAt(tokens, at)) ?? []).filter((object) => mayMean(object, tokens, at)),
    );
  }

  const uses = new Map<string, string[]>();
  function reach(oid: string): string[] {
    const reached = new Set([oid]);
    // Looping over a Set also visits the ids that are added on the way, and visits each id once.
    for (const id of reached) {
      const used = uses.get(id) ?? [
        ...(byId.get(id)?.uses.filter((other) => byId.has(other)) ?? []),
        ...namedIn(routines.get(id)).map((object) => object.oid),
      ];
      uses.set(id, used);
      for (const other of used) reached.add(other);
    }
    return [...reached];
  }

  const reached = policies.map((policy) => ({ ...policy, ids: reach(policy.oid) }));
  const rows = await query<Omit<Part, "routine">>(PARTS, arrayText([...uses.keys()]));
  const parts = new Map(rows.map((row) => [row.oid, { ...row, routine: routines.get(row.oid) }]));
  return reached.map(({ ids, ...policy }) => ({
    ...policy,
    parts: ids.flatMap((id) => parts.get(id) ?? []),
  }));
}
