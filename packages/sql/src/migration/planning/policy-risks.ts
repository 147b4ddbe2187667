// Decides which row-level-security policies may allow different rows once labels are renamed or
// removed. Each policy is judged by its parts: the policy itself, and every function, view,
// operator and cast that it uses.

import { holds, readColumns } from "../catalogue/columns.ts";
import type { NamedType, UserFunction } from "../catalogue/functions.ts";
import { type Part, type Policy, readPolicies } from "../catalogue/policy-calls.ts";
import type { Query } from "../clients/query.ts";
import type { Changes } from "./changes.ts";
import type { Exposed } from "./exposed-objects.ts";
import { getsOnlyConstants, inspectorOf } from "./inspect-part.ts";
import { UNSEARCHABLE } from "./quoted-casts.ts";

/** What `readRisks` has already found out about the database and passes to `readPolicyRisks`. */
export interface Surroundings {
  /** The id of the enum. */
  readonly oid: string;
  /** The removed labels, and the old and new text of each renamed label. */
  readonly changed: readonly string[];
  readonly functions: readonly UserFunction[];
  readonly types: readonly NamedType[];
  readonly exposed: readonly Exposed[];
}

const IS_READABLE = `
SELECT has_table_privilege(oid, 'SELECT') AND has_schema_privilege(relnamespace, 'USAGE') AND NOT row_security_active(oid) AS "isReadable"
FROM pg_class WHERE oid::regclass::text = $1`;

/**
 * Checks whether any row holds a label that a `replace` hint would change. It also returns true if
 * the current role may be unable to read all the rows of a table that uses the enum.
 */
async function replacesRows(query: Query, oid: string, { removed }: Changes): Promise<boolean> {
  const labels = [...removed].filter(([, to]) => to !== undefined).map(([label]) => label);
  if (labels.length === 0) return false;
  for (const column of await readColumns(query, oid)) {
    if (column.isInherited) continue;
    const [table] = await query<{ isReadable: boolean }>(IS_READABLE, column.table);
    if (!table?.isReadable) return true;
    const tests = labels.map((label) => holds(column, label)).join(" OR ");
    const rows = await query(`SELECT 1 AS found FROM ${column.table} WHERE ${tests} LIMIT 1`);
    if (rows.length > 0) return true;
  }
  return false;
}

/**
 * Lists the policies that may allow different rows after the changes, each with the reason for its
 * warning. Call it with the Postgres settings in `PINNED`.
 */
export async function readPolicyRisks(
  query: Query,
  changes: Changes,
  { oid, changed, functions, types, exposed }: Surroundings,
): Promise<Pick<Exposed, "description" | "reason">[]> {
  const inspect = inspectorOf(types, functions, changed);
  const exposures = new Map(exposed.map((object) => [object.oid, object.reason]));
  const renames = [...changes.kept].some(([from, to]) => from !== to);
  const removes = changes.removed.size > 0;

  /**
   * Returns the first reason for a warning that `reasonOf` finds. It tries the policy itself, and
   * then the functions and views that the policy uses, with direct uses first.
   */
  function search(
    policy: Policy,
    reasonOf: (part: Part) => string | undefined,
  ): string | undefined {
    for (const part of policy.parts) {
      const reason = reasonOf(part);
      if (reason)
        return part.oid === policy.oid ? reason : `uses ${part.description}, which ${reason}`;
    }
    return undefined;
  }

  /**
   * Returns a reason to warn if the policy mentions a changed label or lists the enum's labels. The
   * functions and views that the policy uses count too. Such a warning applies even if no row
   * changes.
   */
  function knowsLabels(policy: Policy): string | undefined {
    const isExposed = policy.parts.some((part) => exposures.has(part.oid));
    // A string that equals a label is harmless unless the policy can compare it with a label that
    // it gets from elsewhere. `isExposed` covers the code that is already known to depend on a
    // label's text. `reaching` lists the code that may get a label in a way that Postgres does not
    // record as a dependency. For example, `current_setting` may return a label as text.
    const reaching = policy.parts.filter((part) => inspect(part).reachesLabels);
    return search(policy, (part) => {
      const { label, listsLabels, readsCatalogue } = inspect(part);
      const mayCompare =
        isExposed || reaching.some(({ routine }) => part.routine || routine?.isParsed === false);
      if (label !== undefined && mayCompare) return `names ${JSON.stringify(label)}`;
      // A rename does not affect a call such as `enum_range` in code that Postgres has parsed,
      // because the listed values follow the rename. A removal affects every such call.
      const isListAffected = removes || part.routine?.isParsed === false;
      return readsCatalogue || (listsLabels && isListAffected) ? "lists the labels" : undefined;
    });
  }

  /**
   * Returns a reason to warn if the policy may convert between a label and text. The functions and
   * views that the policy uses count too. Such a warning applies only if a label is renamed, or if
   * a `replace` hint changes a row.
   */
  function readsText(policy: Policy): string | undefined {
    const reachesLabels = policy.parts.some((part) => inspect(part).reachesLabels);
    const isColumnQuoted = policy.parts.some((part) => inspect(part).quotesColumn);
    return search(policy, (part) => {
      const { conversion, conversionGivenConstants, isOpaque } = inspect(part);
      if (exposures.has(part.oid)) return exposures.get(part.oid);
      if (isOpaque && isColumnQuoted) return conversion ?? UNSEARCHABLE;
      if (!conversion || !reachesLabels) return undefined;
      return getsOnlyConstants(part, policy.parts) ? conversionGivenConstants : conversion;
    });
  }

  const found = (await readPolicies(query, functions)).map((policy) => ({
    description: policy.description,
    always: knowsLabels(policy),
    ifRowsChange: readsText(policy),
  }));
  // The tables' rows are read only if some policy's warning depends on whether a row changes.
  const isUndecided = found.some(({ always, ifRowsChange }) => ifRowsChange && !always);
  const changesRows = renames || (isUndecided && (await replacesRows(query, oid, changes)));
  return found.flatMap(({ description, always, ifRowsChange }) => {
    const reason = changesRows ? (ifRowsChange ?? always) : always;
    return reason ? [{ description, reason }] : [];
  });
}
