import { arrayText } from "../../quote.ts";
import { READING_ROWS } from "../base/settings.ts";
import { type Query, withSettings } from "../clients/query.ts";

/** Runs a query that holds one of the user's expressions. */
export type Evaluate = <Row>(text: string) => Promise<Row[]>;

/**
 * Runs work under `READING_ROWS`. A function that a CHECK or an index calls may rely on the caller's
 * search path, or read a table with policies, so `evaluate` puts those two settings back.
 */
export async function readingRows<T>(
  query: Query,
  work: (evaluate: Evaluate) => Promise<T>,
): Promise<T> {
  const [caller = {}] = await query<Record<string, string>>(
    "SELECT pg_catalog.current_setting('search_path') AS search_path, pg_catalog.current_setting('row_security') AS row_security",
  );
  return withSettings(query, READING_ROWS, () =>
    work((text) => withSettings(query, caller, () => query(text))),
  );
}

/** What decides whether a table's rows may be read and rewritten. */
export interface Table {
  readonly name: string;
  /** Its owner, unless the current role has the owner's rights. */
  readonly otherOwner: string | null;
  /** Whether row-level security applies to the current role. */
  readonly hidesRows: boolean;
  /** The publication or the slot that sends its changes elsewhere. */
  readonly replicatedBy: string | null;
}

// Output plugins other than Postgres's own send every table, without a publication.
const TABLES = `
SELECT c.oid::regclass::text AS name,
  CASE WHEN NOT pg_has_role(c.relowner, 'USAGE') THEN c.relowner::regrole::text END AS "otherOwner",
  row_security_active(c.oid) AS "hidesRows",
  coalesce(
    (SELECT 'publication ' || quote_ident(min(pubname::text)) FROM pg_publication_tables WHERE schemaname = n.nspname AND tablename = c.relname),
    (SELECT 'replication slot ' || min(slot_name::text) FROM pg_replication_slots
     WHERE database = current_database() AND plugin <> 'pgoutput' AND c.relpersistence = 'p' AND c.relkind = 'r')
  ) AS "replicatedBy"
FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
WHERE c.relkind IN ('r', 'p') AND c.oid::regclass::text = ANY ($1::text::text[]) ORDER BY c.oid`;

/** Reads tables, by the names that Postgres writes under `READING_ROWS`. */
export const readTables = (query: Query, names: readonly string[]): Promise<Table[]> =>
  query(TABLES, arrayText(names));

/** Why the current role cannot rewrite these tables, or count their rows if it must. */
export const obstaclesIn = (
  tables: readonly Table[],
  mustCount: (table: Table) => boolean,
): string[] =>
  tables.flatMap((table) => {
    if (table.otherOwner) return `table ${table.name} is owned by ${table.otherOwner}`;
    if (table.hidesRows && mustCount(table))
      return `table ${table.name} forces row-level security, so only a role with BYPASSRLS can count its rows`;
    return [];
  });
