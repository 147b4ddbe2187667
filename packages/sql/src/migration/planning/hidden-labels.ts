// Labels that an object holds as text or inside a row, where Postgres does not know them for labels.

import { PINNED } from "../base/settings.ts";
import { type CarriedType, readCarriedType } from "../catalogue/definitions.ts";
import { TREE } from "../catalogue/dependency-sql.ts";
import { type Dependent, readDependents } from "../catalogue/dependents.ts";
import type { LiveType } from "../catalogue/live-type.ts";
import { type Query, withSettings } from "../clients/query.ts";
import type { Changes } from "./changes.ts";
import { relabel } from "./relabel.ts";

/** Whether some text is the label, or a list that has it as an item. */
const mentions = (text: string, label: string): boolean =>
  text === label || text.split(/[{}",]/).includes(label);

/** The changed labels that a dependent holds as text, where they cannot safely be rewritten. */
export function labelsInText(
  { definition, tree }: Dependent,
  type: CarriedType,
  { kept, removed }: Changes,
): string[] {
  const { computed, plain } = relabel(definition, type.written, (label) => label);
  const castsToText = new RegExp(
    `(COERCEVIAIO|ARRAYCOERCEEXPR) :arg \\{(VAR [^{}]*:vartype|COERCETODOMAINVALUE :typeId) (${type.oid}|${type.arrayOid}) `,
  ).test(tree);
  const isIn = (texts: readonly string[], label: string): boolean =>
    texts.some((text) => mentions(text, label));
  // `status::text IN ('old', 'new')` is ready for the change.
  const isReadyFor = (to: string | undefined): boolean =>
    to === undefined || (isIn(plain, to) && (kept.get(to) ?? to) === to);
  return [...kept, ...removed]
    .filter(([from, to]) => from !== to)
    .filter(
      ([from, to]) => isIn(computed, from) || (castsToText && isIn(plain, from) && !isReadyFor(to)),
    )
    .map(([from]) => from);
}

/**
 * Whether `RENAME VALUE` would leave a label behind as text, as in `'b'::text::status`.
 * Such a rename needs a rebuild, which rewrites the label or refuses.
 */
export async function hidesRenamedLabel(
  query: Query,
  live: LiveType,
  changes: Changes,
): Promise<boolean> {
  const renamed = [...changes.kept].filter(([from, to]) => from !== to).map(([from]) => from);
  if (renamed.length === 0) return false;
  return withSettings(query, PINNED, async () => {
    if ((await readRowLiterals(query, live.oid)).some(({ isText }) => isText)) return true;
    const type = await readCarriedType(query, live.oid);
    return (await readDependents(query, live.oid)).some((dependent) => {
      const { castLate } = relabel(dependent.definition, type.written, (label) => label);
      return (
        castLate.some((label) => renamed.includes(label)) ||
        labelsInText(dependent, type, changes).length > 0
      );
    });
  });
}

// A row constant depends on its table's row type, and neither on the enum nor on the column.
const ROW_LITERALS = `
WITH RECURSIVE holders (oid, typarray) AS (
  SELECT oid, typarray FROM pg_type WHERE oid = $1::text::oid
  UNION
  SELECT t.oid, t.typarray FROM holders h
  JOIN pg_depend d ON d.refclassid = 'pg_type'::regclass AND d.refobjid IN (h.oid, h.typarray) AND d.classid = 'pg_class'::regclass
  JOIN pg_class c ON c.oid = d.objid JOIN pg_type t ON t.oid = c.reltype
), users AS MATERIALIZED (
  SELECT CASE WHEN r.oid IS NULL THEN d.classid ELSE 'pg_class'::regclass::oid END AS classid,
    coalesce(r.ev_class, d.objid) AS objid, d.refobjid
  FROM holders h
  JOIN pg_depend d ON d.refclassid = 'pg_type'::regclass AND d.refobjid IN (h.oid, h.typarray)
  LEFT JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid
  WHERE h.oid <> $1::text::oid
)
SELECT DISTINCT pg_describe_object(classid, objid, 0) || ' holds a row literal of type ' || refobjid::regtype AS problem, "isText"
FROM users w, concat(${TREE}) tree,
  LATERAL (SELECT tree ~ format('[]] *[}] :resulttype %s ', refobjid) AS "isText") via
WHERE "isText" OR tree ~ format(':consttype %s [^{}]*:constisnull false', refobjid)
ORDER BY 1`;

interface RowLiteral {
  readonly problem: string;
  /** Whether it is cast from text, so that even `RENAME VALUE` leaves its label behind. */
  readonly isText: boolean;
}

/** Names the objects with a constant such as `'(1,b)'::orders`, which a rebuild would corrupt. */
export const readRowLiterals = (query: Query, oid: string): Promise<RowLiteral[]> =>
  query(ROW_LITERALS, oid);
