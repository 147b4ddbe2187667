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
  /**
   * Whether the CHECK is part of a column's definition, as in `size text CHECK (…)`. MariaDB cannot
   * drop such a CHECK with `DROP CONSTRAINT`.
   */
  readonly isInColumn: boolean;
}

// The bit of MySQL's `serverStatus` that is set while a transaction is open.
const IN_TRANSACTION = 1;
// Matches a line of `SHOW CREATE TABLE` that has a CHECK. It captures the word CONSTRAINT if
// present, the name of the constraint or column, the condition, and any NOT ENFORCED.
const CHECK_LINE =
  /^ {2}(CONSTRAINT )?(`(?:[^`]|``)*`|"(?:[^"]|"")*"|\S+) (?:.* )??CHECK (\(.*\))( \/\*!\d+ NOT ENFORCED \*\/)?,?$/s;

async function run(client: MysqlClient, sql: string): Promise<unknown> {
  try {
    const [result] = await client.query({ sql, rowsAsArray: true });
    return result;
  } catch (cause) {
    // A `MigrationError` promises that nothing has changed, which is certain only if the server
    // refused the statement. Any other error, such as a lost connection, is rethrown as it is.
    if (!isObject(cause) || !cause.sqlMessage || cause.fatal) throw cause;
    throw new MigrationError(String(cause.sqlMessage), { cause });
  }
}

async function rowsOf(client: MysqlClient, sql: string): Promise<string[][]> {
  const rows = await run(client, sql);
  if (!Array.isArray(rows)) throw new TypeError("Expected the client's query to give rows");
  return rows.map((row: unknown[]) => row.map(String));
}

/**
 * Checks whether the client has a transaction open. It runs `DO 0`, which does nothing, to get the
 * status flags that MySQL sends with the result.
 */
async function isInTransaction(client: MysqlClient): Promise<boolean> {
  const result = await run(client, "DO 0");
  return isObject(result) && (Number(result.serverStatus) & IN_TRANSACTION) !== 0;
}

/**
 * Returns the CHECK constraints in `definition`, which is the output of `SHOW CREATE TABLE`. That
 * output is used because it differs less between MySQL and MariaDB than `information_schema` does.
 */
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

/**
 * Does the work of `migrateCheck` on MySQL and MariaDB. It drops any old CHECK and adds the new
 * CHECK in a single `ALTER TABLE`, so either both happen or neither does.
 */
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
  // The new CHECK always gets a name. If two migrations run at once, the second then cannot add a
  // duplicate CHECK, because the name is taken.
  const name = old?.name ?? options.name ?? `${options.table}_${column}_check`;
  const statement = `ALTER TABLE ${table} ${drop}ADD ${constraintClause(name, "mysql")}${checkClause(condition, old, options)};`;
  await run(client, statement);
  return { statements: [statement] };
}
