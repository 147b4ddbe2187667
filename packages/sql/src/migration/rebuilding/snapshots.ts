// A rebuild records the state of the enum type and of every object that depends on it, and its plan
// compares the database with that record twice. The first check proves that nothing has changed
// since planning. The second proves that every dropped object was recreated as it was.

import { literal } from "../../quote.ts";
import { REFUSED, STALE } from "../base/error.ts";
import { doBlock } from "../base/plpgsql.ts";
import { DEFINITION, TREE, walkFrom } from "../catalogue/dependency-sql.ts";
import type { Query } from "../clients/query.ts";

/**
 * A record of a database object's state. It contains no object ids, so it can be compared with the
 * same object after the object has been dropped and recreated.
 */
export interface Snapshot {
  readonly name: string;
  readonly definition: string;
  /** A hash of the object's dependencies, operators, owner, grants, options and comments. */
  readonly facts: string;
  /** A hash of everything that `facts` covers, together with the definition. */
  readonly whole: string;
}

const sorted = (array: string): string =>
  `ARRAY(SELECT item::text COLLATE "C" FROM unnest(${array}) item ORDER BY 1)`;

const access = (letter: string, owner: string, acl: string): string =>
  `${owner}::regrole, ${sorted(`coalesce(${acl}, acldefault('${letter}', ${owner}))`)}`;

// This uses SHA-256 because a server in FIPS mode, which allows only approved hashes, rejects MD5.
const hash = (text: string): string =>
  `left(encode(sha256(convert_to(${text}, 'UTF8')), 'hex'), 16)`;

const PROPERTIES = `CASE w.classid
    WHEN 'pg_class'::regclass THEN (
      SELECT concat(
        CASE WHEN w.objsubid = 0 THEN ROW(${access("r", "relowner", "relacl")}, ${sorted("reloptions")},
          (SELECT spcname FROM pg_tablespace WHERE oid = reltablespace),
          (SELECT ROW(indisvalid, indisclustered, indisreplident) FROM pg_index WHERE indexrelid = c.oid))::text END,
        ARRAY(
          SELECT ROW(format_type(atttypid, atttypmod), attcollation::regcollation, attstattarget, ${sorted("attacl")},
            col_description(c.oid, attnum), CASE WHEN w.objsubid <> 0 THEN ROW(attstorage, attcompression) END)::text
          FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND w.objsubid IN (0, attnum) ORDER BY attnum))
      FROM pg_class c WHERE oid = w.objid)
    WHEN 'pg_constraint'::regclass THEN (
      SELECT ROW(convalidated, EXISTS (SELECT FROM pg_trigger WHERE tgconstraint = w.objid AND tgenabled <> 'O'))::text
      FROM pg_constraint WHERE oid = w.objid)
    WHEN 'pg_trigger'::regclass THEN (SELECT tgenabled::text FROM pg_trigger WHERE oid = w.objid)
    WHEN 'pg_policy'::regclass THEN (
      SELECT ROW(polcmd, polpermissive, ${sorted("polroles::regrole[]")})::text FROM pg_policy WHERE oid = w.objid)
    WHEN 'pg_statistic_ext'::regclass THEN (
      SELECT ROW(stxowner::regrole, stxstattarget, stxkind)::text FROM pg_statistic_ext WHERE oid = w.objid)
    WHEN 'pg_proc'::regclass THEN (
      SELECT ROW(${access("f", "proowner", "proacl")}, prosecdef, proconfig, prosrc)::text FROM pg_proc WHERE oid = w.objid)
    WHEN 'pg_type'::regclass THEN (
      SELECT ROW(${access("T", "typowner", "typacl")})::text FROM pg_type WHERE oid = w.objid AND typtype = 'e')
  END`;

// Returns a `WITH` clause that defines the table `snapshots`, with a row for the type and for each
// object that depends on it. It leaves out the objects that Postgres names itself, because their
// names may change. These are a key's internal triggers, and the copies of a foreign key that
// Postgres makes for each referenced partition.
const snapshotsOf = (type: string): string => `${walkFrom(`to_regtype(${literal(type)})::oid`)},
objects AS MATERIALIZED (
  SELECT (SELECT type || ' ' || identity FROM pg_identify_object(w.classid, w.objid, w.objsubid)) AS name,
  coalesce(${DEFINITION}, '') AS definition,
  concat(${PROPERTIES},
    ARRAY(
      SELECT DISTINCT concat(deptype, (pg_identify_object(refclassid, refobjid, refobjsubid)).identity) COLLATE "C"
      FROM pg_depend WHERE (classid, objid, objsubid) = (w.classid, w.objid, w.objsubid) ORDER BY 1),
    ARRAY(SELECT hit[1]::oid::regoperator FROM regexp_matches(${TREE}, ':opno ([0-9]+)', 'g') hit),
    ARRAY(SELECT description FROM pg_description WHERE (objoid, classoid, objsubid) = (w.objid, w.classid, w.objsubid)),
    ARRAY(SELECT label FROM pg_seclabel WHERE (objoid, classoid) = (w.objid, w.classid) ORDER BY objsubid, provider)
  ) AS facts
  FROM walk w WHERE CASE w.classid
    WHEN 'pg_trigger'::regclass THEN (SELECT NOT tgisinternal FROM pg_trigger WHERE oid = w.objid)
    WHEN 'pg_constraint'::regclass THEN NOT EXISTS (
      SELECT FROM pg_constraint k JOIN pg_constraint parent ON (parent.oid, parent.conrelid) = (k.conparentid, k.conrelid) WHERE k.oid = w.objid)
    WHEN 'pg_class'::regclass THEN w.objsubid = 0 OR (SELECT relkind NOT IN ('v', 'i', 'I') FROM pg_class WHERE oid = w.objid)
    ELSE true
  END
), snapshots AS (
  SELECT name, definition, ${hash("facts")} AS facts, ${hash("facts || definition")} AS whole FROM objects
)`;

/**
 * Reads a snapshot of the enum type and of each object that depends on it. `type` is the type's
 * name as Postgres prints it, such as `shop.status`.
 */
export const readSnapshots = (query: Query, type: string): Promise<Snapshot[]> =>
  query(`${snapshotsOf(type)} SELECT * FROM snapshots ORDER BY name COLLATE "C"`);

/**
 * Returns a PL/pgSQL statement that lists the changed, missing and new database objects in the
 * variable `differing`. It evaluates the SQL expression `actual` for each object. `expected` pairs
 * each object's name with the result that this should give.
 */
function findDiffering(type: string, actual: string, expected: [string, string][]): string {
  return `${snapshotsOf(type)}
SELECT string_agg(coalesce(name, key), chr(10) ORDER BY coalesce(name, key)) INTO differing
FROM snapshots FULL JOIN json_each_text(${literal(JSON.stringify(Object.fromEntries(expected)))}) ON key = name
WHERE value IS DISTINCT FROM ${actual};`.trimStart();
}

const raiseIfDiffering = (code: string, message: string): string => `IF differing IS NOT NULL THEN
  RAISE EXCEPTION USING ERRCODE = '${code}', MESSAGE = ${literal(message)}, DETAIL = differing;
END IF;`;

/**
 * Returns a statement that fails if the type's labels, or any objects that depend on the type, have
 * changed since the plan was made.
 */
export function assertAsPlanned(
  type: string,
  labels: readonly string[],
  snapshots: readonly Snapshot[],
): string {
  const expected = snapshots.map(({ name, whole }): [string, string] => [name, whole]);
  return doBlock(
    `${findDiffering(type, "whole", expected)}
IF ARRAY(SELECT enumlabel::text FROM pg_enum WHERE enumtypid = to_regtype(${literal(type)}) ORDER BY enumsortorder)
  <> ARRAY[${labels.map((label) => literal(label))}]::text[] THEN differing := ${literal(`type ${type}`)};
END IF;
${raiseIfDiffering(STALE, `${type} or what depends on it has changed since this plan was made. Plan again:`)}`,
    "differing text;",
  );
}

// An object's definition cannot be compared in full after a rebuild, because Postgres may rearrange
// its brackets and casts when it parses the definition again. So only the string constants are
// compared. `CONSTANTS` extracts them in SQL, and `constantsOf` does the same in JavaScript. Both
// remove double quotes and backslashes, because quoting an array's items is optional.
const CONSTANTS = `translate(array_to_string(ARRAY(SELECT (regexp_matches(definition, '''[^'']*''', 'g'))[1]), ''), '"' || chr(92), '')`;
const constantsOf = (definition: string): string =>
  (definition.match(/'[^']*'/g) ?? []).join("").replace(/["\\]/g, "");

/**
 * Returns a statement for the end of a rebuild, which fails unless every object matches its
 * snapshot. It compares the `facts` hash (owner, grants and so on) and the string constants in the
 * definition, so the snapshots' definitions must already have the new labels.
 */
export function assertAsBefore(type: string, snapshots: readonly Snapshot[]): string {
  const expected = snapshots.map(({ name, facts, definition }): [string, string] => [
    name,
    facts + constantsOf(definition),
  ]);
  return doBlock(
    `${findDiffering(type, `facts || ${CONSTANTS}`, expected)}
${raiseIfDiffering(REFUSED, `Cannot rebuild ${type}, as these would not be made again as they were. Drop them first, and restore them afterwards:`)}`,
    "differing text;",
  );
}
