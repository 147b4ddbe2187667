// A client that others may be using too, and on which each query may reach another connection.
// A BEGIN or a SAVEPOINT would take in their writes, and a rollback would then lose them. So each
// step here is one statement, which Postgres makes atomic, and which leaves no setting behind.

import { KEEPS_SNAPSHOT } from "../base/plpgsql.ts";
import type { Settings } from "../base/settings.ts";
import type { Send } from "./drivers.ts";
import { sqlAsLiteral, withValues } from "./inline-values.ts";
import type { Query, Undo } from "./query.ts";

/** What can be done safely on a shared client. */
export interface SharedClient {
  /** For single SELECTs. Rows travel as JSON, so cast an oid or a bigint to text. */
  readonly query: Query;
  /** Runs PL/pgSQL statements, all or nothing. */
  run(body: string): Promise<void>;
}

const TRANSACTION = `
SELECT pg_catalog.concat_ws(' ', pg_catalog.pg_backend_pid(), EXTRACT(epoch FROM pg_catalog.now()),
  (SELECT pg_catalog.min(virtualtransaction) FROM pg_catalog.pg_locks WHERE pid = pg_catalog.pg_backend_pid())) AS id`;

/** Identifies the caller's open transaction, if any: only in one do two statements get one answer. */
export async function openTransaction(send: Send): Promise<string | undefined> {
  const first = await send(TRANSACTION);
  return first === (await send(TRANSACTION)) ? first : undefined;
}

// JSON travels as hexadecimal text, which no client's parsers or plugins change.
const encoded = (json: string): string =>
  `pg_catalog.encode(pg_catalog.convert_to(${json}::text, 'UTF8'), 'hex')`;
const decoded = <T>(hex: string): T => JSON.parse(decodeURIComponent(hex.replace(/../g, "%$&")));

const setAll = (settings: Settings): string =>
  `pg_catalog.count(pg_catalog.set_config(key, value, true))
   FROM pg_catalog.json_each_text(${sqlAsLiteral(JSON.stringify(settings))})`;

/** Keeps the settings here, and sends them with each SELECT. */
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

// Where the connection's default level is stricter. This commits only the block's own empty start.
const START_READ_COMMITTED = `IF ${KEEPS_SNAPSHOT} THEN COMMIT; SET TRANSACTION ISOLATION LEVEL READ COMMITTED; END IF;`;

/** Outside a transaction, each statement is its own, and local settings end with it. */
export function outsideTransaction(send: Send): SharedClient {
  return {
    query: queryThrough(async (select, settings) => {
      // The one function that lets a SELECT parse and run another after the settings are made.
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

// Raised to undo a read, which puts its settings back and frees its locks. It must not end in 000:
// a handler takes such a code for the whole class, and would swallow a statement's refusal too.
const UNDO = "PE999";

// A failure is caught in the block and handed over in a local setting. Thrown, it would abort the
// caller's transaction.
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

/** The caller's transaction stays usable after a failure, and keeps its own settings. */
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
