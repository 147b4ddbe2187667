import type { PgEnum } from "../../pg-enum.ts";
import { identifier } from "../../quote.ts";
import { MigrationError } from "../0-base/error.ts";
import type { Query } from "../1-clients/query.ts";

/** An enum type as the catalogue has it. */
export interface LiveType {
  readonly oid: string;
  readonly schema: string;
  readonly labels: readonly string[];
}

/** Finds the type as the caller's own SQL would, through the search path. */
export async function findType(
  query: Query,
  type: PgEnum,
): Promise<(LiveType & { isEnum: boolean }) | undefined> {
  const [live] = await query<LiveType & { isEnum: boolean }>(
    `SELECT t.oid::text, n.nspname AS schema, t.typtype = 'e' AS "isEnum",
       ARRAY(SELECT enumlabel::text FROM pg_catalog.pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder) AS labels
     FROM pg_catalog.pg_type t JOIN pg_catalog.pg_namespace n ON n.oid = t.typnamespace
     WHERE t.typname = $1 AND coalesce(n.nspname = $2, pg_catalog.pg_type_is_visible(t.oid))`,
    type.name,
    type.schema ?? null,
  );
  return live;
}

/** Finds the type, and refuses one that is not an enum. */
export async function readType(query: Query, type: PgEnum): Promise<LiveType | undefined> {
  const live = await findType(query, type);
  if (live && !live.isEnum)
    throw new MigrationError(`${type.identifier} exists, and is not an enum type`);
  return live;
}

/** The statements that create a missing type, and its schema if that is missing too. */
export async function createMissing(query: Query, type: PgEnum): Promise<string[]> {
  if (type.schema === undefined) return [type.create()];
  const found = await query(
    "SELECT nspname::text FROM pg_catalog.pg_namespace WHERE nspname = $1",
    type.schema,
  );
  return [
    ...(found.length > 0 ? [] : [`CREATE SCHEMA ${identifier(type.schema)};`]),
    type.create(),
  ];
}
