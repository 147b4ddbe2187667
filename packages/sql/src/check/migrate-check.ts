import type { AnyEnum } from "@polyenum/core";
import { checkDefined } from "../check-defined.ts";
import { applyPlan } from "../migration/applying/apply.ts";
import type { MigrationPlan } from "../migration/base/options.ts";
import type { PostgresClient } from "../migration/clients/drivers.ts";
import { type MysqlClient, migrateMysqlCheck } from "./mysql.ts";
import { planPostgresCheck } from "./postgres.ts";
import type { CheckMigrationOptions } from "./target.ts";

/**
 * Makes a text or integer column's CHECK list the enum's values, all or nothing, and gives what it
 * ran. Throws `MigrationError` if rows hold other values. A second run does nothing.
 */
export async function migrateCheck<D extends "postgres" | "mysql">(
  client: D extends "mysql" ? MysqlClient : PostgresClient,
  E: AnyEnum,
  options: CheckMigrationOptions<D>,
): Promise<MigrationPlan> {
  checkDefined(E, "migrateCheck");
  // The signature ties the client to the dialect, which TypeScript cannot follow in here.
  const connection = client as MysqlClient & PostgresClient;
  if (options.dialect === "mysql") return migrateMysqlCheck(connection, E, options);
  if (options.dialect === "postgres")
    return applyPlan(connection, options, (query) => planPostgresCheck(query, E, options));
  throw new TypeError(
    `migrateCheck takes the dialect "postgres" or "mysql", not ${JSON.stringify(options.dialect)}. SQLite changes a CHECK only by copying the table`,
  );
}
