// While a field checks stored data, an adapter's schema may be running as a part of that field, or
// because the user's refinement called it. Only a part may read the data as stored. The schema cannot
// tell which it is, so at first every schema reads its input as if it had been sent. An input is read as
// stored, in a further run, only if the result shows that a part of the field refused or changed it.
import { isList, isPlainObject, valueAt } from "../base/objects.ts";
import { inDataMode, type Referee } from "../rules/data-mode.ts";
import { markOf } from "../rules/mark.ts";
import type { Fault } from "../rules/rule.ts";

// A validator that copies its input gives new disputes in every run. After this many, all are settled.
const MOST_RUNS = 4;

/** What one run of a field gave. `issues` has the validator's own issue for each fault. */
export interface Run {
  readonly output: unknown;
  readonly faults: readonly Fault[];
  readonly issues: readonly unknown[];
}

/** An input that means one thing when it is sent, and another when it is stored. */
interface Dispute {
  readonly input: unknown;
  readonly asSent: unknown;
  readonly asStored: unknown;
}

/** Lists the data itself, and every key and value in it at any depth. */
function partsOf(data: unknown, parts: unknown[] = [], seen = new Set<unknown>()): unknown[] {
  parts.push(data);
  if (typeof data !== "object" || data === null || seen.has(data)) return parts;
  seen.add(data);
  const isCollection = data instanceof Map || data instanceof Set;
  const children = isCollection ? [...data] : Array.isArray(data) ? data : Object.entries(data);
  for (const child of children) partsOf(child, parts, seen);
  return parts;
}

/** Lists the keys and values of the stored data that the output does not have in the same place. */
function replacedParts(stored: unknown, output: unknown, seen = new Set<unknown>()): unknown[] {
  if (Object.is(stored, output) || seen.has(stored)) return [];
  const haveKeys = [stored, output].every((data) => isList(data) || isPlainObject(data));
  if (!haveKeys) return partsOf(stored);
  const inner = new Set(seen).add(stored);
  return Object.entries(stored ?? {}).flatMap(([key, value]) => {
    const parts = replacedParts(value, valueAt(output, [key]), inner);
    return parts.length > 0 ? [key, ...parts] : [];
  });
}

/** Picks the disputes whose input was replaced on its way from the stored data to the output. */
function changed(disputes: readonly Dispute[], stored: unknown, output: unknown): Dispute[] {
  const replaced = new Set(replacedParts(stored, output));
  // An input that is nowhere in the stored data was made from it, as a piece of a separated list is.
  const present = new Set(partsOf(stored));
  return disputes.filter(
    ({ input }) => replaced.has(input) || (replaced.size > 0 && !present.has(input)),
  );
}

/** Picks the disputes that may be why the field refused the stored data. */
function refused(disputes: readonly Dispute[], stored: unknown, run: Run): Dispute[] {
  // The issue of a part is marked, even inside the issue of a union. That of a refinement is not.
  const isMarked = run.issues.map((issue) => partsOf(issue).some(markOf));
  const inputsWhere = (marked: boolean): unknown[] =>
    run.faults.filter((_, at) => isMarked[at] === marked).map(({ path }) => valueAt(stored, path));
  const [byPart, byRefinement] = [inputsWhere(true), inputsWhere(false)];
  return disputes.filter(({ input, asSent, asStored }) => {
    if (asStored === undefined) return false;
    if (asSent !== undefined || byPart.includes(input)) return true;
    return byPart.length > 0 && !byRefinement.includes(input);
  });
}

/** Runs a field on stored data, until each of its parts has read that data as stored. */
export function runOnStored(stored: unknown, runField: () => Run): Run {
  const readAsStored = new Set<unknown>();
  for (let runs = 0; runs < MOST_RUNS; runs++) {
    const disputes: Dispute[] = [];
    const referee: Referee = (input, asSent, asStored) => {
      if (asSent === asStored || readAsStored.has(input)) return asStored;
      disputes.push({ input, asSent, asStored });
      return asSent;
    };
    const known = readAsStored.size;
    try {
      const run = inDataMode(referee, runField);
      if (disputes.length === 0) return run;
      const ofParts =
        run.faults.length > 0
          ? refused(disputes, stored, run)
          : changed(disputes, stored, run.output);
      for (const { input } of ofParts) readAsStored.add(input);
      if (readAsStored.size === known) return run;
    } catch (error) {
      // A transform such as `(text) => schema.parse(text)` stores the schema's output, as a part does.
      for (const { input, asStored } of disputes)
        if (asStored !== undefined) readAsStored.add(input);
      if (readAsStored.size === known) throw error;
    }
  }
  return inDataMode((_input, _asSent, asStored) => asStored, runField);
}
