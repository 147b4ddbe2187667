/** A node-postgres client or pool, or PGlite or one of its transactions. */
export interface MigrationClient {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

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

const isPool = (client: MigrationClient): client is Pool => "totalCount" in client;
const isPGlite = (client: MigrationClient): client is PGlite => "transaction" in client;

/** Runs a statement, and gives its rows. */
export type Query = <Row = unknown>(text: string, ...values: unknown[]) => Promise<Row[]>;

type Work<T> = (query: Query) => Promise<T>;

const queryOn =
  (connection: MigrationClient): Query =>
  async (text, ...values) =>
    // Each caller states the columns that its own SQL selects.
    (await connection.query(text, values)).rows as never[];

/** Runs work with some settings, and puts them back, as the transaction may be the caller's. */
export async function withSettings<T>(
  query: Query,
  settings: Record<string, string>,
  work: () => Promise<T>,
): Promise<T> {
  const apply = (values: string): Promise<{ key: string; before: string }[]> =>
    query(
      `SELECT key, pg_catalog.current_setting(key) AS before, pg_catalog.set_config(key, value, true)
       FROM pg_catalog.json_each_text($1::text::json)`,
      values,
    );
  const rows = await apply(JSON.stringify(settings));
  // After a failure, the rollback puts them back.
  const result = await work();
  await apply(JSON.stringify(Object.fromEntries(rows.map(({ key, before }) => [key, before]))));
  return result;
}

// So that a run which waited for another sees what that one did.
const READ_COMMITTED = "ISOLATION LEVEL READ COMMITTED";
const NO_ACTIVE_TRANSACTION = "25P01";

async function onConnection<T>(
  connection: MigrationClient,
  work: Work<T>,
  mayBeNested: boolean,
): Promise<T> {
  const query = queryOn(connection);
  // A COMMIT of ours would end the caller's transaction. Only inside one does a savepoint succeed.
  const isNested =
    mayBeNested &&
    (await query("SAVEPOINT polyenum").then(
      () => true,
      (error) => (error?.code === NO_ACTIVE_TRANSACTION ? false : Promise.reject(error)),
    ));
  if (!isNested && isPGlite(connection))
    return connection.transaction((inner) => work(queryOn(inner)));
  if (!isNested) await query(`BEGIN ${READ_COMMITTED}`);
  try {
    const result = await work(query);
    await query(isNested ? "RELEASE SAVEPOINT polyenum" : "COMMIT");
    return result;
  } catch (error) {
    // If the connection is gone, the server has rolled back, and the first error is the cause.
    await query(isNested ? "ROLLBACK TO SAVEPOINT polyenum" : "ROLLBACK").catch(() => {});
    throw error;
  }
}

// Two runs on one connection would each take the other's transaction for the caller's.
const queues = /* @__PURE__ */ new WeakMap<MigrationClient, Promise<unknown>>();

/** Runs work on one connection, all or nothing: in a new transaction, or within the caller's. */
export async function atomically<T>(client: MigrationClient, work: Work<T>): Promise<T> {
  if (!isPool(client)) {
    const run = (queues.get(client) ?? Promise.resolve()).then(() =>
      onConnection(client, work, true),
    );
    queues.set(
      client,
      run.catch(() => {}),
    );
    return run;
  }
  const connection = await client.connect();
  // A lost connection also fails the query. With no listener, its event would end the process.
  let isLost = false;
  const onError = (): void => {
    isLost = true;
  };
  connection.on("error", onError);
  try {
    return await onConnection(connection, work, false);
  } finally {
    connection.release(isLost);
    connection.off("error", onError);
  }
}
