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

/** A `MigrationClient`, or postgres.js, Kysely or Knex, or one of their transactions. */
export type PostgresClient = MigrationClient | PostgresJs | Kysely | Knex;

/** Sends one statement that has no parameters, and gives the first column of its first row. */
export type Send = (text: string) => Promise<string>;

async function rowsOf(client: PostgresClient, text: string): Promise<readonly unknown[]> {
  if ("query" in client) {
    const result = await client.query(text, []);
    // A `query` that is typed as giving anything, as TypeORM's is, may give the bare rows.
    return Array.isArray(result) ? result : result.rows;
  }
  if ("unsafe" in client) return client.unsafe(text);
  if ("executeQuery" in client) {
    // What Kysely's `CompiledQuery.raw` makes. Its type cannot be named without importing Kysely.
    const query = { kind: "RawNode", sqlFragments: [text], parameters: [] };
    const compiled = { sql: text, parameters: [], query, queryId: { queryId: "polyenum" } };
    return (await client.executeQuery(compiled as never)).rows;
  }
  if ("raw" in client) return (await client.raw(text)).rows;
  throw new TypeError(
    "Expected a client of node-postgres, PGlite, postgres.js, Kysely or Knex, or an object with a query method",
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
      // Knex puts the whole statement before the server's message.
      if (error instanceof Error && error.message.startsWith(`${text} - `))
        error.message = error.message.slice(`${text} - `.length);
      throw error;
    }
  };
