import { type RecordOptions, type Rule, recordRule, type Subject } from "@polyenum/core/adapter";
import type { RecordParts } from "./hooks.ts";
import { nodeOf } from "./schema-node.ts";

/**
 * Splits a `recordOf` into the schema of its values and a rule for its keys. That rule casts the
 * keys and fills in defaults for missing keys, but passes the values that were sent through
 * unchecked.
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
