import type { AnyEnum } from "@polyenum/core";
import { checkDefined } from "../check-defined.ts";
import { applyPlan } from "../migration/applying/apply.ts";
import type { MigrationPlan } from "../migration/base/options.ts";
import type { PostgresClient } from "../migration/clients/drivers.ts";
import { type MysqlClient, migrateMysqlCheck } from "./mysql.ts";
import { planPostgresCheck } from "./postgres.ts";
import type { CheckMigrationOptions } from "./target.ts";

/**
 * Adds or replaces a CHECK constraint on a text or integer column, so that the CHECK allows exactly
 * the enum's values. Returns the plan that it ran, which has no statements if the CHECK was up to
 * date.
 *
 * It works on Postgres, MySQL and MariaDB, and applies either the whole change or none of it. It
 * replaces only a CHECK of the form `column IN (…)`, and leaves any other CHECK as it is. Throws a
 * `MigrationError` if some rows hold a value that is not in the enum.
 *
 * @example
 * await client.query("CREATE TABLE shirts (size text CHECK (size IN ('s', 'm')))");
 * const Size = defineEnum(["s", "m", "xl"]);
 * await migrateCheck(client, Size, { dialect: "postgres", table: "shirts", column: "size" });
 * (await client.query("INSERT INTO shirts VALUES ('xl')")).affectedRows; // => 1
 */
export async function migrateCheck<D extends "postgres" | "mysql">(
  client: D extends "mysql" ? MysqlClient : PostgresClient,
  E: AnyEnum,
  options: CheckMigrationOptions<D>,
): Promise<MigrationPlan> {
  checkDefined(E, "migrateCheck");
  // The signature makes sure that the client matches `options.dialect`, but TypeScript cannot
  // narrow the client's type from that option.
  const connection = client as MysqlClient & PostgresClient;
  if (options.dialect === "mysql") return migrateMysqlCheck(connection, E, options);
  if (options.dialect === "postgres")
    return applyPlan(connection, options, (query) => planPostgresCheck(query, E, options));
  throw new TypeError(
    `migrateCheck takes the dialect "postgres" or "mysql", not ${JSON.stringify(options.dialect)}. SQLite changes a CHECK only by copying the table`,
  );
}
