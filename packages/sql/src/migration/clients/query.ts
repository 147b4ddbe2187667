import type { Settings } from "../base/settings.ts";

/** Restores the Postgres settings that a call to `Query.set` changed. */
export type Undo = () => Promise<unknown>;

/**
 * A function that runs an SQL statement and returns its rows. It wraps the user's client, so that a
 * migration need not know which library the client comes from.
 */
export interface Query {
  <Row = unknown>(text: string, ...values: unknown[]): Promise<Row[]>;
  /**
   * Applies Postgres settings to the statements that follow, and returns a function that restores
   * the old settings. `withSettings` makes both calls for you.
   */
  set(settings: Settings): Promise<Undo>;
}

export type Work<T> = (query: Query) => Promise<T>;

/**
 * Runs `work` with some Postgres settings, and then restores the old settings. The settings apply
 * to each query that `work` sends through `query`, even if the queries use different connections.
 */
export async function withSettings<T>(
  query: Query,
  settings: Settings,
  work: () => Promise<T>,
): Promise<T> {
  const undo = await query.set(settings);
  let result: T;
  try {
    result = await work();
  } catch (error) {
    // If the error aborted the transaction, `undo` fails too. That is harmless, because the
    // rollback restores the settings.
    await undo().catch(() => {});
    throw error;
  }
  await undo();
  return result;
}
