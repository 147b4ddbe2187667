import type { AnyEnum } from "@polyenum/core";
import { conditionOf, isText } from "../check-constraint.ts";
import { MOST_STRAYS, STALE } from "../migration/base/error.ts";
import { lockTimeoutOf, type MigrationPlan } from "../migration/base/options.ts";
import { doBlock, raiseIf } from "../migration/base/plpgsql.ts";
import { STANDARD_STRINGS } from "../migration/base/settings.ts";
import { refusePadded } from "../migration/catalogue/padding.ts";
import { type Query, withSettings } from "../migration/clients/query.ts";
import { identifier, literal } from "../quote.ts";
import {
  type CheckMigrationOptions,
  checkClause,
  checkType,
  constraintClause,
  pickCheck,
  refuseStrays,
  tableOf,
} from "./target.ts";
import { listsExactly, readValueList } from "./value-list.ts";

interface CheckRow {
  readonly name: string;
  readonly condition: string;
  /** The names of the columns that the CHECK reads, joined by commas. */
  readonly columns: string | null;
  readonly isValid: boolean;
  readonly noInherit: boolean;
  readonly comment: string | null;
}

/**
 * Returns an SQL expression that lists the ids of a table's CHECK constraints. The list changes
 * whenever a CHECK is added or dropped. `oid` is an SQL expression for the table's id.
 */
const checkIds = (oid: string): string =>
  `ARRAY(SELECT oid FROM pg_catalog.pg_constraint WHERE conrelid = ${oid} AND contype = 'c' ORDER BY oid)::text`;

/**
 * Returns the plan that `migrateCheck` runs on Postgres to make the column's CHECK allow exactly
 * the enum's values. Throws a `MigrationError` if some rows hold other values.
 */
export async function planPostgresCheck(
  query: Query,
  E: AnyEnum,
  options: CheckMigrationOptions,
): Promise<MigrationPlan> {
  const [live] = await query<{ type: string; table: string; ids: string }>(
    `SELECT pg_catalog.format_type(atttypid, NULL) AS type, ${checkIds("attrelid")} AS ids,
       pg_catalog.format('%s.%I', c.relnamespace::regnamespace, c.relname) AS table
     FROM pg_catalog.pg_attribute JOIN pg_catalog.pg_class c ON c.oid = attrelid
     WHERE attrelid = pg_catalog.to_regclass($1) AND attname = $2 AND NOT attisdropped`,
    tableOf(options),
    options.column,
  );
  if (live && isText(E)) refusePadded(live.type, live.table, identifier(options.column));
  checkType(live?.type, E, options);
  const { table = "", ids = "" } = live ?? {};

  const rows = await withSettings(query, STANDARD_STRINGS, () =>
    query<CheckRow>(
      `SELECT conname::text AS name, pg_catalog.pg_get_expr(conbin, conrelid) AS condition,
         (SELECT pg_catalog.string_agg(attname::text, ',') FROM pg_catalog.pg_attribute
           WHERE attrelid = conrelid AND attnum = ANY (conkey)) AS columns,
         convalidated AS "isValid", connoinherit AS "noInherit",
         pg_catalog.obj_description(oid, 'pg_constraint') AS comment
       FROM pg_catalog.pg_constraint WHERE conrelid = pg_catalog.to_regclass($1) AND contype = 'c'
       ORDER BY conname`,
      table,
    ),
  );
  const checks = rows.map((row) => {
    const list = readValueList(row.condition, "postgres");
    return { ...row, list: list?.column === options.column ? list : undefined };
  });
  const old = pickCheck(checks, E, options);
  // Only the CHECK `old` is replaced. Any other CHECK that reads just this column, such as
  // `s = 'a' OR s = 'b'`, gets a warning, because it may refuse a new member.
  const warnings = checks
    .filter((check) => check !== old && check.columns === options.column)
    .map(({ name }) => `constraint ${name} also limits ${options.column}, and was left as it is`);
  const noted = warnings.length > 0 ? { warnings } : {};
  if (old?.list && old.isValid && listsExactly(old.list, E)) return { ...noted, statements: [] };

  const condition = conditionOf(E, options);
  const strays = await query<{ label: string; count: string }>(
    `SELECT ${identifier(options.column)}::text AS label, count(*)::text AS count
     FROM ${old?.noInherit ? "ONLY " : ""}${table} WHERE NOT (${condition})
     GROUP BY 1 ORDER BY count(*) DESC, 1 LIMIT ${MOST_STRAYS}`,
  );
  refuseStrays(strays, options);

  const guard = raiseIf(
    `${checkIds(`${literal(table)}::regclass`)} <> ${literal(ids)}`,
    STALE,
    `The CHECKs of ${table} have changed since planning`,
  );
  const drop = old ? `DROP CONSTRAINT ${identifier(old.name)}, ` : "";
  const add = `ADD ${constraintClause(old?.name ?? options.name, "postgres")}${checkClause(condition, old, options)}`;
  return {
    ...noted,
    statements: [
      `SET LOCAL lock_timeout = ${lockTimeoutOf(options)};`,
      `LOCK TABLE ${table} IN ACCESS EXCLUSIVE MODE;`,
      doBlock(guard),
      `ALTER TABLE ${table} ${drop}${add}${old?.noInherit ? " NO INHERIT" : ""};`,
      ...(old?.comment
        ? [`COMMENT ON CONSTRAINT ${identifier(old.name)} ON ${table} IS ${literal(old.comment)};`]
        : []),
    ],
  };
}
