import { checkPgEnum } from "../check-defined.ts";
import { applyPlan, previewPlan } from "../migration/applying/apply.ts";
import type { MigrationPlan } from "../migration/base/options.ts";
import type { PostgresClient } from "../migration/clients/drivers.ts";
import type { PgEnum } from "../pg-enum.ts";
import { type ConversionOptions, conversionPlan } from "./plan.ts";

/**
 * Gives the SQL that converts a text or integer column to the type, with its default and CHECK. It
 * changes nothing. Throws `MigrationError` for stray values, with their counts.
 */
export async function planConversion(
  client: PostgresClient,
  type: PgEnum,
  options: ConversionOptions,
): Promise<MigrationPlan> {
  checkPgEnum(type, "planConversion");
  return previewPlan(client, options, (query) => conversionPlan(query, type, options));
}

/**
 * Plans a column's conversion and applies it, all or nothing, and gives what it ran. It creates the
 * type if that is missing. A second run finds nothing to do.
 */
export async function convertColumn(
  client: PostgresClient,
  type: PgEnum,
  options: ConversionOptions,
): Promise<MigrationPlan> {
  checkPgEnum(type, "convertColumn");
  return applyPlan(client, options, (query) => conversionPlan(query, type, options));
}
