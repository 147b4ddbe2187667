import { readCarriedType } from "./carried.ts";
import type { Changes } from "./changes.ts";
import { type Query, withSettings } from "./connection.ts";
import { readDependents } from "./dependents.ts";
import type { LiveType } from "./live-type.ts";
import { relabel } from "./relabel.ts";
import { PINNED } from "./settings.ts";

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

// The arguments of triggers on tables that have a column of the type.
const ARGUMENTS = `
SELECT pg_describe_object(g.tableoid, g.oid, 0) AS description,
  substring(pg_get_triggerdef(g.oid) FROM ' EXECUTE FUNCTION .*') AS body
FROM pg_trigger g JOIN pg_type t ON t.oid = $1::text::oid
WHERE NOT tgisinternal AND tgnargs > 0
  AND EXISTS (SELECT FROM pg_attribute WHERE attrelid = tgrelid AND atttypid IN (t.oid, t.typarray))
ORDER BY 1`;

// A cast, a function, or a query, which may read the text that another view made.
const MAY_MAKE_TEXT = /\{(COERCEVIAIO|ARRAYCOERCEEXPR|FUNCEXPR|QUERY) /;

interface Code {
  readonly description: string;
  readonly body: string;
}

/** The text constants of each dependent. Whether it compares them with a label is not known. */
async function readTexts(
  query: Query,
  live: LiveType,
): Promise<[description: string, texts: readonly string[]][]> {
  const { written } = await readCarriedType(query, live.oid);
  return (await readDependents(query, live.oid))
    .filter(({ description }) => !/^(function|procedure) /.test(description))
    .filter(({ tree }) => MAY_MAKE_TEXT.test(tree))
    .map(({ description, definition }) => [
      description,
      relabel(definition, written, (label) => label).plain,
    ]);
}

/** Whether some text has the label as a word, in any letter case. */
const holdsWord = (text: string, label: string): boolean =>
  [text, ...text.split(/[^\p{L}\p{N}_]+/u)].some(
    (word) => word.toLowerCase() === label.toLowerCase(),
  );

/** Lists what mentions a renamed or removed label in a place that Postgres does not track. */
export async function readWarnings(
  query: Query,
  live: LiveType,
  { kept, removed }: Changes,
): Promise<string[]> {
  const fates = [
    ...[...kept]
      .filter(([label, to]) => label !== to)
      .map(([label, to]) => ({ label, fate: `renamed to ${JSON.stringify(to)}` })),
    ...[...removed.keys()].map((label) => ({ label, fate: "removed" })),
  ].map((change) => ({ ...change, mention: mentionOf(change.label) }));
  if (fates.length === 0) return [];

  return withSettings(query, PINNED, async () => {
    const code = [...(await query<Code>(BODIES)), ...(await query<Code>(ARGUMENTS, live.oid))];
    const constants = await readTexts(query, live);
    const warn = (description: string, found: typeof fates): string[] =>
      found.map(
        ({ label, fate }) => `${description} mentions ${JSON.stringify(label)}, which is ${fate}`,
      );
    return [
      ...code.flatMap(({ description, body }) =>
        warn(
          description,
          fates.filter(({ mention }) => mention.test(body)),
        ),
      ),
      ...constants.flatMap(([description, texts]) =>
        warn(
          description,
          fates.filter(({ label }) => texts.some((text) => holdsWord(text, label))),
        ),
      ),
    ];
  });
}
