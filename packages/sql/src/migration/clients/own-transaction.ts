// A client that can give a connection which nobody else uses, so that a BEGIN is safe.

import type { Settings } from "../base/settings.ts";
import type { MigrationClient, PostgresClient } from "./drivers.ts";
import type { Query, Undo, Work } from "./query.ts";

interface PGlite extends MigrationClient {
  transaction<T>(work: (connection: MigrationClient) => Promise<T>): Promise<T>;
}

interface Pool extends MigrationClient {
  connect(): Promise<
    MigrationClient & { release(destroy: boolean): void } & Record<
        "on" | "off",
        (event: "error", listener: () => void) => void
      >
  >;
}

export const isPool = (client: PostgresClient): client is Pool =>
  "totalCount" in client && "connect" in client;

// Other drivers have a `transaction` too, which means something else.
export const isPGlite = (client: PostgresClient): client is PGlite =>
  "execProtocol" in client && "transaction" in client;

function queryOn(connection: MigrationClient): Query {
  const query = async <Row>(text: string, ...values: unknown[]): Promise<Row[]> =>
    // Each caller states the columns that its own SQL selects.
    (await connection.query(text, values)).rows as Row[];

  async function set(settings: Settings): Promise<Undo> {
    const rows = await query<{ key: string; before: string }>(
      `SELECT key, pg_catalog.current_setting(key) AS before, pg_catalog.set_config(key, value, true)
       FROM pg_catalog.json_each_text($1::text::json)`,
      JSON.stringify(settings),
    );
    return () => set(Object.fromEntries(rows.map(({ key, before }) => [key, before])));
  }
  return Object.assign(query, { set });
}

/** Runs work in a transaction of PGlite's, during which its other queries wait. */
export const onPGlite = <T>(client: PGlite, work: Work<T>): Promise<T> =>
  client.transaction(async (inner) => {
    await inner.query("SET TRANSACTION ISOLATION LEVEL READ COMMITTED");
    return work(queryOn(inner));
  });

/** Runs work in a transaction, on a connection that the pool lends to nobody else meanwhile. */
export async function onPool<T>(pool: Pool, work: Work<T>): Promise<T> {
  const connection = await pool.connect();
  // A lost connection also fails the query. With no listener, its event would end the process.
  let isLost = false;
  const onError = (): void => {
    isLost = true;
  };
  connection.on("error", onError);
  const query = queryOn(connection);
  try {
    // So that a run which waited for another sees what that one did.
    await query("BEGIN ISOLATION LEVEL READ COMMITTED");
    const result = await work(query);
    await query("COMMIT");
    return result;
  } catch (error) {
    // If the connection is gone, the first error is the cause. A COMMIT that was sent may have succeeded.
    await query("ROLLBACK").catch(onError);
    throw error;
  } finally {
    connection.release(isLost);
    connection.off("error", onError);
  }
}
