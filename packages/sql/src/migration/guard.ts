import type { PgEnum } from "../pg-enum.ts";
import { identifier, literal } from "../quote.ts";
import type { LiveType } from "./live-type.ts";

/** The error code of a statement that refuses. */
export const REFUSED = "PE001";
/** The error code of a statement that finds the catalogue changed since planning. */
export const STALE = "PE002";

/** A statement that runs PL/pgSQL. Its quotes are ones that the code does not hold. */
export function block(code: string): string {
  let quote = "$guard$";
  while (code.includes(quote)) quote = `${quote.slice(0, -1)}_$`;
  return `DO ${quote} ${code} ${quote};`;
}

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
  return block(`BEGIN ${raiseIf(hasChanged, STALE, message)} END`);
}
