// Works out what to do with each object that depends on the column being converted. A default or a
// CHECK is dropped before the column changes its type. If it is still needed, it is then created
// again, with the enum type's labels in place of the old text or integers.

import type { Query } from "../migration/clients/query.ts";
import { literal } from "../quote.ts";
import type { Attached, SourceColumn } from "./source.ts";
import { isInteger, type Labels } from "./values.ts";

/**
 * The statements that drop and recreate one object, such as a default or a CHECK, while its column
 * is converted to an enum type.
 */
export interface Steps {
  /** The statement to run before the column changes its type. */
  readonly drop?: string;
  /** The statements to run after the column has changed its type. */
  readonly make?: readonly string[];
  /**
   * Set only if the object stops the conversion. It describes the object, for the error message.
   */
  readonly problem?: string;
}

// Matches a constant as Postgres prints it, with any casts, such as `'a'::text`, `1` or
// `('-1'::integer)::smallint`.
const CONSTANT =
  /^\(*(?:'((?:[^']|'')*)'|(\d+)|NULL)(?:\)|::(?:text|character varying(?:\(\d+\))?|smallint|integer|bigint))*$/;

function convertDefault(
  { description, table, expression }: Attached,
  { name }: SourceColumn,
  labels: Labels,
): Steps {
  const alter = `ALTER TABLE ONLY ${table} ALTER COLUMN ${name}`;
  const drop = `${alter} DROP DEFAULT;`;
  const constant = CONSTANT.exec(expression ?? "");
  if (!constant) return { problem: `${description} is not a constant` };
  const text = constant[1]?.replaceAll("''", "'") ?? constant[2];
  if (text === undefined) return { drop };
  const label = [...labels].find(([value]) => `${value}` === text)?.[1];
  if (label === undefined)
    return { problem: `${description} is the stray value ${JSON.stringify(text)}` };
  return { drop, make: [`${alter} SET DEFAULT ${literal(label)};`] };
}

/**
 * Returns the steps that replace a CHECK on the old column with a CHECK that allows the same
 * members. To find out which members those are, it runs the old condition on NULL and on each
 * member's text or integer. If no new CHECK is needed, the steps only drop the old CHECK.
 */
async function convertCheck(
  query: Query,
  check: Attached,
  column: SourceColumn,
  labels: Labels,
  otherLabels: readonly string[],
): Promise<Steps> {
  const { table, expression } = check;
  const { name, type } = column;
  // `otherLabels` are labels that the Postgres type has but the enum lacks. For a text column, the
  // old CHECK is run on them too. An integer column could never hold them, so its new CHECK refuses
  // them.
  const tried = new Map(labels);
  if (!isInteger(column)) for (const label of otherLabels) tried.set(label, label);
  const candidates = [...tried.keys()].map((value) => literal(value));
  // The UNION with the real column adds no row. It is there to give each candidate value the
  // column's collation, which can change the result of the CHECK.
  const verdicts = await query<{ passes: boolean }>(
    `SELECT (SELECT (${expression}) IS NOT FALSE FROM (
       SELECT ${name} FROM ONLY ${table} WHERE false UNION ALL SELECT candidates.value
     ) one) AS passes
     FROM unnest(ARRAY[${["NULL", ...candidates]}]::${type}[]) WITH ORDINALITY AS candidates (value, place)
     ORDER BY place`,
  );
  const [takesNull, ...takes] = verdicts.map(({ passes }) => passes);
  const allowed = [...tried.values()].filter((_, index) => takes[index]);
  const conditions = takesNull ? [] : [`${name} IS NOT NULL`];
  if (allowed.length === 0) conditions.push(`${name} IS NULL`);
  else if (allowed.length < labels.size + otherLabels.length)
    conditions.push(`${name} IN (${allowed.map((label) => literal(label)).join(", ")})`);

  const drop = `ALTER TABLE ${table} DROP CONSTRAINT ${check.name};`;
  // If there are no conditions, the old CHECK allows NULL and every label. The enum type enforces
  // the same, so no new CHECK is needed.
  if (conditions.length === 0) return { drop };
  const make = [
    `ALTER TABLE ${table} ADD CONSTRAINT ${check.name} CHECK (${conditions.join(" AND ")})${check.flags};`,
  ];
  if (check.comment !== null)
    make.push(`COMMENT ON CONSTRAINT ${check.name} ON ${table} IS ${literal(check.comment)};`);
  return { drop, make };
}

/**
 * Returns the SQL to run before and after the conversion for one object that depends on the column.
 * If the object stops the conversion, the result has a `problem` instead. `otherLabels` are the
 * labels that the type has in the database but the enum lacks.
 */
export async function stepsFor(
  query: Query,
  object: Attached,
  column: SourceColumn,
  labels: Labels,
  otherLabels: readonly string[],
): Promise<Steps> {
  if (object.kind === "default") return convertDefault(object, column, labels);
  if (object.kind === "check") return convertCheck(query, object, column, labels, otherLabels);
  return object.kind === "other" ? { problem: object.description } : {};
}
