import type { AnyEnum } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import { conditionOf } from "../check-constraint.ts";
import { MigrationError, MOST_STRAYS } from "../migration/base/error.ts";
import type { MigrationPlan } from "../migration/base/options.ts";
import { identifier } from "../quote.ts";
import {
  type CheckMigrationOptions,
  checkClause,
  checkType,
  constraintClause,
  type LiveCheck,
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
    if (!isObject(cause) || !cause.sqlMessage || cause.fatal) throw cause;
    throw new MigrationError(String(cause.sqlMessage), { cause });
  }
}

async function rowsOf(client: MysqlClient, sql: string): Promise<string[][]> {
  const rows = await run(client, sql);
  if (!Array.isArray(rows)) throw new TypeError("Expected the client's query to give rows");
  return rows.map((row: unknown[]) => row.map(String));
}

/** Runs a statement that does nothing, for the server's status that comes with its result. */
async function isInTransaction(client: MysqlClient): Promise<boolean> {
  const result = await run(client, "DO 0");
  return isObject(result) && (Number(result.serverStatus) & IN_TRANSACTION) !== 0;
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

  if (await isInTransaction(client)) {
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
