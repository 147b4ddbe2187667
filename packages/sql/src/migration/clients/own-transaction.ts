// Runs a migration in a transaction of its own. That is safe only with a client that can provide a
// connection which no other code uses meanwhile: a node-postgres pool, or PGlite.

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

// Other drivers also have a `transaction` method, which behaves differently. So this check looks
// for PGlite's `execProtocol` as well.
export const isPGlite = (client: PostgresClient): client is PGlite =>
  "execProtocol" in client && "transaction" in client;

function queryOn(connection: MigrationClient): Query {
  const query = async <Row>(text: string, ...values: unknown[]): Promise<Row[]> =>
    // The assertion trusts the caller, whose `Row` type lists the columns that its SQL selects.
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

/** Runs `work` in a PGlite transaction. PGlite makes all other queries wait until it ends. */
export const onPGlite = <T>(client: PGlite, work: Work<T>): Promise<T> =>
  client.transaction(async (inner) => {
    await inner.query("SET TRANSACTION ISOLATION LEVEL READ COMMITTED");
    return work(queryOn(inner));
  });

/** Borrows a connection from the pool, and runs `work` in a transaction on that connection. */
export async function onPool<T>(pool: Pool, work: Work<T>): Promise<T> {
  const connection = await pool.connect();
  // A lost connection emits an "error" event, which would end the process if nothing listened. The
  // listener need not report the error, because the query fails as well.
  let isLost = false;
  const onError = (): void => {
    isLost = true;
  };
  connection.on("error", onError);
  const query = queryOn(connection);
  try {
    // With READ COMMITTED, a migration that had to wait sees what the earlier migration changed.
    await query("BEGIN ISOLATION LEVEL READ COMMITTED");
    const result = await work(query);
    await query("COMMIT");
    return result;
  } catch (error) {
    // ROLLBACK fails if the connection is lost, but the first error is still the one to report. If
    // the connection was lost after COMMIT was sent, the commit may have succeeded.
    await query("ROLLBACK").catch(onError);
    throw error;
  } finally {
    connection.release(isLost);
    connection.off("error", onError);
  }
}
