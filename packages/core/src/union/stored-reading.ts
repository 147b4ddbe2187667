// Runs a union's field on stored data. A polyenum schema can be called in two ways during that run:
//
// - As a part of the field, as in `z.array(enumOf(Status))`. The stored data is then the schema's
//   own earlier output, so the schema must treat it as stored data.
// - From the user's refinement. The schema must then treat its input as user input, as in `parse`.
//
// The schema cannot tell which case applies, so the first run treats every input as user input. If
// a schema that is part of the field refused or changed an input, the field runs again, and that
// input is then treated as stored data.
import { isList, isPlainObject, valueAt } from "../base/objects.ts";
import { inDataMode, type Referee } from "../rules/data-mode.ts";
import { markOf } from "../rules/mark.ts";
import type { Fault } from "../rules/rule.ts";

// `runOnStored` reruns a field whenever it finds more inputs to treat as stored data. That would
// never end for a validator that copies its input, because each run sees new objects. After this
// many runs, a final run treats every input as stored data.
const MOST_RUNS = 4;

/**
 * The result of running the schema or type guard of a union's field once. `issues` holds the
 * validator's original issue for each item of `faults`, if the validator gave any.
 */
export interface Run {
  readonly output: unknown;
  readonly faults: readonly Fault[];
  readonly issues: readonly unknown[];
}

/**
 * An input for which a polyenum schema has two different results: `asSent` if a user sent the
 * input, and `asStored` if it comes from stored data. For example, with `accept: "value"` a name is
 * refused from a user, but is accepted in stored data.
 */
interface Dispute {
  readonly input: unknown;
  readonly asSent: unknown;
  readonly asStored: unknown;
}

/** Returns a list of the data itself and of every key and value inside it, at any depth. */
function partsOf(data: unknown, parts: unknown[] = [], seen = new Set<unknown>()): unknown[] {
  parts.push(data);
  if (typeof data !== "object" || data === null || seen.has(data)) return parts;
  seen.add(data);
  const isCollection = data instanceof Map || data instanceof Set;
  const children = isCollection ? [...data] : Array.isArray(data) ? data : Object.entries(data);
  for (const child of children) partsOf(child, parts, seen);
  return parts;
}

/**
 * Returns the keys and values of the stored data that are missing or different at the same path in
 * the field's output.
 */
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

/**
 * Picks the inputs that a union's field changed, by comparing its `output` with `stored`. The
 * candidates are `disputes`, which are inputs that a polyenum schema reads differently from a user
 * than from stored data. The next run treats the picked inputs as stored data.
 */
function changed(disputes: readonly Dispute[], stored: unknown, output: unknown): Dispute[] {
  const replaced = new Set(replacedParts(stored, output));
  // An input that does not occur in the stored data was derived from that data, as `"a"` is split
  // from `"a,b"`. It counts as replaced if anything else was replaced.
  const present = new Set(partsOf(stored));
  return disputes.filter(
    ({ input }) => replaced.has(input) || (replaced.size > 0 && !present.has(input)),
  );
}

/**
 * Picks the inputs that may have caused a union's field to refuse `stored`. The candidates are
 * `disputes`, which are inputs that a polyenum schema reads differently from a user than from
 * stored data. The next run treats the picked inputs as stored data.
 */
function refused(disputes: readonly Dispute[], stored: unknown, run: Run): Dispute[] {
  // A mark shows that an issue came from a polyenum schema inside the field, and not from the
  // user's refinement. Each issue is searched deeply, because a schema such as `z.union` nests the
  // issues of its branches.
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

/**
 * Runs a union's field, such as `z.array(enumOf(Status))`, on stored data. The polyenum schemas
 * inside it first treat their input as user input. If that makes the field refuse or change the
 * data, the field runs again, and the inputs responsible are treated as stored data.
 */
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
      // The exception may come from a transform such as `(text) => schema.parse(text)`. The stored
      // data is then that schema's earlier output, so try again with the schema's inputs treated as
      // stored data.
      for (const { input, asStored } of disputes)
        if (asStored !== undefined) readAsStored.add(input);
      if (readAsStored.size === known) throw error;
    }
  }
  return inDataMode((_input, _asSent, asStored) => asStored, runField);
}
