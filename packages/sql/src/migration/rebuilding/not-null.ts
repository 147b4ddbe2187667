// Since Postgres 18, NOT NULL is a constraint with a name. When a column's type changes, Postgres
// recreates the constraint from the parent table's definition alone, so the constraint on a
// partition or a child table would lose its own name or comment. This file keeps those names and
// comments.

import { commentOn } from "../catalogue/ownership-sql.ts";
import type { Query } from "../clients/query.ts";

interface NotNull {
  readonly drop: string;
  readonly create: string;
  readonly comment: string | null;
  /**
   * Whether Postgres creates this NOT NULL constraint, with the right name, when the parent table's
   * constraint is created.
   */
  readonly followsParent: boolean;
}

// Lists the NOT NULL constraints on columns of the enum type `$1`, with parent tables first. A
// parent and its descendants are listed only if a descendant's constraint has a different name, has
// a comment, or was declared on the descendant itself. Otherwise Postgres recreates the constraints
// correctly by itself.
const NOT_NULLS = `
WITH RECURSIVE found AS (
  SELECT k.oid, conrelid, conname, conislocal, coninhcount, attname, obj_description(k.oid, 'pg_constraint') AS comment
  FROM pg_constraint k
  JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1]
  JOIN pg_type t ON t.oid = $1::text::oid AND atttypid IN (t.oid, t.typarray)
  WHERE contype = 'n'
), tree AS (
  SELECT *, oid AS root, 0 AS depth, false AS follows FROM found WHERE coninhcount = 0
  UNION ALL
  SELECT child.*, parent.root, parent.depth + 1, child.conname = parent.conname AND NOT child.conislocal
  FROM tree parent JOIN pg_inherits ON inhparent = parent.conrelid
  JOIN found child ON child.conrelid = inhrelid AND child.attname = parent.attname AND child.coninhcount > 0
)
SELECT format('ALTER TABLE %s DROP CONSTRAINT IF EXISTS %I;', conrelid::regclass, conname) AS drop,
  format('ALTER TABLE %s ADD CONSTRAINT %I %s;', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS create,
  ${commentOn("format('CONSTRAINT %I ON %s', conname, conrelid::regclass)", "comment")} AS comment,
  bool_or(follows) AS "followsParent"
FROM tree WHERE root IN (SELECT root FROM tree WHERE depth > 0 AND (NOT follows OR comment IS NOT NULL))
GROUP BY oid, conrelid, conname, tree.comment ORDER BY max(depth), oid`;

/**
 * Returns the statements that drop NOT NULL constraints before the enum's columns change type
 * (`drop`), and those that recreate them afterwards (`make`). It covers only the columns where a
 * partition or a child table would otherwise lose its own version of the constraint.
 */
export async function carryNotNull(
  query: Query,
  oid: string,
): Promise<{ drop: string[]; make: string[] }> {
  const all = await query<NotNull>(NOT_NULLS, oid);
  const own = all.filter(({ followsParent }) => !followsParent);
  return {
    drop: own.map(({ drop }) => drop),
    // The constraints of child tables are created first. Adding the parent's constraint then adopts
    // them, so they keep their names.
    make: [
      ...own.map(({ create }) => create).reverse(),
      ...all.flatMap(({ comment }) => comment ?? []),
    ],
  };
}
