import type { PgEnum } from "../../pg-enum.ts";
import { identifier } from "../../quote.ts";
import { MigrationError } from "../base/error.ts";
import type { Query } from "../clients/query.ts";

/** An enum type as it currently exists in the database. */
export interface LiveType {
  readonly oid: string;
  readonly schema: string;
  readonly labels: readonly string[];
}

/**
 * Looks up the type by name in the database, and returns undefined if it is missing. If `type` has
 * no schema, the search path decides which type is found, as it would in the user's own SQL.
 */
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

// Lists all enum types, so that a migration can avoid creating a duplicate of one in `public`. It
// returns no rows unless the current schema is `public`. Any other current schema, such as a
// tenant's, was chosen on purpose, so a second type with the same name is expected there.
const OTHER_ENUMS = `
SELECT nspname::text AS schema, typname::text AS name,
  ARRAY(SELECT enumlabel::text FROM pg_catalog.pg_enum WHERE enumtypid = t.oid) AS labels
FROM pg_catalog.pg_type t JOIN pg_catalog.pg_namespace n ON n.oid = typnamespace
WHERE pg_catalog.current_schema() = 'public' AND NOT pg_catalog.pg_is_other_temp_schema(n.oid) AND typtype = 'e'
ORDER BY nspname, typname`;

/**
 * Returns an error message if `type` is missing but the user probably meant an existing enum type,
 * and otherwise undefined. An existing type matches if it has the same name and shares a label,
 * ignoring case. Nothing matches if `type` has a schema, or if the current schema is not `public`.
 * `oldLabels` are the keys of the `rename` and `replace` options, which count as labels of `type`
 * here.
 */
export async function describeNamesakes(
  query: Query,
  type: PgEnum,
  oldLabels: readonly string[] = [],
): Promise<string | undefined> {
  if (type.schema !== undefined) return undefined;
  const known = new Set([...type.labels, ...oldLabels].map((label) => label.toLowerCase()));
  const enums = await query<{ schema: string; name: string; labels: string[] }>(OTHER_ENUMS);
  const namesakes = enums.filter(
    ({ name, labels }) =>
      name.toLowerCase() === type.name.toLowerCase() &&
      labels.some((label) => known.has(label.toLowerCase())),
  );
  const [first] = namesakes;
  if (!first) return undefined;
  const names = namesakes.map(({ schema, name }) => `${identifier(schema)}.${identifier(name)}`);
  const options = `{ schema: ${JSON.stringify(first.schema)}, name: ${JSON.stringify(first.name)} }`;
  return `${type.identifier} does not exist on the search path, but shares its name and a label with ${names.join(", ")}. Pass the existing type's schema and exact name to pgEnum, as in ${options}, or pass schema: "public" if you mean a second type`;
}

/**
 * Reads the enum type from the database, and returns undefined if it is missing. Throws if the type
 * exists but is not an enum. It also throws if the type is missing and the user probably meant
 * another, such as a type with the same name in another schema.
 */
export async function readType(
  query: Query,
  type: PgEnum,
  oldLabels: readonly string[] = [],
): Promise<LiveType | undefined> {
  const live = await findType(query, type);
  if (live && !live.isEnum)
    throw new MigrationError(`${type.identifier} exists, and is not an enum type`);
  const namesakes = live ? undefined : await describeNamesakes(query, type, oldLabels);
  if (namesakes) throw new MigrationError(namesakes);
  return live;
}

/** Returns the statements that create a missing type, and its schema if that is missing too. */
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
