// Helpers that run core's rules inside TypeBox schemas, for both versions of TypeBox.

import type { JsonSchema } from "@polyenum/core";
import { type Outcome, outcomeOf, type Rule } from "@polyenum/core/adapter";
import type { Hooks, Shape } from "./hooks.ts";
import { type Converter, type OwnCodec, ownCodec } from "./own-codec.ts";
import { isContainer } from "./values.ts";

// TypeBox checks a value, and then visits the value again to decode it or to list its errors. When
// Rules are nested, as with a `recordOf` inside a `unionOf`, the work would double at each level.
// This cache prevents that by keeping each inner Rule's result until the outermost Rule returns.
let outcomes: Map<unknown, Map<Rule, Outcome>> | undefined;

/**
 * Runs a Rule on an input, and returns the output and any Faults. When called from inside another
 * Rule, it reuses the earlier result if `rule` has already run on the same object.
 */
export function runRule(rule: Rule, input: unknown): Outcome {
  const outer = outcomes;
  const known = outer?.get(input)?.get(rule);
  if (known) return known;
  outcomes ??= new Map();
  try {
    const outcome = outcomeOf(rule, input);
    // Only objects and arrays are cached, since only they can nest. Caching a primitive would make
    // equal inputs, such as two "a" strings, share a single output object.
    if (isContainer(input)) outer?.set(input, (outer.get(input) ?? new Map()).set(rule, outcome));
    return outcome;
  } finally {
    outcomes = outer;
  }
}

/** Checks whether a rule accepts an input. */
export const accepts = (rule: Rule, input: unknown): boolean =>
  runRule(rule, input).faults.length === 0;

/**
 * Creates the functions that polyenum attaches to a schema that is built from a Rule, such as a
 * `listOf`. They cast, encode, list errors and produce JSON Schema.
 */
export const ruleHooks = (
  rule: Rule,
  decode: Converter,
  shape?: Shape,
): Hooks & { codec: OwnCodec } => ({
  ...shape,
  rule,
  decode,
  encode: rule.encode,
  is: rule.is,
  codec: ownCodec(decode, rule.encode),
  findings: (input) => runRule(rule, input).faults,
  jsonSchema: (context) => rule.jsonSchema?.(context),
});

/** Returns the JSON Schema that Ajv should use to validate a rule's input. */
export const ajvKeywords = (rule: Rule): JsonSchema =>
  rule.jsonSchema?.({ io: "input", target: "draft-07", style: "uncoerced" }) ?? {};

/**
 * Returns an `allOf` keyword whose only item is computed by `get` each time it is read. A `unionOf`
 * needs this delay, because its `lazy` fields may not exist yet when its schema is created.
 */
export const lateKeywords = (get: () => JsonSchema): JsonSchema => ({
  allOf: Object.defineProperty([], 0, { enumerable: true, get }),
});

/**
 * Wraps a Rule so that it handles `undefined`, which TypeBox normally leaves to the enclosing
 * object's schema. The new Rule replaces `undefined` with the default from `preset`. If there is no
 * default and `isOptional` is true, it accepts `undefined`.
 */
export const asField = (rule: Rule, preset: () => unknown, isOptional: boolean): Rule => ({
  ...rule,
  decode(input, faults) {
    const filled = input === undefined ? preset() : input;
    return filled === undefined && isOptional ? undefined : rule.decode(filled, faults);
  },
  is: (output) => (output === undefined && isOptional) || rule.is(output),
});
