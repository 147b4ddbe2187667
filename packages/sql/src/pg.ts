import { isObject } from "@polyenum/core/adapter";
import { checkPgEnum } from "./check-defined.ts";
import type { PgEnum } from "./pg-enum.ts";
import { mapItems } from "./quote.ts";
import { type OpenOption, storageFor } from "./storage.ts";

const TEXT_ARRAY = 1009;

interface Queryable {
  query(text: string, values: unknown[]): Promise<{ rows: unknown[] }>;
}

/** What `registerEnum` needs of a node-postgres client. */
export interface PgClient extends Queryable {
  getTypeParser(oid: number): (text: string) => unknown;
  setTypeParser(oid: number, parse: (text: string) => unknown): void;
}

/** What `registerEnum` needs of a node-postgres pool. */
export interface PgPool extends Queryable {
  on(event: "acquire", listener: (client: never) => void): unknown;
}

type Registrations = Map<string, (connection: PgClient) => void>;

const pools = /* @__PURE__ */ new WeakMap<PgPool, Registrations>();

/** A pool's registrations, by type id. One listener serves them all, as Node warns at eleven. */
function registrationsOf(pool: PgPool): Registrations {
  const known = pools.get(pool);
  if (known) return known;
  const registrations: Registrations = new Map();
  pools.set(pool, registrations);
  // Not on "connect", which the pool's open connections are already past.
  pool.on("acquire", (connection: PgClient) => {
    for (const register of registrations.values()) register(connection);
  });
  return registrations;
}

/**
 * Makes a type's labels, and arrays of them, arrive as names on this node-postgres client or pool.
 * Call it after `migrate`: a rebuilt type has a new id, and must be registered again.
 */
export async function registerEnum(
  client: PgClient | PgPool,
  type: PgEnum,
  options: OpenOption = {},
): Promise<void> {
  checkPgEnum(type, "registerEnum");
  const { rows } = await client.query(
    "SELECT oid::text, typarray::text FROM pg_catalog.pg_type WHERE oid = pg_catalog.to_regtype($1) AND typtype = 'e'",
    [type.identifier],
  );
  const [row] = rows;
  if (!isObject(row))
    throw new Error(`There is no enum type ${type.identifier}: create or migrate it first`);
  const { oid, typarray } = row;
  const { load } = storageFor(type, options);

  function register(connection: PgClient): void {
    const parseArray = connection.getTypeParser(TEXT_ARRAY);
    connection.setTypeParser(Number(oid), load);
    connection.setTypeParser(Number(typarray), (text) => mapItems(parseArray(text), load));
  }
  if ("setTypeParser" in client) register(client);
  else registrationsOf(client).set(String(oid), register);
}
