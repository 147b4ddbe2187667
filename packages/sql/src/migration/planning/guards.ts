import type { PgEnum } from "../../pg-enum.ts";
import { identifier, literal } from "../../quote.ts";
import { REFUSED, STALE } from "../base/error.ts";
import { doBlock, KEEPS_SNAPSHOT, raiseIf } from "../base/plpgsql.ts";
import type { LiveType } from "../catalogue/live-type.ts";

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

/** A statement that fails where an old snapshot could bring back what others have changed since. */
export function isolationGuard(type: string): string {
  const message = `Cannot rebuild ${type} in a REPEATABLE READ or SERIALIZABLE transaction, which does not see what others have changed since it began. Use READ COMMITTED`;
  return doBlock(raiseIf(KEEPS_SNAPSHOT, REFUSED, message));
}
