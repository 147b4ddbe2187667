import { PINNED } from "../base/settings.ts";
import { readFunctions, readTypes } from "../catalogue/functions.ts";
import type { LiveType } from "../catalogue/live-type.ts";
import { type Query, withSettings } from "../clients/query.ts";
import type { Changes } from "./changes.ts";
import { readExposed } from "./exposed-objects.ts";
import { mentionOf, searchedText } from "./mentions.ts";
import { readPolicyRisks } from "./policy-risks.ts";
import { keepsLabels } from "./quoted-casts.ts";

// Reads the arguments that each trigger passes to its function, as they may include a label. It
// covers only the tables that have a column of the enum.
const ARGUMENTS = `
SELECT pg_describe_object(g.tableoid, g.oid, 0) AS description,
  substring(pg_get_triggerdef(g.oid) FROM ' EXECUTE FUNCTION .*') AS body
FROM pg_trigger g JOIN pg_type t ON t.oid = $1::text::oid
WHERE NOT tgisinternal AND tgnargs > 0
  AND EXISTS (SELECT FROM pg_attribute WHERE attrelid = tgrelid AND atttypid IN (t.oid, t.typarray))
ORDER BY 1`;

// Lists the triggers that an UPDATE of a column of the enum would fire. In `tgtype`, 16 is the bit
// for UPDATE.
const UPDATE_TRIGGERS = `
SELECT DISTINCT pg_describe_object(g.tableoid, g.oid, 0) AS description
FROM pg_trigger g JOIN pg_type t ON t.oid = $1::text::oid
JOIN pg_class c ON c.oid = tgrelid AND relkind IN ('r', 'p')
JOIN pg_attribute ON attrelid = tgrelid AND atttypid IN (t.oid, t.typarray)
WHERE NOT tgisinternal AND tgparentid = 0 AND tgenabled <> 'D' AND tgtype & 16 <> 0
  AND (cardinality(tgattr::int2[]) = 0 OR attnum = ANY (tgattr))
ORDER BY 1`;

interface Code {
  readonly description: string;
  readonly body: string;
}

/** The side effects of renaming or removing labels that Postgres itself would not report. */
export interface Risks {
  readonly warnings: readonly string[];
  /**
   * Whether an index, a generated column or a partition key stores values that may be computed from
   * a label's text. `RENAME VALUE` would leave those values out of date.
   */
  readonly hasStoredResults: boolean;
}

/**
 * Returns warnings about the functions, views, policies and other objects that may behave
 * differently once labels are renamed or removed.
 */
export async function readRisks(query: Query, live: LiveType, changes: Changes): Promise<Risks> {
  const { kept, removed } = changes;
  const fates = [
    ...[...kept]
      .filter(([label, to]) => label !== to)
      .map(([label, to]) => ({ label, fate: `renamed to ${JSON.stringify(to)}` })),
    ...[...removed.keys()].map((label) => ({ label, fate: "removed" })),
  ].map((change) => ({ ...change, mention: mentionOf(change.label) }));
  if (fates.length === 0) return { warnings: [], hasStoredResults: false };
  const changed = [...removed.keys(), ...[...kept].filter(([from, to]) => from !== to).flat()];
  const summary = fates.map(({ label, fate }) => `${JSON.stringify(label)} is ${fate}`).join(", ");
  const replaces = [...removed.values()].some((to) => to !== undefined);

  return withSettings(query, PINNED, async () => {
    const functions = await readFunctions(query);
    const types = await readTypes(query, live.oid);
    const code: Code[] = [
      ...functions.map((routine) => ({
        description: routine.description,
        body: searchedText(routine, types),
      })),
      ...(await query<Code>(ARGUMENTS, live.oid)),
    ];
    // A function is harmless if it only compares labels or passes them on. A `replace` hint rules
    // that out, because merging two labels can change the result even of a comparison.
    const isHarmless = (oid: string): boolean =>
      !replaces &&
      functions.some((routine) => routine.oid === oid && keepsLabels(routine, types, functions));
    const exposed = await readExposed(query, live.oid, changed, isHarmless);
    const policies = await readPolicyRisks(query, changes, {
      oid: live.oid,
      changed,
      functions,
      types,
      exposed,
    });
    const affected = [...exposed.filter(({ isPolicy }) => !isPolicy), ...policies];
    const triggers = replaces
      ? await query<{ description: string }>(UPDATE_TRIGGERS, live.oid)
      : [];
    const warnings = [
      ...code.flatMap(({ description, body }) =>
        fates
          .filter(({ mention }) => mention.test(body))
          .map(
            ({ label, fate }) =>
              `${description} mentions ${JSON.stringify(label)}, which is ${fate}`,
          ),
      ),
      ...affected.map(({ description, reason }) => `${description} ${reason}, and ${summary}`),
      ...triggers.map(
        ({ description }) =>
          `${description} does not fire for the rows that a replace hint changes`,
      ),
    ];
    return { warnings, hasStoredResults: exposed.some(({ isStored }) => isStored) };
  });
}
