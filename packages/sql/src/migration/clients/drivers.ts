/**
 * Any object with a `query` method like that of node-postgres. This can be a client, a pool,
 * PGlite, or a wrapper that you write.
 */
export interface MigrationClient {
  /** Runs one SQL statement with the values for its parameters, and returns the rows. */
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

interface PostgresJs {
  unsafe(text: string): PromiseLike<readonly unknown[]>;
}

interface Kysely {
  readonly isTransaction: boolean;
  executeQuery(compiled: never): Promise<{ rows: unknown[] }>;
}

interface Knex {
  raw(text: string): PromiseLike<{ rows: unknown[] }>;
}

interface Drizzle {
  /** Only a Drizzle database for Postgres has this method, so it is used to recognize one. */
  readonly selectDistinctOn: unknown;
  execute(text: string): PromiseLike<unknown>;
}

/**
 * A database client that a Postgres migration can use: a `MigrationClient`, an instance of
 * postgres.js, Kysely, Knex or Drizzle, or a transaction from one of those libraries.
 */
export type PostgresClient = MigrationClient | PostgresJs | Kysely | Knex | Drizzle;

/**
 * A function that sends one SQL statement, without parameters, through the user's client. It
 * returns the first column of the first row as text, or "" if there is no row.
 */
export type Send = (text: string) => Promise<string>;

/**
 * Returns the rows of a query's result, which may be `{ rows }` or just an array. TypeORM returns
 * an array, and Drizzle returns whatever its driver does.
 */
function rowsIn(result: unknown): readonly unknown[] {
  const rows = typeof result === "object" && result && "rows" in result ? result.rows : result;
  if (Array.isArray(rows)) return rows;
  throw new TypeError("Expected the client's query to give { rows }, or an array of rows");
}

async function rowsOf(client: PostgresClient, text: string): Promise<readonly unknown[]> {
  // Drizzle is checked first, because it also has a `query` property, which is not a method.
  if ("selectDistinctOn" in client) return rowsIn(await client.execute(text));
  if ("query" in client && typeof client.query === "function")
    return rowsIn(await client.query(text, []));
  if ("unsafe" in client) return client.unsafe(text);
  if ("executeQuery" in client) {
    // This builds the same object as Kysely's `CompiledQuery.raw`. It is asserted as `never`,
    // because naming its real type would mean importing Kysely.
    const query = { kind: "RawNode", sqlFragments: [text], parameters: [] };
    const compiled = { sql: text, parameters: [], query, queryId: { queryId: "polyenum" } };
    return (await client.executeQuery(compiled as never)).rows;
  }
  if ("raw" in client) return (await client.raw(text)).rows;
  throw new TypeError(
    "Expected a client of node-postgres, PGlite, postgres.js, Kysely, Knex or Drizzle, or an object with a query method",
  );
}

export const senderFor =
  (client: PostgresClient): Send =>
  async (text) => {
    try {
      const [row] = await rowsOf(client, text);
      // The column is read by position, because a client may rename columns, for example to camel
      // case.
      return String(Object.values(row ?? {})[0] ?? "");
    } catch (error) {
      // Drizzle's error only repeats the statement. The driver's more useful error is its `cause`.
      if ("selectDistinctOn" in client && error instanceof Error) throw error.cause ?? error;
      // Knex puts the whole statement in front of the server's message. Keep only the message.
      if (error instanceof Error && error.message.startsWith(`${text} - `))
        error.message = error.message.slice(`${text} - `.length);
      throw error;
    }
  };
