import type { AnyEnum } from "@polyenum/core";
import { type Column, is, type Placeholder, type SQL, sql } from "drizzle-orm";
import { MySqlColumn } from "drizzle-orm/mysql-core";
import { PgColumn } from "drizzle-orm/pg-core";
import { canHold, conditionAround } from "../check-constraint.ts";
import { checkDefined } from "../check-defined.ts";
import { requireSupportedDrizzle } from "./version.ts";

/**
 * A placeholder whose value goes through the column's mapping. Use it in the conditions of a
 * prepared query, where Drizzle sends the value of a bare `sql.placeholder` as it is.
 */
export function placeholderFor(column: Column, name: string): SQL & Placeholder {
  requireSupportedDrizzle();
  // `inArray` takes any SQL as an item, but its type admits only a placeholder.
  return sql`${sql.param(sql.placeholder(name), column)}` as SQL & Placeholder;
}

/** The condition of `checkConstraint`, for Drizzle's `check()` on a text or integer column. */
export function checkCondition(E: AnyEnum, column: Column): SQL {
  checkDefined(E, "checkCondition");
  // Postgres refuses such a CHECK itself, but MySQL would compare an ENUM's positions.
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
