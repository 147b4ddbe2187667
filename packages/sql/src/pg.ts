import { isObject } from "@polyenum/core/adapter";
import { checkPgEnum } from "./check-defined.ts";
import type { PgEnum } from "./pg-enum.ts";
import { mapItems } from "./quote.ts";
import { type OpenOption, storageFor } from "./storage.ts";

/**
 * The id of Postgres's `text[]` type. node-postgres's parser for that type can also split an array
 * of enum labels.
 */
const TEXT_ARRAY = 1009;

interface Queryable {
  query(text: string, values: unknown[]): Promise<{ rows: unknown[] }>;
}

/** The methods of a node-postgres client that `registerEnum` uses. */
export interface PgClient extends Queryable {
  getTypeParser(oid: number): (text: string) => unknown;
  setTypeParser(oid: number, parse: (text: string) => unknown): void;
}

/** The methods of a node-postgres pool that `registerEnum` uses. */
export interface PgPool extends Queryable {
  on(event: "acquire", listener: (client: never) => void): unknown;
}

type Registrations = Map<string, (connection: PgClient) => void>;

const pools = /* @__PURE__ */ new WeakMap<PgPool, Registrations>();

/**
 * Returns a map from the id of each registered Postgres enum type to a function that installs the
 * type's parsers on a connection. These functions run whenever the pool lends a connection. They
 * share one listener, because Node warns about more than ten listeners for an event.
 */
function registrationsOf(pool: PgPool): Registrations {
  const known = pools.get(pool);
  if (known) return known;
  const registrations: Registrations = new Map();
  pools.set(pool, registrations);
  // Listen for "acquire", because "connect" would miss connections that are already open.
  pool.on("acquire", (connection: PgClient) => {
    for (const register of registrations.values()) register(connection);
  });
  return registrations;
}

/**
 * Makes a node-postgres client or pool return names instead of labels for a Postgres enum type, and
 * for arrays of that type.
 *
 * Call it after `migrate`. If a migration drops and recreates the type, the type gets a new id and
 * must be registered again.
 *
 * @example
 * const type = pgEnum(defineEnum({ small: "S", large: "L" }), { name: "shirt_size" });
 * await migrate(pool, type);
 * await registerEnum(pool, type);
 * (await pool.query("SELECT 'L'::shirt_size AS size")).rows; // => [{ size: "large" }]
 * await pool.end();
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
