import type { PgEnum } from "../pg-enum.ts";
import { identifier, literal } from "../quote.ts";
import { doBlock } from "./do-block.ts";
import type { LiveType } from "./live-type.ts";

/** The error code of a statement that refuses. Its detail lists objects, one a line. */
export const REFUSED = "PE001";
/** The error code of a statement that finds the catalogue changed since planning. */
export const STALE = "PE002";

/** PL/pgSQL that raises an error if a condition holds. */
export const raiseIf = (condition: string, code: string, message: string): string =>
  `IF ${condition} THEN RAISE EXCEPTION USING ERRCODE = '${code}', MESSAGE = ${literal(message)}; END IF;`;

/**
 * A statement that fails unless the type still has the labels that were read, or is still missing.
 * It goes by name, as a plan may be run on another copy of the database.
 */
export function labelsGuard(type: PgEnum, live: LiveType | undefined): string {
  const name = live ? `${identifier(live.schema)}.${identifier(type.name)}` : type.identifier;
  const oid = `pg_catalog.to_regtype(${literal(name)})`;
  const hasChanged = live
    ? `ARRAY(SELECT enumlabel::text FROM pg_catalog.pg_enum WHERE enumtypid = ${oid} ORDER BY enumsortorder) <> ARRAY[${live.labels.map((label) => literal(label))}]::text[]`
    : `${oid} IS NOT NULL`;
  const message = `The type ${name} has changed since this migration was planned`;
  return doBlock(raiseIf(hasChanged, STALE, message));
}

/** The condition that the transaction reads from one snapshot, and so misses later changes. */
export const KEEPS_SNAPSHOT =
  "pg_catalog.current_setting('transaction_isolation') IN ('repeatable read', 'serializable')";

/** A statement that fails where an old snapshot could bring back what others have changed since. */
export function isolationGuard(type: string): string {
  const message = `Cannot rebuild ${type} in a REPEATABLE READ or SERIALIZABLE transaction, which does not see what others have changed since it began. Use READ COMMITTED`;
  return doBlock(raiseIf(KEEPS_SNAPSHOT, REFUSED, message));
}
