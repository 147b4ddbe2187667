import type { Value } from "@polyenum/core";
import { type BlockingRows, MigrationError, MOST_STRAYS } from "../migration/base/error.ts";
import { refusePadded } from "../migration/catalogue/padding.ts";
import type { Query } from "../migration/clients/query.ts";
import type { PgEnum } from "../pg-enum.ts";
import { literal } from "../quote.ts";
import type { SourceColumn } from "./source.ts";

/** A map from each text or integer that the old column may hold to the label that it becomes. */
export type Labels = ReadonlyMap<Value, string>;

const INTEGER_BITS: Record<string, number> = { smallint: 16, integer: 32, bigint: 64 };

export const isInteger = ({ type }: SourceColumn): boolean => Object.hasOwn(INTEGER_BITS, type);

/**
 * Returns a map from each text or integer that the old column may hold to the label that it
 * becomes. In a text column, each label maps to itself. In an integer column, each member's value
 * maps to its name.
 *
 * Throws if the column is neither text nor integer. It also throws for an integer column if the
 * enum's values are strings.
 */
export function labelsFor(type: PgEnum, column: SourceColumn): Labels {
  if (["text", "character varying"].includes(column.type))
    return new Map(type.labels.map((label) => [label, label]));

  refusePadded(column.type, column.table, column.name);
  const name = `${column.table}.${column.name}`;
  if (!isInteger(column))
    throw new MigrationError(`${name} is of type ${column.type}, not text, varchar or an integer`);
  const limit = 2 ** ((INTEGER_BITS[column.type] ?? 0) - 1);
  const labels = new Map<Value, string>();
  for (const { name: member, value } of type.enum.members) {
    if (typeof value !== "number")
      throw new MigrationError(`${name} holds integers, but the enum's values are strings`);
    if (value >= -limit && value < limit) labels.set(value, member);
  }
  return labels;
}

/**
 * Finds what the column holds besides NULL and the keys of `labels`, and counts the rows for each
 * such text or integer. Returns at most `MOST_STRAYS` counts, the largest first.
 */
export async function countStrays(
  query: Query,
  { table, name }: SourceColumn,
  labels: Labels,
): Promise<BlockingRows[]> {
  // The "C" collation compares exactly. The column's own collation might treat "A" and "a" as
  // equal.
  const text = `${name}::text COLLATE "C"`;
  const known = [...labels.keys()].map((value) => literal(`${value}`));
  const strays = await query<{ label: string; count: string }>(
    `SELECT ${text} AS label, count(*)::text FROM ${table}
     WHERE ${name} IS NOT NULL AND ${text} <> ALL (ARRAY[${known}]::text[])
     GROUP BY 1 ORDER BY count(*) DESC, 1 LIMIT ${MOST_STRAYS}`,
  );
  return strays.map(({ label, count }) => ({ table, column: name, label, count: Number(count) }));
}

/**
 * Returns the `USING` expression of `ALTER COLUMN … TYPE`, which turns each old value into its
 * label. An integer that is not in `labels` may have been written since planning. The `ELSE` branch
 * makes the conversion fail for that integer, instead of storing NULL.
 */
export function toLabel(column: SourceColumn, labels: Labels, type: string): string {
  if (!isInteger(column)) return `${column.name}::text::${type}`;
  const cases = [...labels].map(([value, label]) => `WHEN ${value} THEN ${literal(label)}`);
  return `CASE ${column.name} ${cases.join(" ")} ELSE ('stray value ' || ${column.name})::${type} END`;
}
