// Works out what to do with each object that depends on the column being converted. A default or a
// CHECK is dropped first, and is written again in terms of labels afterwards if it is still needed.

import type { Query } from "../migration/clients/query.ts";
import { literal } from "../quote.ts";
import type { Attached, SourceColumn } from "./source.ts";
import { isInteger, type Labels } from "./values.ts";

/**
 * The SQL that carries one object, such as a default or a CHECK, through the column's conversion.
 */
export interface Steps {
  /** The statement to run before the column changes its type. */
  readonly drop?: string;
  /** The statements to run after the column has changed its type. */
  readonly make?: readonly string[];
  /** A description of the object, if it cannot be carried over and so stops the conversion. */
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
 * members. To find out what the old CHECK allows, it runs the condition on NULL and on the text or
 * integer that stands for each label.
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
  // `otherLabels` are in the Postgres type but not in the enum. They are tried only for a text
  // column. No integer stands for them, so they count as refused by a CHECK on integers.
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
  // A CHECK that allows NULL and every label is only dropped, because the enum type does its job.
  if (conditions.length === 0) return { drop };
  const make = [
    `ALTER TABLE ${table} ADD CONSTRAINT ${check.name} CHECK (${conditions.join(" AND ")})${check.flags};`,
  ];
  if (check.comment !== null)
    make.push(`COMMENT ON CONSTRAINT ${check.name} ON ${table} IS ${literal(check.comment)};`);
  return { drop, make };
}

/**
 * Returns the SQL to run before and after the conversion for one object that depends on the column,
 * or the reason why that object stops the conversion. `otherLabels` are the labels that the type
 * has in the database but the enum lacks.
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
