// Decides which row-level-security policies may come to allow other rows.

import { holds, readColumns } from "../catalogue/columns.ts";
import type { NamedType, UserFunction } from "../catalogue/functions.ts";
import { type Part, type Policy, readPolicies } from "../catalogue/policy-calls.ts";
import type { Query } from "../clients/query.ts";
import type { Changes } from "./changes.ts";
import type { Exposed } from "./exposed-objects.ts";
import { getsOnlyConstants, inspectorOf } from "./inspect-part.ts";
import { UNSEARCHABLE } from "./quoted-casts.ts";

/** What the planner has already read. */
export interface Surroundings {
  /** The id of the enum. */
  readonly oid: string;
  /** The removed labels, and both names of the renamed ones. */
  readonly changed: readonly string[];
  readonly functions: readonly UserFunction[];
  readonly types: readonly NamedType[];
  readonly exposed: readonly Exposed[];
}

const IS_READABLE = `
SELECT has_table_privilege(oid, 'SELECT') AND has_schema_privilege(relnamespace, 'USAGE') AND NOT row_security_active(oid) AS "isReadable"
FROM pg_class WHERE oid::regclass::text = $1`;

/** Whether a `replace` hint may change a row. Rows that this role cannot see count as changed. */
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

/** Lists the policies that need a warning, each with the reason. It needs the pinned settings. */
export async function readPolicyRisks(
  query: Query,
  changes: Changes,
  { oid, changed, functions, types, exposed }: Surroundings,
): Promise<Pick<Exposed, "description" | "reason">[]> {
  const inspect = inspectorOf(types, functions, changed);
  const exposures = new Map(exposed.map((object) => [object.oid, object.reason]));
  const renames = [...changes.kept].some(([from, to]) => from !== to);
  const removes = changes.removed.size > 0;

  /** Returns the reason of the nearest part that has one. */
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

  /** The reason that holds even if every row keeps its label. */
  function knowsLabels(policy: Policy): string | undefined {
    const isExposed = policy.parts.some((part) => exposures.has(part.oid));
    // Text that equals a label is harmless where no part can compare it with a value of the type.
    const reaching = policy.parts.filter((part) => inspect(part).reachesLabels);
    return search(policy, (part) => {
      const { label, listsLabels, readsCatalogue } = inspect(part);
      const mayCompare =
        isExposed || reaching.some(({ routine }) => part.routine || routine?.isParsed === false);
      if (label !== undefined && mayCompare) return `names ${JSON.stringify(label)}`;
      // A list in a parsed expression follows a rename.
      const isListAffected = removes || part.routine?.isParsed === false;
      return readsCatalogue || (listsLabels && isListAffected) ? "lists the labels" : undefined;
    });
  }

  /** The reason that holds only if the text of some row's label changes. */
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
  // Rows are read only where the answer decides a warning.
  const isUndecided = found.some(({ always, ifRowsChange }) => ifRowsChange && !always);
  const changesRows = renames || (isUndecided && (await replacesRows(query, oid, changes)));
  return found.flatMap(({ description, always, ifRowsChange }) => {
    const reason = changesRows ? (ifRowsChange ?? always) : always;
    return reason ? [{ description, reason }] : [];
  });
}
