import {
  type Fault,
  mark,
  type Refusal,
  type Rule,
  refuseAsync,
  valueAt,
} from "@polyenum/core/adapter";
import * as v from "valibot";
import { refusingPicklist } from "./enum-of.ts";

type Issue = v.BaseIssue<unknown>;
type Config = v.Config<Issue>;

/** A valibot schema as a part of one of core's rules. Its issues stay valibot's own. */
export function nativeRule(schema: v.GenericSchema): Rule {
  if (schema.async) refuseAsync("schema given to recordOf");
  return {
    decode(value, faults, config = {}) {
      // The context is the config that `ruleSchema` passed in.
      const result = schema["~run"]({ value }, config as Config);
      if (result.issues)
        for (const issue of result.issues) faults.push({ kind: "native", path: [], issue });
      return result.value;
    },
    encode: (output) => output,
    is: (output) => v.is(schema, output),
  };
}

const isValibot = (field: object): field is v.GenericSchema => "~run" in field;

/** The rule for a union's field, if it is valibot's. */
export const fieldRule = (field: object): Rule | undefined =>
  isValibot(field) ? nativeRule(field) : undefined;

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
    const input = Object(value);
    value = valueAt(input, [key]);
    return typeof key === "number"
      ? { type: "array", origin: "value", input, key, value }
      : { type: "object", origin: "value", input, key, value };
  });
}

function issuesFor(faults: readonly Fault[], input: unknown, config: Config): Issue[] {
  return (config.abortEarly ? faults.slice(0, 1) : faults).flatMap((fault) => {
    const issue = nativeIssue(fault, config);
    if (!issue || fault.path.length === 0) return issue ?? [];
    // In place, as valibot does it, since the issue may be marked.
    return Object.assign(issue, { path: [...pathItems(input, fault.path), ...(issue.path ?? [])] });
  });
}

/**
 * Translates one of core's rules. valibot's exporter reads only `pipe`, which never runs here: by
 * default it holds the rule's JSON Schema as metadata, and `shape` replaces that.
 */
export function ruleSchema(rule: Rule, shape?: v.GenericSchema): never {
  const described = {
    ...v.metadata({}),
    get metadata() {
      return rule.jsonSchema?.({ io: "input", target: "draft-07", style: "choices" });
    },
  };
  const schema = Object.assign(v.unknown(), {
    pipe: shape ? [shape] : [v.unknown(), described],
    "~run"(dataset: { typed?: boolean; value: unknown; issues?: Issue[] }, config: Config) {
      const faults: Fault[] = [];
      const output = rule.decode(dataset.value, faults, config);
      dataset.typed = faults.length === 0;
      if (dataset.typed) dataset.value = output;
      else dataset.issues = issuesFor(faults, dataset.value, config);
      return dataset;
    },
  });
  // The exports state the precise type.
  return schema as never;
}
