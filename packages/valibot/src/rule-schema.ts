import type { Fault, Rule } from "@polyenum/core/adapter";
import type * as v from "valibot";
import { type Config, type Issue, issuesFor } from "./native-issues.ts";
import type { NativeFault } from "./native-rule.ts";

/** What valibot passes from schema to schema. Each one changes it in place. */
export interface Dataset {
  typed?: boolean | undefined;
  value: unknown;
  issues?: Issue[] | undefined;
}

/** Whether a fault is only a failed check, of the whole or of a value right under one of its keys. */
const keepsType = ({ kind, path, typed }: NativeFault): boolean =>
  kind === "too_big" || kind === "too_small" ? path.length === 0 : !!typed && path.length === 1;

/** Parses a dataset by one of core's rules. */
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
  // valibot runs later checks on a value that has its type.
  dataset.typed = !config.abortEarly && faults.every(keepsType);
  // `v.partialCheck` reads the parts that have no issue, so they must be outputs.
  if (dataset.typed || faults.every(({ path }) => path.length > 0)) dataset.value = output;
  return dataset;
}

/** Replaces the parse of a new schema. In place, since its `~standard` refers to that object. */
export const withRun = <Schema extends v.GenericSchema>(
  schema: Schema,
  run: (this: Schema, dataset: Dataset, config: Config) => Dataset,
): Schema => Object.assign(schema, { "~run": run });

/** Has a new schema of valibot's parse by one of core's rules. Other tools still read its parts. */
export const ruleSchema = (schema: v.GenericSchema, rule: Rule): v.GenericSchema =>
  withRun(schema, (dataset, config) => runRule(rule, dataset, config));
