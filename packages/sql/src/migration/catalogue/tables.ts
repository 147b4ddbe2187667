import { arrayText } from "../../quote.ts";
import { READING_ROWS } from "../base/settings.ts";
import { type Query, withSettings } from "../clients/query.ts";

/**
 * Runs a query that contains an expression which the user wrote, such as a CHECK's condition. The
 * query runs with the `search_path` and `row_security` that the session had before `readingRows`
 * changed them.
 */
export type Evaluate = <Row>(text: string) => Promise<Row[]>;

/**
 * Runs `work` with the Postgres settings in `READING_ROWS`, which override `search_path` and
 * `row_security`. A function that a CHECK or an index calls may rely on the original search path,
 * or read a table that has policies. So `work` is given `evaluate`, which runs one query with the
 * original values of those two settings.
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

/** The facts about a table that decide whether a migration may read and rewrite its rows. */
export interface Table {
  readonly name: string;
  /** The table's owner, or null if the current role has the owner's rights. */
  readonly otherOwner: string | null;
  /** Whether row-level security applies to the current role. */
  readonly hidesRows: boolean;
  /**
   * The publication or logical replication slot that sends the table's changes elsewhere, such as
   * "publication sales". It is null if the table is not replicated in this way.
   */
  readonly replicatedBy: string | null;
}

// Postgres's own replication plugin, `pgoutput`, sends only the tables in a publication. A
// replication slot with any other plugin needs no publication, so this query treats such a slot as
// replicating every permanent table.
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

/**
 * Reads the tables with these names. Each name must be written as Postgres prints it with the
 * `READING_ROWS` settings, which means with its schema, as in `public.orders`.
 */
export const readTables = (query: Query, names: readonly string[]): Promise<Table[]> =>
  query(TABLES, arrayText(names));

/**
 * Returns a message for each table that the current role cannot migrate. One cause is that another
 * role owns the table. The other is row-level security, which matters only if `mustCount` says that
 * the table's rows must be counted.
 */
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
