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
export const connectToRead = <T>(client: PostgresClient, work: Work<T>): Promise<T> =>
  connect(client, work, ({ query }) => work(query));
