// Turns the faults that core's rules find into valibot issues.

import { type Fault, isObject, mark, type Refusal, valueAt } from "@polyenum/core/adapter";
import * as v from "valibot";
import { refusingPicklist } from "./enum-of.ts";

export type Issue = v.BaseIssue<unknown>;
export type Config = v.Config<Issue>;

const picklists = /* @__PURE__ */ new WeakMap<Refusal, v.GenericSchema>();

/**
 * Returns the valibot issue for a fault. A "native" fault already holds one. For any other fault,
 * this function runs a valibot schema or check that fails in the same way, so that valibot's
 * translated messages apply.
 */
function nativeIssue(fault: Fault, config: Config): Issue | undefined {
  const raise = (schema: v.GenericSchema): Issue | undefined =>
    schema["~run"]({ value: fault.received }, config).issues?.[0];
  switch (fault.kind) {
    case "member": {
      const picklist = picklists.get(fault.refusal) ?? refusingPicklist(fault.refusal);
      picklists.set(fault.refusal, picklist);
      return raise(picklist);
    }
    case "too_big":
    case "too_small": {
      const check = fault.kind === "too_big" ? v.maxLength(fault.limit) : v.minLength(fault.limit);
      const issue = check["~run"]({ typed: true, value: { length: fault.count } }, config)
        .issues?.[0];
      return issue && { ...issue, input: fault.received };
    }
    case "not_object":
      // `v.object` accepts any object, even an array. If it raises no issue, `v.custom` raises one.
      return raise(v.object({})) ?? raise(v.custom(() => false, fault.message));
    case "other": {
      const issue = raise(v.custom(() => false, fault.message));
      return issue && fault.explain ? mark(issue, fault.explain) : issue;
    }
    case "native":
      // Only `nativeRule` creates faults of this kind, and it always stores a valibot issue.
      return fault.issue as Issue;
  }
}

function pathItems(root: unknown, keys: Fault["path"]): v.IssuePathItem[] {
  let value = root;
  return keys.map((key) => {
    const input = value;
    value = valueAt(input, [key]);
    return typeof key === "number"
      ? { type: "array", origin: "value", input: Array.isArray(input) ? input : [], key, value }
      : { type: "object", origin: "value", input: isObject(input) ? input : {}, key, value };
  });
}

/** Converts a rule's faults into valibot issues, with paths in valibot's format. */
export function issuesFor(faults: readonly Fault[], input: unknown, config: Config): Issue[] {
  return (config.abortEarly ? faults.slice(0, 1) : faults).flatMap((fault) => {
    const issue = nativeIssue(fault, config);
    if (!issue || fault.path.length === 0) return issue ?? [];
    // The issue is changed in place, as valibot does too, because a copy would lose its mark.
    return Object.assign(issue, { path: [...pathItems(input, fault.path), ...(issue.path ?? [])] });
  });
}
