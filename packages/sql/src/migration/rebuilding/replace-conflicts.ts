// The `replace` option moves rows from a removed label to another label. This file checks, before
// anything is changed, whether those rows would then break a CHECK or a unique index.

import { arrayText, literal } from "../../quote.ts";
import { type Column, holds } from "../catalogue/columns.ts";
import type { Evaluate } from "../catalogue/tables.ts";
import type { Query } from "../clients/query.ts";
import { type Changes, fitsInPlace } from "../planning/changes.ts";

/**
 * A CHECK constraint or a unique index. Its table is an ordinary table or a partition, because a
 * partitioned table stores no rows itself.
 */
interface Restriction {
  readonly description: string;
  readonly table: string;
  /** The names of all the table's columns, quoted for SQL. */
  readonly columns: readonly string[];
  /** The names of the columns that the CHECK or the index reads, quoted for SQL. */
  readonly reads: readonly string[];
  /**
   * A CHECK's condition, or an index's `WHERE` condition, which is "true" if the index has none.
   */
  readonly condition: string;
  /** The columns or expressions that an index keeps unique. The list is empty for a CHECK. */
  readonly keys: readonly string[];
  readonly nullsCollide: boolean;
}

// Lists the CHECKs and unique indexes of the given tables. It leaves out any that read a whole row
// or a system column, because `countingQuery` cannot simulate those. It also leaves out indexes
// with a non-default operator class, which may define equality differently.
const RULES = `
SELECT r.description, c.oid::regclass::text AS table, r.condition, r.keys, r."nullsCollide",
  ARRAY(SELECT quote_ident(attname) FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped) AS columns,
  ARRAY(SELECT quote_ident(attname) FROM pg_attribute WHERE attrelid = c.oid AND attnum = ANY (r.reads)) AS reads
FROM pg_class c, LATERAL (
  SELECT pg_describe_object('pg_constraint'::regclass, oid, 0) AS description, pg_get_expr(conbin, conrelid) AS condition,
    ARRAY[]::text[] AS keys, false AS "nullsCollide", conkey AS reads
  FROM pg_constraint k WHERE conrelid = c.oid AND contype = 'c' AND 0 < ALL (conkey)
    -- The column conenforced exists only since Postgres 18. Reading it through JSON gives NULL on
    -- older versions, where naming it directly would be an error.
    AND to_jsonb(k) ->> 'conenforced' IS DISTINCT FROM 'false'
  UNION ALL
  SELECT 'unique index ' || indexrelid::regclass, coalesce(pg_get_expr(indpred, indrelid), 'true'),
    ARRAY(SELECT pg_get_indexdef(indexrelid, n, false) FROM generate_series(1, indnkeyatts) n), indnullsnotdistinct,
    indkey::int2[] || ARRAY(SELECT refobjsubid::int2 FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = indexrelid AND refobjid = c.oid)
  FROM pg_index WHERE indrelid = c.oid AND indisunique AND indisvalid
    AND concat(indexprs, indpred) !~ ':varattno (0|-)'
    AND NOT EXISTS (SELECT FROM pg_opclass WHERE oid = ANY (indclass) AND NOT opcdefault)
) r
WHERE c.relkind = 'r' AND c.oid::regclass::text = ANY ($1::text::text[]) ORDER BY c.oid, 1`;

// Matches `IS DISTINCT FROM`, `NULLIF` and `CASE x WHEN`. Postgres prints these without saying
// which `=` operator they use, so running the printed text may pick a different operator.
const HIDDEN_OPERATOR = /IS DISTINCT FROM|NULLIF\(|CASE [^\n]/;

/**
 * Maps each replaced label to a label of the old type that can stand in for its replacement, so
 * that the change can be tested before the new type exists. For example, if "lost" is replaced by
 * "shipped", and "sent" is renamed to "shipped", then "lost" maps to "sent". If "lost" and "late"
 * are both replaced by a brand-new label, both map to "lost", the first of them.
 */
function standIns({ kept, removed }: Changes): Map<string, string> {
  const oldLabels = new Map([...kept].map(([label, to]) => [to, label]));
  const moves = new Map<string, string>();
  for (const [label, to] of removed) {
    if (to === undefined) continue;
    const standIn = oldLabels.get(to) ?? label;
    oldLabels.set(to, standIn);
    moves.set(label, standIn);
  }
  return moves;
}

/**
 * Checks whether each mention of the column in an SQL expression either ends the expression, or
 * comes before `=`, `<>` or `IS`. Such an expression does not depend on the text or the order of
 * the column's labels.
 */
const onlyEquates = (expression: string, { name }: Column): boolean =>
  expression
    .split(name)
    .slice(1)
    .every((rest) => /^($|\w| (=|<>|IS) )/.test(rest));

function afterMoves({ name, isArray }: Column, moves: ReadonlyMap<string, string>): string {
  const pairs = [...moves].map((pair) => pair.map((label) => literal(label)));
  if (isArray) return pairs.reduce((array, pair) => `array_replace(${array}, ${pair})`, name);
  const cases = pairs.map(([from, to]) => `WHEN ${from} THEN ${to}`);
  return `CASE ${name} ${cases.join(" ")} ELSE ${name} END`;
}

/**
 * Returns a query that counts the rows which would break a CHECK or a unique index once their
 * labels are replaced as `moves` says.
 */
function countingQuery(
  { table, columns, condition, keys, nullsCollide }: Restriction,
  changing: readonly Column[],
  moves: ReadonlyMap<string, string>,
): string {
  const after = columns.map((name) => {
    const column = changing.find((candidate) => candidate.name === name);
    return column ? `${afterMoves(column, moves)} AS ${name}` : name;
  });
  const isMoved = changing
    .flatMap((column) => [...moves.keys()].map((label) => holds(column, label)))
    .join(" OR ");
  if (keys.length === 0) {
    // If a CHECK is NOT VALID, some rows may break it already. Those rows are not counted.
    return `SELECT count(*)::text FROM (
      SELECT ${after} FROM ONLY ${table} WHERE (${isMoved}) AND (${condition}) IS NOT FALSE
    ) moved WHERE (${condition}) IS FALSE`;
  }
  const indexed = [condition, ...(nullsCollide ? [] : keys.map((key) => `(${key}) IS NOT NULL`))];
  // If only one column changes and it is a key of the index, new duplicates must hold a replacement
  // label. In that case, the query skips the rows that end up with any other label.
  const [only, ...others] = changing;
  if (only && others.length === 0 && keys.includes(only.name))
    indexed.push([...new Set(moves.values())].map((label) => holds(only, label)).join(" OR "));
  return `SELECT sum(size)::text AS count FROM (
    SELECT count(*) AS size FROM (SELECT ${after} FROM ONLY ${table}) moved
    WHERE (${indexed.join(") AND (")}) GROUP BY ${keys} HAVING count(*) > 1
  ) collisions WHERE EXISTS (SELECT FROM ONLY ${table} WHERE ${isMoved})`;
}

/**
 * Returns a message for each unique index or CHECK that rows would break after the `replace` option
 * is applied. The new enum type does not exist yet, so the change is simulated with the old type.
 * An index or a CHECK that cannot be tested that way is skipped, and Postgres reports any conflict
 * with it when the table is rewritten.
 */
export async function findConflicts(
  query: Query,
  evaluate: Evaluate,
  columns: readonly Column[],
  changes: Changes,
  labels: readonly string[],
): Promise<string[]> {
  const moves = standIns(changes);
  // There is nothing to check if no label is replaced. The check is also skipped if the current
  // transaction may have added a label, because a query cannot use that label until the commit.
  if (moves.size === 0 || columns.some(({ hasNewLabel }) => hasNewLabel)) return [];
  const keepsTextAndOrder =
    [...changes.kept].every(([label, to]) => label === to) &&
    [...moves.values()].every((label) => changes.kept.has(label)) &&
    fitsInPlace({ kept: changes.kept, removed: new Map() }, labels);

  const conflicts: string[] = [];
  for (const rule of await query<Restriction>(
    RULES,
    arrayText(columns.map(({ table }) => table)),
  )) {
    const changing = columns.filter(
      ({ table, name }) => table === rule.table && rule.reads.includes(name),
    );
    const canBeTried = (expression: string): boolean =>
      !HIDDEN_OPERATOR.test(expression) &&
      (keepsTextAndOrder || changing.every((column) => onlyEquates(expression, column)));
    if (changing.length === 0 || ![rule.condition, ...rule.keys].every(canBeTried)) continue;

    const [row] = await evaluate<{ count: string | null }>(countingQuery(rule, changing, moves));
    const count = Number(row?.count ?? 0);
    if (count > 0)
      conflicts.push(`${rule.description} would refuse ${count} ${count === 1 ? "row" : "rows"}`);
  }
  return conflicts;
}
