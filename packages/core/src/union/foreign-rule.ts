import { markOf } from "../adapter/mark.ts";
import type { Fault, Rule } from "../rules/rule.ts";
import type { StandardIssue, StandardSchema } from "../standard.ts";
import { show } from "../text.ts";
import { refuseAsync } from "./fields.ts";

function faultOf(issue: StandardIssue): Fault {
  const path = (issue.path ?? []).map((segment) => {
    const key = typeof segment === "object" ? segment.key : segment;
    return typeof key === "number" ? key : String(key);
  });
  // An adapter's enum marks its issue, or a part of it.
  const explain = [issue, ...Object.values(issue)].map(markOf).find(Boolean);
  return { kind: "other", path, message: issue.message, explain };
}

/** Whether a schema left its input as it was, apart from dropping keys. */
function isUnchanged(output: unknown, input: unknown): boolean {
  if (Object.is(output, input)) return true;
  if (typeof output !== "object" || typeof input !== "object" || !output || !input) return false;
  if (output instanceof Date) return input instanceof Date && +output === +input;
  if (Symbol.iterator in output) {
    if (output.constructor !== input.constructor) return false;
    const [made, given] = [output, input].map((items) => Array.from(Object(items)));
    return (
      made?.length === given?.length &&
      !!made?.every((item, index) => isUnchanged(item, given?.[index]))
    );
  }
  return Object.entries(output).every(([key, value]) =>
    isUnchanged(value, Reflect.get(input, key)),
  );
}

/** The rule for a field of any validator, or for a type guard. */
export function foreignRule(
  field: StandardSchema | ((input: unknown) => unknown),
  label: string,
): Rule {
  const decode: Rule["decode"] = (input, faults) => {
    // First, since some validators' schemas are functions too.
    if ("~standard" in field) {
      const result = field["~standard"].validate(input);
      if (result instanceof Promise) refuseAsync(label, result);
      if (!result.issues) return result.value;
      for (const issue of result.issues) faults.push(faultOf(issue));
      if (result.issues.length > 0) return;
    } else {
      const verdict = field(input);
      if (verdict instanceof Promise) refuseAsync(label, verdict);
      if (verdict) return input;
    }
    const message = input === undefined ? `Missing ${label}` : `Invalid ${label}: ${show(input)}`;
    faults.push({ kind: "other", path: [], received: input, message });
  };
  return {
    decode,
    encode: (output) => output,
    is(output) {
      const faults: Fault[] = [];
      const decoded = decode(output, faults);
      return faults.length === 0 && isUnchanged(decoded, output);
    },
  };
}
