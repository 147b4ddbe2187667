// Finds labels that a database object, such as a view or a CHECK, holds as text or inside a row
// literal. Postgres does not know that such text is a label, so a rename does not update it.

import { PINNED } from "../base/settings.ts";
import { type CarriedType, readCarriedType } from "../catalogue/definitions.ts";
import { TREE } from "../catalogue/dependency-sql.ts";
import { type Dependent, readDependents } from "../catalogue/dependents.ts";
import type { LiveType } from "../catalogue/live-type.ts";
import { type Query, withSettings } from "../clients/query.ts";
import type { Changes } from "./changes.ts";
import { relabel } from "./relabel.ts";

/** Checks whether `text` is the label, or is a list such as `{new,sent}` that contains it. */
const mentions = (text: string, label: string): boolean =>
  text === label || text.split(/[{}",]/).includes(label);

/**
 * Returns the renamed or removed labels that an object, such as a view, has in strings which may be
 * compared with the enum or cast to it. A rebuild cannot safely rewrite those strings. Examples are
 * `status::text = 'sent'` and `coalesce(note, 'sent')::status`.
 */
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
  // A comparison with the old label is harmless if the object also lists the label that takes its
  // place (`to`), as in `status::text IN ('old', 'new')`. It is also harmless if the label is
  // removed without a replacement.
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
 * Checks whether `RENAME VALUE` may leave an old label behind in an object that holds it as text,
 * as in `'sent'::text::status`. Such a rename must go through a rebuild, which either rewrites the
 * text or refuses the migration.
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

// Finds the objects that hold a row literal such as `'(1,sent)'::orders`. Postgres records that the
// literal depends on the table's row type, and not on the enum or the column, so this query first
// collects the row types that contain the enum.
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
  /**
   * Whether the literal is cast from text, as in `'(1,sent)'::text::orders`. In that case, even
   * `RENAME VALUE` does not update the label in it.
   */
  readonly isText: boolean;
}

/**
 * Lists the objects that hold a row literal, such as `'(1,sent)'::orders`, whose row type contains
 * the enum with this id. A rebuild would corrupt such a literal.
 */
export const readRowLiterals = (query: Query, oid: string): Promise<RowLiteral[]> =>
  query(ROW_LITERALS, oid);
