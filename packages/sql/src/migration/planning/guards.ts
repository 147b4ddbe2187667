import type { PgEnum } from "../../pg-enum.ts";
import { identifier, literal } from "../../quote.ts";
import { REFUSED, STALE } from "../base/error.ts";
import { doBlock, KEEPS_SNAPSHOT, raiseIf } from "../base/plpgsql.ts";
import type { LiveType } from "../catalogue/live-type.ts";

/**
 * Returns a statement that fails if the type's labels have changed since they were read into
 * `live`. If `live` is undefined, the statement fails if the type now exists. The statement finds
 * the type by name and not by id, because a plan may be run on another copy of the database.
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

/**
 * Returns a statement that fails in a REPEATABLE READ or SERIALIZABLE transaction. Such a
 * transaction reads from an old snapshot, so a rebuild in it could undo what other transactions
 * have changed since.
 */
export function isolationGuard(type: string): string {
  const message = `Cannot rebuild ${type} in a REPEATABLE READ or SERIALIZABLE transaction, which does not see what others have changed since it began. Use READ COMMITTED`;
  return doBlock(raiseIf(KEEPS_SNAPSHOT, REFUSED, message));
}
