// Statements that run a rebuild under known settings, whoever runs the plan.

import { literal } from "../../quote.ts";
import { doBlock } from "../base/plpgsql.ts";
import { PINNED } from "../base/settings.ts";

const SAVED = "pg_catalog.current_setting('polyenum.settings')::pg_catalog.json";

const setAll = (json: string): string =>
  `PERFORM pg_catalog.set_config(key, value, true) FROM pg_catalog.json_each_text(${json});`;

/** Statements that pin the settings, and put them back for the rest of the transaction. */
export function underPinnedSettings(statements: readonly string[]): string[] {
  const pinned = literal(JSON.stringify(PINNED));
  const pin = `PERFORM pg_catalog.set_config('polyenum.settings', pg_catalog.json_object_agg(key, pg_catalog.current_setting(key))::pg_catalog.text, true)
FROM pg_catalog.json_each_text(${pinned});
${setAll(pinned)}`;
  return [doBlock(pin), ...statements, doBlock(setAll(SAVED))];
}

/** A statement, with what it needs beyond the pinned settings. */
export interface Step {
  readonly statement: string;
  /** Postgres writes no schema for the operator of `USING`, `IN`, `NULLIF` or `IS DISTINCT FROM`. */
  readonly operatorSchemas?: readonly string[];
  /** Checks and indexes run on the rows, and may rely on the caller's search path and time zone. */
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

/** The statements of some steps, each under its settings. They start and end with the pinned ones. */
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
