// Checks whether any object that depends on an enum type, such as a view or an index, makes it
// impossible to rebuild the type or unsafe to reorder its labels.

import { MigrationError } from "../base/error.ts";
import type { CarriedType } from "../catalogue/definitions.ts";
import type { Dependent } from "../catalogue/dependents.ts";
import type { Query } from "../clients/query.ts";
import { type Changes, fitsInPlace } from "../planning/changes.ts";
import { labelsInText, readRowLiterals } from "../planning/hidden-labels.ts";
import { findOrderDependent } from "./order-dependence.ts";

/**
 * Throws if a rebuild cannot drop and recreate some object. The error lists every such object.
 * `found` lists the problems that the caller has already found, which go into the same error.
 */
export async function refuseObstacles(
  query: Query,
  dependents: readonly Dependent[],
  type: CarriedType,
  changes: Changes,
  found: readonly string[],
): Promise<void> {
  const problems = dependents.flatMap((dependent) => {
    const { kind, description, problem } = dependent;
    if (kind === "refused") return [description];
    if (problem) return [`${description} ${problem}`];
    return labelsInText(dependent, type, changes).map(
      (label) => `${description} holds the label ${JSON.stringify(label)} as text`,
    );
  });
  if (type.problem) problems.push(`type ${type.written} ${type.problem}`);
  const rowLiterals = await readRowLiterals(query, type.oid);
  problems.push(...found, ...rowLiterals.map(({ problem }) => problem));
  if (problems.length === 0) return;
  throw new MigrationError(
    `Cannot rebuild ${type.written}. Drop or change these first, and restore them afterwards:`,
    { objects: [...new Set(problems)] },
  );
}

/**
 * Throws if the migration reorders existing labels while an object may depend on their order, as a
 * view with `status < 'sent'` does.
 */
export async function refuseReorder(
  query: Query,
  dependents: readonly Dependent[],
  type: CarriedType,
  { kept }: Changes,
  labels: readonly string[],
): Promise<void> {
  if (fitsInPlace({ kept, removed: new Map() }, labels)) return;
  const affected = await findOrderDependent(query, dependents, type);
  if (affected.length === 0) return;
  throw new MigrationError(
    `Reordering ${type.written} may change what these mean. Keep the order, or pass allowReorder: true:`,
    {
      objects: affected.map(
        ({ description, isCertain }) =>
          `${description} ${isCertain ? "depends" : "may depend"} on the labels' order`,
      ),
    },
  );
}
