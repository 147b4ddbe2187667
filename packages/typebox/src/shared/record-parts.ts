import { type RecordOptions, type Rule, recordRule, type Subject } from "@polyenum/core/adapter";
import type { RecordParts } from "./hooks.ts";
import { nodeOf } from "./schema-node.ts";

/** A record as its values' schema and a rule that reads only keys, and fills those that are missing. */
export function recordParts(
  subject: Subject,
  schema: object,
  values: Rule,
  options?: RecordOptions,
): RecordParts {
  const unread: Rule = {
    ...values,
    decode: (input, faults) =>
      input === undefined && values.optional ? values.decode(input, faults) : input,
    encode: (output) => output,
    is: () => true,
  };
  return { values: nodeOf(schema), keys: recordRule(subject, unread, options) };
}
