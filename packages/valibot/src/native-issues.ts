import { type Fault, isObject, mark, type Refusal, valueAt } from "@polyenum/core/adapter";
import * as v from "valibot";
import { refusingPicklist } from "./enum-of.ts";

export type Issue = v.BaseIssue<unknown>;
export type Config = v.Config<Issue>;

const picklists = /* @__PURE__ */ new WeakMap<Refusal, v.GenericSchema>();

/** Has valibot raise its own issue for a fault, so that its translations apply. */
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
      // `v.object` lets any object in, arrays too.
      return raise(v.object({})) ?? raise(v.custom(() => false, fault.message));
    case "other": {
      const issue = raise(v.custom(() => false, fault.message));
      return issue && fault.explain ? mark(issue, fault.explain) : issue;
    }
    case "native":
      // Only `nativeRule` raises this kind.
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

/** The issues that valibot would give for what a rule found wrong in an input. */
export function issuesFor(faults: readonly Fault[], input: unknown, config: Config): Issue[] {
  return (config.abortEarly ? faults.slice(0, 1) : faults).flatMap((fault) => {
    const issue = nativeIssue(fault, config);
    if (!issue || fault.path.length === 0) return issue ?? [];
    // In place, as valibot does it, since the issue may be marked.
    return Object.assign(issue, { path: [...pathItems(input, fault.path), ...(issue.path ?? [])] });
  });
}
