import type { StandardIssue, StandardSchema } from "../base/standard.ts";
import { show } from "../base/text.ts";
import { inDataMode } from "../rules/data-mode.ts";
import { markOf } from "../rules/mark.ts";
import type { Fault, Rule } from "../rules/rule.ts";
import { refuseAsync } from "./fields.ts";
import { isUnchanged, settle } from "./unchanged.ts";

/** A field that is neither an enum nor a union: any validator's schema, or a type guard. */
export type ForeignField = StandardSchema | ((input: unknown) => unknown);

function faultOf(issue: StandardIssue): Fault {
  const path = (issue.path ?? []).map((segment) => {
    const key = typeof segment === "object" ? segment.key : segment;
    return typeof key === "number" ? key : String(key);
  });
  // An adapter's enum marks its issue, or a part of it.
  const explain = [issue, ...Object.values(issue)].map(markOf).find(Boolean);
  return { kind: "other", path, message: issue.message, explain };
}

function validate(field: ForeignField, label: string, input: unknown, faults: Fault[]): unknown {
  // First, since some validators' schemas are functions too.
  if ("~standard" in field) {
    const result = field["~standard"].validate(input);
    if (result instanceof Promise) refuseAsync(label, result);
    if (!result.issues) return result.value;
    for (const issue of result.issues) faults.push(faultOf(issue));
    if (result.issues.length > 0) return undefined;
  } else {
    const verdict = field(input);
    if (verdict instanceof Promise) refuseAsync(label, verdict);
    if (verdict) return input;
  }
  const message = input === undefined ? `Missing ${label}` : `Invalid ${label}: ${show(input)}`;
  faults.push({ kind: "other", path: [], received: input, message });
  return undefined;
}

/** Reads what the field once returned, without transforming it a second time. */
export function restore(
  field: ForeignField,
  label: string,
  stored: unknown,
  faults: Fault[],
): unknown {
  return inDataMode(() => {
    const start = faults.length;
    const once = validate(field, label, stored, faults);
    if (faults.length > start || isUnchanged(once, stored)) return once;
    try {
      const refusals: Fault[] = [];
      const twice = validate(field, label, once, refusals);
      return refusals.length === 0 ? settle(stored, once, twice) : once;
    } catch {
      // The second reading is only a probe, and the user's transform need not survive it.
      return once;
    }
  });
}

/** The rule for a field of any validator, or for a type guard. */
export const foreignRule = (field: ForeignField, label: string): Rule => ({
  decode: (input, faults) => validate(field, label, input, faults),
  encode: (output) => output,
  is(output) {
    const faults: Fault[] = [];
    const restored = restore(field, label, output, faults);
    return faults.length === 0 && isUnchanged(restored, output);
  },
});
