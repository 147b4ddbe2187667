import type { Query } from "../migration/clients/query.ts";
import { literal } from "../quote.ts";
import type { Attached, SourceColumn } from "./source.ts";
import { isInteger, type Labels } from "./values.ts";

/** What to run before and after the column changes its type, or why that cannot be done. */
export interface Steps {
  readonly drop?: string;
  readonly make?: readonly string[];
  readonly problem?: string;
}

// A constant as Postgres writes it, with any casts: `'a'::text`, `1`, `('-1'::integer)::smallint`.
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

/** Tries a CHECK on each label and on NULL, and writes one that gives the same verdicts. */
async function convertCheck(
  query: Query,
  check: Attached,
  column: SourceColumn,
  labels: Labels,
  otherLabels: readonly string[],
): Promise<Steps> {
  const { table, expression } = check;
  const { name, type } = column;
  // No integer stands for a label that the enum lacks, so no CHECK on integers has let one in.
  const tried = new Map(labels);
  if (!isInteger(column)) for (const label of otherLabels) tried.set(label, label);
  const candidates = [...tried.keys()].map((value) => literal(value));
  // The column is joined in, with no row, so that the candidates get its collation.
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
  // The type does the work of a CHECK that lets every label in.
  if (conditions.length === 0) return { drop };
  const make = [
    `ALTER TABLE ${table} ADD CONSTRAINT ${check.name} CHECK (${conditions.join(" AND ")})${check.flags};`,
  ];
  if (check.comment !== null)
    make.push(`COMMENT ON CONSTRAINT ${check.name} ON ${table} IS ${literal(check.comment)};`);
  return { drop, make };
}

/**
 * How an object that depends on the column gets through its conversion. `otherLabels` are those that
 * the live type has and the enum lacks.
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
