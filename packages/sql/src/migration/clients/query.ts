import type { Settings } from "../base/settings.ts";

/** Puts settings back as they were. */
export type Undo = () => Promise<unknown>;

/** Runs a statement, and gives its rows. */
export interface Query {
  <Row = unknown>(text: string, ...values: unknown[]): Promise<Row[]>;
  /** Makes settings hold for the statements that follow. See `withSettings`. */
  set(settings: Settings): Promise<Undo>;
}

export type Work<T> = (query: Query) => Promise<T>;

/** Runs work whose queries have some settings, whichever connections they reach. */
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
    // An aborted transaction refuses the undo, and its rollback does the same job.
    await undo().catch(() => {});
    throw error;
  }
  await undo();
  return result;
}
