/** Anything with node-postgres's `query`: a client, a pool, PGlite, or a wrapper of your own. */
export interface MigrationClient {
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
  /** Only Drizzle's databases for Postgres have this. */
  readonly selectDistinctOn: unknown;
  execute(text: string): PromiseLike<unknown>;
}

/** A `MigrationClient`, or postgres.js, Kysely, Knex or Drizzle, or one of their transactions. */
export type PostgresClient = MigrationClient | PostgresJs | Kysely | Knex | Drizzle;

/** Sends one statement that has no parameters, and gives the first column of its first row. */
export type Send = (text: string) => Promise<string>;

/** TypeORM gives the bare rows, and Drizzle gives whatever its driver does. */
function rowsIn(result: unknown): readonly unknown[] {
  const rows = typeof result === "object" && result && "rows" in result ? result.rows : result;
  if (Array.isArray(rows)) return rows;
  throw new TypeError("Expected the client's query to give { rows }, or an array of rows");
}

async function rowsOf(client: PostgresClient, text: string): Promise<readonly unknown[]> {
  // First, as Drizzle also has a `query`, which is no method.
  if ("selectDistinctOn" in client) return rowsIn(await client.execute(text));
  if ("query" in client && typeof client.query === "function")
    return rowsIn(await client.query(text, []));
  if ("unsafe" in client) return client.unsafe(text);
  if ("executeQuery" in client) {
    // What Kysely's `CompiledQuery.raw` makes. Its type cannot be named without importing Kysely.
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
      // By position, as a client may rename columns.
      return String(Object.values(row ?? {})[0] ?? "");
    } catch (error) {
      // Drizzle's error holds only the statement, and has the driver's as its cause.
      if ("selectDistinctOn" in client && error instanceof Error) throw error.cause ?? error;
      // Knex puts the whole statement before the server's message.
      if (error instanceof Error && error.message.startsWith(`${text} - `))
        error.message = error.message.slice(`${text} - `.length);
      throw error;
    }
  };
