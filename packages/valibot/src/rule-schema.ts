// Makes a valibot schema parse its input with one of core's rules.

import type { Fault, Rule } from "@polyenum/core/adapter";
import type * as v from "valibot";
import { type Config, type Issue, issuesFor } from "./native-issues.ts";
import type { NativeFault } from "./native-rule.ts";

/**
 * The value being parsed and its issues so far. valibot passes this object from schema to schema,
 * and each schema changes it in place. `typed` says whether the value has the right type.
 */
export interface Dataset {
  typed?: boolean | undefined;
  value: unknown;
  issues?: Issue[] | undefined;
}

/**
 * Checks whether the parsed data still has the right type despite this fault. That is so for a list
 * that is too long or too short. It is also so for an object if the fault is only a failed check,
 * such as `v.minLength`, on one of its direct properties.
 */
const keepsType = ({ kind, path, typed }: NativeFault): boolean =>
  kind === "too_big" || kind === "too_small" ? path.length === 0 : !!typed && path.length === 1;

/** Parses `dataset.value` with a rule, and writes the result or the issues into the dataset. */
export function runRule(rule: Pick<Rule, "decode">, dataset: Dataset, config: Config): Dataset {
  const faults: Fault[] = [];
  const output = rule.decode(dataset.value, faults, config);
  dataset.typed = faults.length === 0;
  if (dataset.typed) {
    dataset.value = output;
    return dataset;
  }
  dataset.issues = issuesFor(faults, dataset.value, config);
  if (output === undefined) return dataset;
  // valibot runs the later checks in a pipe if `typed` is true, even when there are issues.
  dataset.typed = !config.abortEarly && faults.every(keepsType);
  // The partly valid output is kept if later checks will run, or if every fault is in a nested
  // field. `v.partialCheck` then reads the fields that have no issue, and needs them to be cast.
  if (dataset.typed || faults.every(({ path }) => path.length > 0)) dataset.value = output;
  return dataset;
}

/**
 * Replaces the parse method of a newly created schema. The schema is changed in place, because its
 * `~standard` property refers to the original object and would bypass a copy.
 */
export const withRun = <Schema extends v.GenericSchema>(
  schema: Schema,
  run: (this: Schema, dataset: Dataset, config: Config) => Dataset,
): Schema => Object.assign(schema, { "~run": run });

/**
 * Makes a newly created valibot schema parse with a rule. The schema keeps its type and its nested
 * schemas, so tools can still inspect them.
 */
export const ruleSchema = (schema: v.GenericSchema, rule: Rule): v.GenericSchema =>
  withRun(schema, (dataset, config) => runRule(rule, dataset, config));
