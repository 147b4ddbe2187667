import type { AnyEnum } from "@polyenum/core";
import { type Column, is, type Placeholder, type SQL, sql } from "drizzle-orm";
import { MySqlColumn } from "drizzle-orm/mysql-core";
import { PgColumn } from "drizzle-orm/pg-core";
import { canHold, conditionAround } from "../check-constraint.ts";
import { checkDefined } from "../check-defined.ts";
import { requireSupportedDrizzle } from "./version.ts";

/**
 * Creates a placeholder, called `name`, for a prepared query. When you run the query, the member
 * that you give for the placeholder is converted to what the column stores.
 *
 * Use it in conditions such as `eq` and `inArray`. With a plain `sql.placeholder` there, Drizzle
 * would send the member's name to the database without converting it.
 *
 * @example
 * const orders = pgTable("orders", { status: pgColumn(defineEnum({ pending: 0, shipped: 1 })) });
 * const hasStatus = eq(orders.status, placeholderFor(orders.status, "status"));
 * // Prepare a query with .where(hasStatus), and run it with .execute({ status: "shipped" }).
 */
export function placeholderFor(column: Column, name: string): SQL & Placeholder {
  requireSupportedDrizzle();
  // The result is also typed as a `Placeholder`, so that TypeScript allows it in the list that is
  // passed to `inArray`. At run time, that list may hold any SQL.
  return sql`${sql.param(sql.placeholder(name), column)}` as SQL & Placeholder;
}

/**
 * Returns the condition that a text or integer column holds one of the enum's values. Pass it to
 * Drizzle's `check()` to get the same constraint that `checkConstraint` writes.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const orders = pgTable("orders", { status: pgColumn(Status) }, (table) => [
 *   check("valid_status", checkCondition(Status, table.status)),
 * ]);
 */
export function checkCondition(E: AnyEnum, column: Column): SQL {
  checkDefined(E, "checkCondition");
  // Only a MySQL column's type is checked here, because Postgres itself refuses a CHECK that does
  // not fit the type. MySQL accepts such a CHECK. On an ENUM column, it would then compare the
  // enum's integers with the positions of the labels.
  if (is(column, MySqlColumn) && !canHold(column.getSQLType(), E)) {
    throw new TypeError(
      `A CHECK of the enum's values does not fit a column of type ${column.getSQLType()}`,
    );
  }
  requireSupportedDrizzle();
  const dialect = is(column, MySqlColumn) ? "mysql" : is(column, PgColumn) ? "postgres" : "sqlite";
  const [before, after] = conditionAround(E, dialect);
  return sql`${sql.raw(before)}${column}${sql.raw(after)}`;
}
