import type { AnyEnum } from "@polyenum/core";
import { conditionOf } from "../check-constraint.ts";
import { MigrationError } from "../migration/error.ts";
import type { MigrationPlan } from "../migration/plan.ts";
import { identifier } from "../quote.ts";
import {
  type CheckMigrationOptions,
  checkClause,
  checkType,
  constraintClause,
  type LiveCheck,
  MOST_STRAYS,
  pickCheck,
  refuseStrays,
  tableOf,
} from "./target.ts";
import { listsExactly, readValueList, unquote } from "./value-list.ts";

/** A connection or a pool from `mysql2/promise`. */
export interface MysqlClient {
  query(options: { sql: string; rowsAsArray: boolean }): Promise<[unknown, unknown]>;
}

interface MysqlCheck extends LiveCheck {
  readonly isEnforced: boolean;
  /** MariaDB keeps a CHECK that was written on a column as a part of the column. */
  readonly isInColumn: boolean;
}

const IN_TRANSACTION = 1;
const CHECK_LINE =
  /^ {2}(CONSTRAINT )?(`(?:[^`]|``)*`|"(?:[^"]|"")*"|\S+) (?:.* )??CHECK (\(.*\))( \/\*!\d+ NOT ENFORCED \*\/)?,?$/s;

async function run(client: MysqlClient, sql: string): Promise<unknown> {
  try {
    const [result] = await client.query({ sql, rowsAsArray: true });
    return result;
  } catch (cause) {
    // Only the server's own refusal proves that nothing has changed. A lost connection does not.
    const { sqlMessage, fatal } = Object(cause);
    throw sqlMessage && !fatal ? new MigrationError(sqlMessage, { cause }) : cause;
  }
}

async function rowsOf(client: MysqlClient, sql: string): Promise<string[][]> {
  const rows: unknown[][] = Object(await run(client, sql));
  return rows.map((row) => row.map(String));
}

/** The CHECKs in `SHOW CREATE TABLE`, which MySQL and MariaDB print more alike than their catalogues. */
function checksIn(definition: string, column: string): MysqlCheck[] {
  return definition.split("\n").flatMap((line) => {
    const [, keyword, name, condition, notEnforced] = CHECK_LINE.exec(line) ?? [];
    if (name === undefined || condition === undefined) return [];
    const list = readValueList(condition, "mysql");
    return {
      name: unquote(name),
      list: list?.column === column ? list : undefined,
      isEnforced: notEnforced === undefined,
      isInColumn: keyword === undefined,
    };
  });
}

/** Makes the column's CHECK match the enum with one `ALTER TABLE`, which is all or nothing. */
export async function migrateMysqlCheck(
  client: MysqlClient,
  E: AnyEnum,
  options: CheckMigrationOptions,
): Promise<MigrationPlan> {
  const table = tableOf(options);
  const columns = await rowsOf(client, `SHOW COLUMNS FROM ${table}`);
  const [column = "", type] =
    columns.find(([name]) => name?.toLowerCase() === options.column.toLowerCase()) ?? [];
  checkType(type, E, options);

  const [[, definition = ""] = []] = await rowsOf(client, `SHOW CREATE TABLE ${table}`);
  const old = pickCheck(checksIn(definition, column), E, options);
  if (old?.list && old.isEnforced && listsExactly(old.list, E)) return { statements: [] };
  if (old?.isInColumn) {
    throw new MigrationError(
      `The CHECK of ${options.table}.${column} is a part of the column's definition. Restate the column without it, with ALTER TABLE … MODIFY, and run this again`,
    );
  }

  const condition = conditionOf(E, options);
  const text = `CONVERT(${identifier(column, "mysql")} USING utf8mb4)`;
  const strays = await rowsOf(
    client,
    `SELECT MIN(${text}), COUNT(*) FROM ${table} WHERE NOT (${condition})
     GROUP BY CAST(${text} AS BINARY) ORDER BY 2 DESC, 1 LIMIT ${MOST_STRAYS}`,
  );
  refuseStrays(
    strays.map(([label = "", count = ""]) => ({ label, count })),
    options,
  );

  if (Object(await run(client, "DO 0")).serverStatus & IN_TRANSACTION) {
    throw new MigrationError(
      "MySQL would commit the open transaction to change a CHECK. Run this outside one",
    );
  }
  const drop = old ? `DROP CONSTRAINT ${identifier(old.name, "mysql")}, ` : "";
  // With a name, the second of two runs at once cannot add a second CHECK.
  const name = old?.name ?? options.name ?? `${options.table}_${column}_check`;
  const statement = `ALTER TABLE ${table} ${drop}ADD ${constraintClause(name, "mysql")}${checkClause(condition, old, options)};`;
  await run(client, statement);
  return { statements: [statement] };
}
