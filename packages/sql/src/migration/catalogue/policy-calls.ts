// Finds all that a policy runs. Postgres records what a parsed expression uses, but not what a
// quoted body uses, so there a name stands for every object that it could mean.

import { arrayText } from "../../quote.ts";
import type { Query } from "../clients/query.ts";
import { DEFINITION, TREE } from "./dependency-sql.ts";
import type { UserFunction } from "./functions.ts";
import { foldCase, pairOf, runsStrings, type Token, wordAt } from "./tokens.ts";

/** A policy, or a function, view, operator or cast that it uses. */
export interface Part {
  readonly oid: string;
  readonly description: string;
  readonly definition: string;
  /** Its parsed expressions. */
  readonly tree: string;
  readonly routine: UserFunction | undefined;
}

/** A policy, and its parts: first the policy itself, and then what it uses, nearest first. */
export interface Policy {
  readonly oid: string;
  readonly description: string;
  readonly parts: readonly Part[];
}

// A policy's warning is known by its first word, which Postgres would translate.
const POLICIES = `
SELECT oid::text, format('policy %s on table %s', polname, polrelid::regclass) AS description FROM pg_policy ORDER BY 2`;

// Every object that a user makes has an id of at least 16384. A cast goes by its target's name.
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

interface Usable {
  readonly oid: string;
  readonly kind: "policy" | "function" | "row function" | "view" | "operator" | "cast";
  readonly schema: string | null;
  readonly name: string;
  /** How many arguments a function takes. */
  readonly fewest: number;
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

/** Whether the token at `at`, which has the object's name, may refer to that object. */
function mayMean(object: Usable, tokens: readonly Token[], at: number): boolean {
  const isQualified = wordAt(tokens, at - 1) === ".";
  const isInSchema = !isQualified || wordAt(tokens, at - 2) === object.schema;
  if (object.kind !== "function" && object.kind !== "row function") return isInSchema;
  // `orders.total` can stand for `total(orders)`.
  if (wordAt(tokens, at + 1) !== "(") return isQualified && object.kind === "row function";
  const count = countArguments(tokens, at + 1);
  return isInSchema && (object.most === null || (count >= object.fewest && count <= object.most));
}

/** Returns every name that may be in a body, also inside its strings. */
export function namesInText({ body, texts }: UserFunction): string[] {
  const text = body + texts;
  const words = text.match(/[\w\x80-\uffff]+|[-+*/<>=~!@#%^&|?]+/g) ?? [];
  return [...words, ...words.map(foldCase), ...text.split('"')];
}

/** Reads every policy with its parts. It needs the pinned settings. */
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
    const { tokens, isParsed } = routine;
    if (!tokens || runsStrings(tokens))
      return namesInText(routine).flatMap((name) => byName.get(name) ?? []);
    if (isParsed) return [];
    return tokens.flatMap((_, at) =>
      (byName.get(wordAt(tokens, at)) ?? []).filter((object) => mayMean(object, tokens, at)),
    );
  }

  const uses = new Map<string, string[]>();
  function reach(oid: string): string[] {
    const reached = new Set([oid]);
    // The loop also visits what it adds, and each object only once.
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
