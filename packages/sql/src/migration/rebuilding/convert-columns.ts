import { literal } from "../../quote.ts";
import { type Column, comparable } from "../catalogue/columns.ts";

// If the enum has up to this many labels, a column that is not an array is converted with a `CASE`
// that lists every label, which is faster than casting each row to text and back. With more labels
// the cast is faster, so the `CASE` lists only the labels that change.
const MOST_COMPARED = 12;

/**
 * Returns the `USING` expression that converts a column to the new enum type. `moves` maps labels
 * of the old type to labels of the new type. Any other label is cast by its text, which fails if
 * the new type lacks that label.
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

/**
 * Returns the statements that change the columns to the new enum type. All columns of a table are
 * changed in one `ALTER TABLE`, so that Postgres rewrites each table only once.
 */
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
