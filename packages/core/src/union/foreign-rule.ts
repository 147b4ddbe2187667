// Runs a union's "foreign" fields, which are those that core does not implement itself: a
// validator's schema or a type guard.
import type { StandardIssue, StandardSchema } from "../base/standard.ts";
import { show } from "../base/text.ts";
import { markOf } from "../rules/mark.ts";
import type { Fault, Rule } from "../rules/rule.ts";
import { refuseAsync } from "./fields.ts";
import { type Run, runOnStored } from "./stored-reading.ts";
import { isUnchanged, settle } from "./unchanged.ts";

/** A union's field that is a validator's schema or a type guard, rather than an enum or a union. */
export type ForeignField = StandardSchema | ((input: unknown) => unknown);

function faultOf(issue: StandardIssue): Fault {
  const path = (issue.path ?? []).map((segment) => {
    const key = typeof segment === "object" ? segment.key : segment;
    return typeof key === "number" ? key : String(key);
  });
  // If the issue came from a polyenum schema, the mark is on the issue or on one of its properties.
  const explain = [issue, ...Object.values(issue)].map(markOf).find(Boolean);
  return { kind: "other", path, message: issue.message, explain };
}

function run(field: ForeignField, label: string, input: unknown): Run {
  // Check for a Standard Schema before assuming a type guard, because some validators' schemas are
  // functions too.
  if ("~standard" in field) {
    const result = field["~standard"].validate(input);
    if (result instanceof Promise) refuseAsync(label, result);
    const { issues } = result;
    if (!issues) return { output: result.value, faults: [], issues: [] };
    if (issues.length > 0) return { output: undefined, faults: issues.map(faultOf), issues };
  } else {
    const verdict = field(input);
    if (verdict instanceof Promise) refuseAsync(label, verdict);
    if (verdict) return { output: input, faults: [], issues: [] };
  }
  const message = input === undefined ? `Missing ${label}` : `Invalid ${label}: ${show(input)}`;
  const fault: Fault = { kind: "other", path: [], received: input, message };
  return { output: undefined, faults: [fault], issues: [] };
}

/** Adds the faults from running a field to `faults`, and returns the field's output. */
function report(result: Run, faults: Fault[]): unknown {
  for (const fault of result.faults) faults.push(fault);
  return result.output;
}

/**
 * Validates stored data with a union's field, and returns the loaded data. The stored data is the
 * field's earlier output, so the field's transform must not take effect again. For example, a
 * stored price of 500 stays 500 even if the field multiplies by 100, while a date that was stored
 * as text becomes a `Date` again. `settle` tells these two cases apart.
 */
export function restore(
  field: ForeignField,
  label: string,
  stored: unknown,
  faults: Fault[],
): unknown {
  const read = (data: unknown): Run => runOnStored(data, () => run(field, label, data));
  const once = read(stored);
  if (once.faults.length > 0 || isUnchanged(once.output, stored)) return report(once, faults);
  try {
    const twice = read(once.output);
    return twice.faults.length === 0 ? settle(stored, once.output, twice.output) : once.output;
  } catch {
    // The second run only tests whether the field would change its own output. The user's transform
    // was not written for that input, so an exception from it is not an error.
    return once.output;
  }
}

/** Creates the rule for a field that is a validator's schema or a type guard. */
export const foreignRule = (field: ForeignField, label: string): Rule => ({
  decode: (input, faults) => report(run(field, label, input), faults),
  encode: (output) => output,
  is(output) {
    const faults: Fault[] = [];
    const restored = restore(field, label, output, faults);
    return faults.length === 0 && isUnchanged(restored, output);
  },
});
