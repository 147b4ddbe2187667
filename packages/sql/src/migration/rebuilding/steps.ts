// Adds the statements that control Postgres's settings, such as `search_path`, during a rebuild.
// They are part of the plan, so that the plan has the same effect in whichever session runs it.

import { literal } from "../../quote.ts";
import { doBlock } from "../base/plpgsql.ts";
import { PINNED } from "../base/settings.ts";

const SAVED = "pg_catalog.current_setting('polyenum.settings')::pg_catalog.json";

const setAll = (json: string): string =>
  `PERFORM pg_catalog.set_config(key, value, true) FROM pg_catalog.json_each_text(${json});`;

/**
 * Wraps statements so that they run with the Postgres settings in `PINNED`. A statement at the
 * start saves the session's own settings in `polyenum.settings`, and then overrides them. A
 * statement at the end restores those values for the rest of the transaction.
 */
export function underPinnedSettings(statements: readonly string[]): string[] {
  const pinned = literal(JSON.stringify(PINNED));
  const pin = `PERFORM pg_catalog.set_config('polyenum.settings', pg_catalog.json_object_agg(key, pg_catalog.current_setting(key))::pg_catalog.text, true)
FROM pg_catalog.json_each_text(${pinned});
${setAll(pinned)}`;
  return [doBlock(pin), ...statements, doBlock(setAll(SAVED))];
}

/** A statement of a rebuild, with the details that decide its search path and time zone. */
export interface Step {
  readonly statement: string;
  /**
   * The schemas to add to the search path so that the statement finds its operators. When Postgres
   * prints a definition, it gives no schema for the operator behind `USING`, `IN`, `NULLIF` or
   * `IS DISTINCT FROM`.
   */
  readonly operatorSchemas?: readonly string[];
  /**
   * Whether the statement evaluates CHECKs or index expressions on a table's rows. These may rely
   * on the session's original search path and time zone, so the statement runs with both.
   */
  readonly readsRows?: boolean;
}

function settingsFor({ operatorSchemas = [], readsRows }: Omit<Step, "statement">): string {
  const path = literal(["pg_catalog", ...operatorSchemas].join(", "));
  const rest = readsRows ? `nullif(${SAVED} ->> 'search_path', '')` : "'pg_temp'";
  const zone = readsRows ? `${SAVED} ->> 'TimeZone'` : "'UTC'";
  return doBlock(
    `PERFORM set_config('search_path', concat_ws(', ', ${path}, ${rest}), true), set_config('TimeZone', ${zone}, true);`,
  );
}

/**
 * Returns the steps' statements, and inserts a statement that changes the search path and time zone
 * wherever a step needs different ones. The Postgres settings in `PINNED` must be in force before
 * the statements run, and are in force again afterwards.
 */
export function statementsOf(steps: readonly Step[]): string[] {
  const pinned = settingsFor({});
  const statements: string[] = [];
  let current = pinned;
  for (const step of steps) {
    const needed = settingsFor(step);
    if (needed !== current) statements.push(needed);
    statements.push(step.statement);
    current = needed;
  }
  return current === pinned ? statements : [...statements, pinned];
}
