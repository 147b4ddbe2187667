import { literal } from "../../quote.ts";
import { type Column, comparable } from "../catalogue/columns.ts";

// Comparing with a few labels is faster than going through text, and with many it is slower.
const MOST_COMPARED = 12;

/**
 * The `USING` expression that converts a column. `moves` maps each label of the old type to one of
 * the new. A label without a move fails the cast, so that no row can lose its meaning.
 */
function conversion(column: Column, type: string, moves: ReadonlyMap<string, string>): string {
  const { name, isArray } = column;
  const changed = [...moves].filter(([from, to]) => from !== to);
  if (isArray) {
    const replace = (array: string, [from, to]: [string, string]): string =>
      `array_replace(${array}, ${literal(from)}, ${literal(to)})`;
    return `${changed.reduce(replace, `${name}::text[]`)}::${type}[]`;
  }
  const cases = (moves.size <= MOST_COMPARED ? [...moves] : changed).map(
    ([from, to]) => `WHEN ${literal(from)} THEN ${literal(to)}`,
  );
  const byText = `${name}::text::${type}`;
  return cases.length > 0
    ? `CASE ${comparable(column)} ${cases.join(" ")} ELSE ${byText} END`
    : byText;
}

/** Moves the columns to the new type, with one rewrite a table. */
export function convertColumns(
  columns: readonly Column[],
  type: string,
  moves: ReadonlyMap<string, string>,
): string[] {
  const byTable = new Map<string, string[]>();
  for (const column of columns.filter(({ isInherited }) => !isInherited)) {
    const change = `ALTER COLUMN ${column.name} TYPE ${type}${column.isArray ? "[]" : ""} USING ${conversion(column, type, moves)}`;
    byTable.set(column.table, [...(byTable.get(column.table) ?? []), change]);
  }
  return [
    ...[...byTable].map(([table, changes]) => `ALTER TABLE ${table} ${changes.join(", ")};`),
    ...columns.flatMap(({ restore }) => restore),
  ];
}
