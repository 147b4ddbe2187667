import { asMigrationError } from "../base/wrap-error.ts";
import { type PostgresClient, senderFor } from "./drivers.ts";
import { explainOldServer } from "./old-server.ts";
import { isPGlite, isPool, onPGlite, onPool } from "./own-transaction.ts";
import type { Work } from "./query.ts";
import {
  insideTransaction,
  openTransaction,
  outsideTransaction,
  type SharedClient,
} from "./shared-client.ts";

const queues = /* @__PURE__ */ new Map<unknown, Promise<unknown>>();

/** Runs `work` once all earlier work with the same key has finished or failed. */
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
 * Calls either `alone` or `shared`, depending on the client. For a node-postgres pool, or PGlite
 * with no transaction open, it calls `alone` in a new transaction that no other code can use. For
 * any other client it calls `shared`, because other code may be using the connection.
 *
 * An error that Postgres raises is thrown as a `MigrationError`, unless it reports a lost
 * connection.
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
      // If the caller has a transaction open, also queue by that transaction's id. Two migrations
      // may reach one transaction through different client objects, and a database lock would not
      // make either wait, because they share the lock.
      if (transaction) return inTurn(transaction, () => shared(insideTransaction(send)));
      return isPGlite(client) ? onPGlite(client, alone) : shared(outsideTransaction(send));
    });
  } catch (error) {
    throw await explainOldServer(senderFor(client), asMigrationError(error));
  }
}

/**
 * Calls `work` with a function that runs SQL on the client. `work` must send only SELECT
 * statements, one per call. To change data, use `applyPlan`.
 */
export const connectToRead = <T>(client: PostgresClient, work: Work<T>): Promise<T> =>
  connect(client, work, ({ query }) => work(query));
