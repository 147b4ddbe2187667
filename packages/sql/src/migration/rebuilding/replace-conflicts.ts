import { arrayText, literal } from "../../quote.ts";
import { type Column, holds } from "../catalogue/columns.ts";
import type { Evaluate } from "../catalogue/tables.ts";
import type { Query } from "../clients/query.ts";
import { type Changes, fitsInPlace } from "../planning/changes.ts";

/** A CHECK, or a unique index, on a table that has rows of its own. */
interface Rule {
  readonly description: string;
  readonly table: string;
  /** All the table's columns, and those that the rule reads. */
  readonly columns: readonly string[];
  readonly reads: readonly string[];
  /** A CHECK's condition, or the one that an index's rows meet. */
  readonly condition: string;
  /** An index's keys. A CHECK has none. */
  readonly keys: readonly string[];
  readonly nullsCollide: boolean;
}

// Without the rules that a query cannot repeat: on a whole row, or with an equality of their own.
const RULES = `
SELECT r.description, c.oid::regclass::text AS table, r.condition, r.keys, r."nullsCollide",
  ARRAY(SELECT quote_ident(attname) FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped) AS columns,
  ARRAY(SELECT quote_ident(attname) FROM pg_attribute WHERE attrelid = c.oid AND attnum = ANY (r.reads)) AS reads
FROM pg_class c, LATERAL (
  SELECT pg_describe_object('pg_constraint'::regclass, oid, 0) AS description, pg_get_expr(conbin, conrelid) AS condition,
    ARRAY[]::text[] AS keys, false AS "nullsCollide", conkey AS reads
  FROM pg_constraint k WHERE conrelid = c.oid AND contype = 'c' AND 0 < ALL (conkey)
    -- By way of JSON, as the column is new in Postgres 18.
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

// Postgres does not write which operator these use, so their text may mean something else.
const HIDDEN_OPERATOR = /IS DISTINCT FROM|NULLIF\(|CASE [^\n]/;

/**
 * Each replaced label, with the old label that stands for its replacement. A new label has no old
 * one, so the first label that it replaces stands for it.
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

/** Whether an expression only tests the column for equality, and so ignores its text and order. */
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

/** A query that counts the rows that would break the rule. */
function countingQuery(
  { table, columns, condition, keys, nullsCollide }: Rule,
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
    // A CHECK that is NOT VALID may have rows that break it already.
    return `SELECT count(*)::text FROM (
      SELECT ${after} FROM ONLY ${table} WHERE (${isMoved}) AND (${condition}) IS NOT FALSE
    ) moved WHERE (${condition}) IS FALSE`;
  }
  const indexed = [condition, ...(nullsCollide ? [] : keys.map((key) => `(${key}) IS NOT NULL`))];
  // Where the one changing column is a key, only the rows that end with a replacement can collide.
  const [only, ...others] = changing;
  if (only && others.length === 0 && keys.includes(only.name))
    indexed.push([...new Set(moves.values())].map((label) => holds(only, label)).join(" OR "));
  return `SELECT sum(size)::text AS count FROM (
    SELECT count(*) AS size FROM (SELECT ${after} FROM ONLY ${table}) moved
    WHERE (${indexed.join(") AND (")}) GROUP BY ${keys} HAVING count(*) > 1
  ) collisions WHERE EXISTS (SELECT FROM ONLY ${table} WHERE ${isMoved})`;
}

/**
 * Lists the unique indexes and CHECKs that the replaced rows would break. The new type does not
 * exist yet, so each is tried on the old one. What that cannot show, Postgres finds in the rewrite.
 */
export async function findConflicts(
  query: Query,
  evaluate: Evaluate,
  columns: readonly Column[],
  changes: Changes,
  labels: readonly string[],
): Promise<string[]> {
  const moves = standIns(changes);
  // A label that is not yet committed cannot be tried.
  if (moves.size === 0 || columns.some(({ hasNewLabel }) => hasNewLabel)) return [];
  const keepsTextAndOrder =
    [...changes.kept].every(([label, to]) => label === to) &&
    [...moves.values()].every((label) => changes.kept.has(label)) &&
    fitsInPlace({ kept: changes.kept, removed: new Map() }, labels);

  const conflicts: string[] = [];
  for (const rule of await query<Rule>(RULES, arrayText(columns.map(({ table }) => table)))) {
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
