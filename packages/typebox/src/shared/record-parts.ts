import { type RecordOptions, type Rule, recordRule, type Subject } from "@polyenum/core/adapter";
import type { RecordParts } from "./hooks.ts";
import { nodeOf } from "./schema-node.ts";

/**
 * Splits a `recordOf` in two: the schema of the record's values, and a Rule for its keys. The Rule
 * casts the keys and fills in defaults for missing keys. It does not check what the input holds
 * under each key.
 */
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
