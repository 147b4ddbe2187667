import { createType, type PgEnum } from "../pg-enum.ts";
import { identifier } from "../quote.ts";
import { type Carried, type CarriedType, readCarried, readCarriedType } from "./carried.ts";
import { type Changes, renameLabels, spareLabels } from "./changes.ts";
import { convertColumns, countRows, readColumns } from "./columns.ts";
import { type Query, withSettings } from "./connection.ts";
import { KINDS, readDependents } from "./dependents.ts";
import { MigrationError } from "./error.ts";
import type { LiveType } from "./live-type.ts";
import type { MigrationOptions } from "./plan.ts";
import { relabel } from "./relabel.ts";

const READING = {
  // So that Postgres writes every name in full, and every literal in one way.
  search_path: "pg_catalog",
  standard_conforming_strings: "on",
  // So that a policy which would hide rows from a count is an error.
  row_security: "off",
  // Compiling these one-off queries would take far longer than running them.
  jit: "off",
};

const present = (statements: readonly (string | null)[]): string[] =>
  statements.filter((statement) => statement !== null);

/** The statements that drop the dependents and make them again. Refuses any that would not be whole. */
async function carryOver(
  query: Query,
  live: LiveType,
  own: CarriedType,
  { kept, removed }: Changes,
): Promise<{ drop: string[]; make: string[] }> {
  const dependents = await readDependents(query, live.oid);
  const problems = dependents
    .filter(({ kind }) => kind === "refused")
    .map(({ description }) => description);
  if (own.problem) problems.push(`type ${own.written} ${own.problem}`);
  const drop: string[] = [];
  const make: string[] = [];

  for (const kind of KINDS) {
    const described = new Map(
      dependents
        .filter((found) => found.kind === kind)
        .map(({ oid, description }) => [oid, description]),
    );
    const objects = await readCarried(query, kind, [...described.keys()]);
    const remake = ({ oid, create, problem }: Carried): string | null => {
      if (problem) problems.push(`${described.get(oid)} ${problem}`);
      return (
        create &&
        relabel(create, own.written, (label) => {
          // A default follows the rows. In a condition, another label would change the meaning.
          const to = kept.get(label) ?? (kind === "default" ? removed.get(label) : undefined);
          if (to === undefined)
            problems.push(`${described.get(oid)} names the removed label ${JSON.stringify(label)}`);
          return to ?? label;
        })
      );
    };
    drop.unshift(...present(objects.map((object) => object.drop)).reverse());
    make.push(...present([...objects.map(remake), ...objects.flatMap(({ restore }) => restore)]));
  }
  if (problems.length > 0) {
    const advice = `Cannot rebuild ${own.written}. Drop or change these first, and restore them afterwards:`;
    throw new MigrationError(advice, { objects: [...new Set(problems)] });
  }
  return { drop, make };
}

/**
 * The statements that replace a type with a new one. With `lock`, the tables are locked before the
 * dependents are read, so that none can change between reading and dropping.
 */
export function planRebuild(
  query: Query,
  type: PgEnum,
  live: LiveType,
  changes: Changes,
  _options: MigrationOptions,
  lock: boolean,
): Promise<string[]> {
  return withSettings(query, READING, () => statementsFor(query, type, live, changes, lock));
}

async function statementsFor(
  query: Query,
  type: PgEnum,
  live: LiveType,
  changes: Changes,
  lock: boolean,
): Promise<string[]> {
  const own = await readCarriedType(query, live.oid);
  const columns = await readColumns(query, live.oid);
  // Before the lock, so that a refusal blocks nobody. A row written since then fails the conversion.
  const stranded = [...changes.removed]
    .filter(([, to]) => to === undefined)
    .map(([label]) => label);
  const rows = await countRows(query, columns, stranded);
  if (rows.length > 0) {
    throw new MigrationError(
      `Rows hold labels that ${own.written} would lose. Give each a replace hint:`,
      { rows },
    );
  }

  const tables = [...new Set(columns.map(({ table }) => table))];
  const locks =
    tables.length > 0 ? [`LOCK TABLE ${tables.join(", ")} IN ACCESS EXCLUSIVE MODE;`] : [];
  if (lock) for (const statement of locks) await query(statement);
  const { drop, make } = await carryOver(query, live, own, changes);

  // The old type's labels are renamed first, so that the rows need only the replacements. A removed
  // label whose text the new type uses for something else is moved out of the way.
  const spare = spareLabels([...live.labels, ...type.labels]);
  const names = new Map(changes.kept);
  const moves = new Map([...changes.kept.values()].map((label) => [label, label]));
  for (const [label, to] of changes.removed) {
    const name = type.labels.includes(label) ? spare() : label;
    names.set(label, name);
    if (to !== undefined) moves.set(name, to);
  }
  const retired = identifier(`polyenum_old_${live.oid}`);
  return [
    ...locks,
    ...drop,
    ...renameLabels(own.written, names, spare),
    `ALTER TYPE ${own.written} RENAME TO ${retired};`,
    createType(own.written, type.labels),
    ...convertColumns(columns, own.written, moves),
    `DROP TYPE ${identifier(live.schema)}.${retired};`,
    ...make,
    ...present(own.restore),
  ];
}
