import type { Changes } from "./changes.ts";
import { type Query, withSettings } from "./connection.ts";

// The user's own functions: not those of Postgres or of an extension.
const BODIES = `
SELECT pg_describe_object('pg_proc'::regclass, p.oid, 0) AS description,
  coalesce(pg_get_function_sqlbody(p.oid), p.prosrc) AS body
FROM pg_proc p JOIN pg_namespace n ON n.oid = p.pronamespace JOIN pg_language l ON l.oid = p.prolang
WHERE n.nspname NOT IN ('pg_catalog', 'information_schema') AND l.lanname NOT IN ('c', 'internal')
  AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = p.oid AND deptype = 'e')
ORDER BY 1`;

/** Matches a label in quotes of any kind, or as an item of an array's text. */
function mentionOf(label: string): RegExp {
  // Each level of quoting doubles a quote or a backslash, or puts a backslash before it.
  const text = label.replace(/['"\\]+|[$^.*+?()[\]{}|]/g, (found) =>
    /['"\\]/.test(found) ? `['"\\\\]+` : `\\${found}`,
  );
  return new RegExp(`['"$]${text}['"$]|\\{(?:[^{}]*,)?\\s*${text}\\s*[,}]`);
}

/** Lists the function bodies that mention a renamed or removed label, which Postgres does not track. */
export async function readWarnings(query: Query, { kept, removed }: Changes): Promise<string[]> {
  const fates = [
    ...[...kept]
      .filter(([label, to]) => label !== to)
      .map(([label, to]) => ({ label, fate: `renamed to ${JSON.stringify(to)}` })),
    ...[...removed.keys()].map((label) => ({ label, fate: "removed" })),
  ].map((change) => ({ ...change, mention: mentionOf(change.label) }));
  if (fates.length === 0) return [];

  const functions = await withSettings(query, { search_path: "pg_catalog" }, () =>
    query<{ description: string; body: string }>(BODIES),
  );
  return functions.flatMap(({ description, body }) =>
    fates
      .filter(({ mention }) => mention.test(body))
      .map(
        ({ label, fate }) => `${description} mentions ${JSON.stringify(label)}, which is ${fate}`,
      ),
  );
}
