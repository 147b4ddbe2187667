import { type PostgresClient, senderFor } from "./clients.ts";
import { asMigrationError } from "./failure.ts";
import { explainOldServer } from "./old-server.ts";
import { isPGlite, isPool, onPGlite, onPool } from "./own-transaction.ts";
import {
  insideTransaction,
  openTransaction,
  outsideTransaction,
  type SharedClient,
} from "./shared-client.ts";

export type { MigrationClient, PostgresClient } from "./clients.ts";

export type Settings = Readonly<Record<string, string>>;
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

const queues = /* @__PURE__ */ new Map<unknown, Promise<unknown>>();

/** Runs work after all earlier work with the same key. */
async function inTurn<T>(key: unknown, work: () => Promise<T>): Promise<T> {
  const run = (queues.get(key) ?? Promise.resolve()).then(work, work);
  queues.set(key, run);
  try {
    return await run;
  } finally {
    if (queues.get(key) === run) queues.delete(key);
  }
}

/**
 * Runs `alone` in a transaction where the client can give a connection that nobody else uses, and
 * `shared` everywhere else. An error of Postgres's becomes a `MigrationError`.
 */
export async function connect<T>(
  client: PostgresClient,
  alone: Work<T>,
  shared: (client: SharedClient) => Promise<T>,
): Promise<T> {
  try {
    if (isPool(client)) return await onPool(client, alone);
    return await inTurn(client, async () => {
      const send = senderFor(client);
      const transaction = await openTransaction(send);
      // Locks do not keep two runs in one transaction apart, and each may have its own wrapper.
      if (transaction) return inTurn(transaction, () => shared(insideTransaction(send)));
      return isPGlite(client) ? onPGlite(client, alone) : shared(outsideTransaction(send));
    });
  } catch (error) {
    throw await explainOldServer(senderFor(client), asMigrationError(error));
  }
}

/** Runs work that only reads, with single SELECTs. To change anything, use `applyPlan`. */
export const atomically = <T>(client: PostgresClient, work: Work<T>): Promise<T> =>
  connect(client, work, ({ query }) => work(query));
