// Runs a migration on a client that other code may be using at the same time, and that may send
// each query over a different connection.
//
// A BEGIN or a SAVEPOINT is not safe on such a client, because a rollback would also undo whatever
// the other code wrote meanwhile. So each step here is a single statement, which Postgres runs
// atomically. Each step also leaves the connection's settings as they were.

import { KEEPS_SNAPSHOT } from "../base/plpgsql.ts";
import type { Settings } from "../base/settings.ts";
import type { Send } from "./drivers.ts";
import { sqlAsLiteral, withValues } from "./inline-values.ts";
import type { Query, Undo } from "./query.ts";

/** The operations that are safe on a client that other code may be using at the same time. */
export interface SharedClient {
  /** Runs a single SELECT. The rows come back as JSON, so cast an oid or a bigint to text. */
  readonly query: Query;
  /** Runs PL/pgSQL statements. If one of them fails, none of them takes effect. */
  run(body: string): Promise<void>;
}

const TRANSACTION = `
SELECT pg_catalog.concat_ws(' ', pg_catalog.pg_backend_pid(), EXTRACT(epoch FROM pg_catalog.now()),
  (SELECT pg_catalog.min(virtualtransaction) FROM pg_catalog.pg_locks WHERE pid = pg_catalog.pg_backend_pid())) AS id`;

/**
 * Returns an id for the transaction that the caller has open, or undefined if there is none. It
 * asks for the id twice: outside a transaction, each statement gets a different id.
 */
export async function openTransaction(send: Send): Promise<string | undefined> {
  const first = await send(TRANSACTION);
  return first === (await send(TRANSACTION)) ? first : undefined;
}

// JSON is sent from the server as hexadecimal text, so that a client's type parsers and plugins
// cannot change it.
const encoded = (json: string): string =>
  `pg_catalog.encode(pg_catalog.convert_to(${json}::text, 'UTF8'), 'hex')`;
const decoded = <T>(hex: string): T => JSON.parse(decodeURIComponent(hex.replace(/../g, "%$&")));

const setAll = (settings: Settings): string =>
  `pg_catalog.count(pg_catalog.set_config(key, value, true))
   FROM pg_catalog.json_each_text(${sqlAsLiteral(JSON.stringify(settings))})`;

/**
 * Creates a `Query` whose `set` method only remembers the Postgres settings, without sending them.
 * Each SELECT is passed to `read` with those settings, so that `read` can apply them to it alone.
 */
function queryThrough(read: (select: string, settings: Settings) => Promise<string>): Query {
  let settings: Settings = {};
  async function query<Row>(text: string, ...values: unknown[]): Promise<Row[]> {
    const rows = encoded("coalesce(pg_catalog.json_agg(polyenum_row), '[]')");
    const select = `SELECT ${rows} AS hex FROM (${withValues(text, values)}\n) polyenum_row`;
    return decoded(await read(select, settings));
  }
  async function set(changes: Settings): Promise<Undo> {
    const before = settings;
    settings = { ...before, ...changes };
    return async () => {
      settings = before;
    };
  }
  return Object.assign(query, { set });
}

// PL/pgSQL that switches to READ COMMITTED if the connection defaults to a stricter isolation
// level. The level can change only in a new transaction, hence the COMMIT. This code runs first in
// its `DO` block, so the COMMIT saves no changes.
const START_READ_COMMITTED = `IF ${KEEPS_SNAPSHOT} THEN COMMIT; SET TRANSACTION ISOLATION LEVEL READ COMMITTED; END IF;`;

/**
 * Creates a `SharedClient` for a caller that has no transaction open. Each statement is then a
 * transaction by itself, so a `SET LOCAL` lasts only until the statement ends.
 */
export function outsideTransaction(send: Send): SharedClient {
  return {
    query: queryThrough(async (select, settings) => {
      // `query_to_xml` is the only built-in function that lets a SELECT first apply the settings,
      // and then parse and run another SELECT.
      const xml = await send(
        `SELECT pg_catalog.query_to_xml(${sqlAsLiteral(select)}, false, true, '')::text AS xml
         FROM (SELECT ${setAll(settings)}) settings`,
      );
      return xml.slice(xml.indexOf("<hex>") + "<hex>".length, xml.indexOf("</hex>"));
    }),
    async run(body) {
      await send(`DO ${sqlAsLiteral(`BEGIN ${START_READ_COMMITTED} ${body} END`)}`);
    },
  };
}

// `insideTransaction` raises and catches this error code after each SELECT. Postgres then rolls the
// block back, which restores the settings and releases the SELECT's locks. The code must not end in
// 000, because a handler for PE000 would catch every code that starts with PE, such as `REFUSED`.
const UNDO = "PE999";

// Wraps PL/pgSQL statements in a block that catches any error, because an uncaught error would
// abort the caller's transaction. The block stores the result or the error in the Postgres setting
// `polyenum.outcome`, for the next query to read.
const guarded = (body: string): string => `
DECLARE
  result text; settings json; failure json;
  code text; message text; detail text; hint text; "schema" text; "table" text; "column" text; "constraint" text;
BEGIN
  BEGIN
    ${body}
  EXCEPTION
    WHEN SQLSTATE '${UNDO}' THEN NULL;
    WHEN OTHERS OR query_canceled THEN
      GET STACKED DIAGNOSTICS code = RETURNED_SQLSTATE, message = MESSAGE_TEXT, detail = PG_EXCEPTION_DETAIL,
        hint = PG_EXCEPTION_HINT, "schema" = SCHEMA_NAME, "table" = TABLE_NAME, "column" = COLUMN_NAME,
        "constraint" = CONSTRAINT_NAME;
      failure := pg_catalog.json_build_object('code', code, 'message', message, 'detail', detail, 'hint', hint,
        'schema', "schema", 'table', "table", 'column', "column", 'constraint', "constraint");
  END;
  PERFORM pg_catalog.set_config('polyenum.outcome',
    ${encoded("pg_catalog.json_build_object('result', result, 'failure', failure)")}, true);
END`;

/** Wraps PL/pgSQL statements in code that afterwards restores any settings that they changed. */
const keepingSettings = (body: string): string => `
SELECT pg_catalog.json_object_agg(name, pg_catalog.current_setting(name)) INTO settings
FROM (SELECT name FROM pg_catalog.pg_settings WHERE context IN ('user', 'superuser') UNION ALL SELECT 'role') names;
${body}
PERFORM pg_catalog.set_config(key, value, true) FROM pg_catalog.json_each_text(settings)
WHERE value <> pg_catalog.current_setting(key);`;

interface Outcome {
  readonly result: string | null;
  readonly failure: Record<string, string> | null;
}

/**
 * Creates a `SharedClient` for a caller that has a transaction open. That transaction keeps its own
 * settings, and stays usable if the migration fails.
 */
export function insideTransaction(send: Send): SharedClient {
  async function attempt(body: string): Promise<string> {
    await send(`DO ${sqlAsLiteral(guarded(body))}`);
    const outcome = await send(
      "SELECT pg_catalog.current_setting('polyenum.outcome', true) AS hex",
    );
    if (outcome === "") throw new Error("The client's transaction ended during the migration");
    const { result, failure } = decoded<Outcome>(outcome);
    if (!failure) return result ?? "";
    const fields = Object.entries(failure).filter(([, value]) => value !== "");
    throw Object.assign(new Error(failure.message), Object.fromEntries(fields));
  }
  return {
    query: queryThrough((select, settings) =>
      attempt(
        `PERFORM ${setAll(settings)}; EXECUTE ${sqlAsLiteral(select)} INTO result; RAISE SQLSTATE '${UNDO}';`,
      ),
    ),
    async run(body) {
      await attempt(keepingSettings(body));
    },
  };
}
