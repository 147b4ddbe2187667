export { migrateCheck } from "./check/migrate-check.ts";
export type { CheckMigrationOptions } from "./check/target.ts";
export { type CheckOptions, checkConstraint } from "./check-constraint.ts";
export type { MigrationClient } from "./migration/connection.ts";
export { type BlockingRows, MigrationError } from "./migration/error.ts";
export { migrate, planMigration } from "./migration/migrate.ts";
export type { MigrationOptions, MigrationPlan } from "./migration/plan.ts";
export { type PgEnum, type PgEnumOptions, pgEnum } from "./pg-enum.ts";
export type { Dialect } from "./quote.ts";
