// Helpers that run core's rules inside TypeBox schemas, for both versions of TypeBox.

import type { JsonSchema } from "@polyenum/core";
import { type Outcome, outcomeOf, type Rule } from "@polyenum/core/adapter";
import type { Hooks, Shape } from "./hooks.ts";
import { type Converter, type OwnCodec, ownCodec } from "./own-codec.ts";
import { isContainer } from "./values.ts";

// TypeBox checks a value, and then visits it again to decode it or to list its errors. When a rule
// holds a TypeBox schema that holds another rule, the work would double at each level of nesting.
// This cache prevents that by keeping each outcome until the outermost rule returns.
let outcomes: Map<unknown, Map<Rule, Outcome>> | undefined;

/**
 * Runs a rule on an input, as core's `outcomeOf` does. During a nested call, it reuses the outcome
 * if the same rule has already run on the same object.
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
 * Creates the functions with which a schema built from a Rule, such as a `listOf`, casts, encodes,
 * lists its errors and describes itself.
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
 * Wraps a rule so that it handles a missing value, which TypeBox normally leaves to the enclosing
 * object. `undefined` is replaced by the default from `preset`. If there is no default, `undefined`
 * is accepted when `isOptional` is true.
 */
export const asField = (rule: Rule, preset: () => unknown, isOptional: boolean): Rule => ({
  ...rule,
  decode(input, faults) {
    const filled = input === undefined ? preset() : input;
    return filled === undefined && isOptional ? undefined : rule.decode(filled, faults);
  },
  is: (output) => (output === undefined && isOptional) || rule.is(output),
});
