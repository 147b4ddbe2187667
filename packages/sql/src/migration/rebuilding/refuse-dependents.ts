// Refuses a rebuild for the sake of the objects that depend on the type.

import { MigrationError } from "../base/error.ts";
import type { CarriedType } from "../catalogue/definitions.ts";
import type { Dependent } from "../catalogue/dependents.ts";
import type { Query } from "../clients/query.ts";
import { type Changes, fitsInPlace } from "../planning/changes.ts";
import { labelsInText, readRowLiterals } from "../planning/hidden-labels.ts";
import { findOrderDependent } from "./order-dependence.ts";

/** Refuses, by name, all that a rebuild cannot carry over. `found` adds to the list. */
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

/** Refuses a new order of the labels that stay, if any dependent's results may change with it. */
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
