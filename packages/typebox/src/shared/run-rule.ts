import type { JsonSchema } from "@polyenum/core";
import { type Outcome, outcomeOf, type Rule } from "@polyenum/core/adapter";
import type { Hooks, Shape } from "./hooks.ts";
import { type Converter, type OwnCodec, ownCodec } from "./own-codec.ts";
import { isContainer } from "./values.ts";

// TypeBox checks a value, and then visits it again to decode it or to list its errors. Where rules
// and TypeBox schemas nest in turn, that would double the work at each level. So outcomes are kept
// until the outermost rule returns.
let outcomes: Map<unknown, Map<Rule, Outcome>> | undefined;

/** As `outcomeOf`, but a nested rule reads each object only once. */
export function runRule(rule: Rule, input: unknown): Outcome {
  const outer = outcomes;
  const known = outer?.get(input)?.get(rule);
  if (known) return known;
  outcomes ??= new Map();
  try {
    const outcome = outcomeOf(rule, input);
    // Only the objects that a recursion goes through: each output of a primitive stays its own.
    if (isContainer(input)) outer?.set(input, (outer.get(input) ?? new Map()).set(rule, outcome));
    return outcome;
  } finally {
    outcomes = outer;
  }
}

/** Whether a rule takes an input. */
export const accepts = (rule: Rule, input: unknown): boolean =>
  runRule(rule, input).faults.length === 0;

/** The hooks of a schema that one of core's rules checks. */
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

/** The keywords by which Ajv checks a rule's input. */
export const ajvKeywords = (rule: Rule): JsonSchema =>
  rule.jsonSchema?.({ io: "input", target: "draft-07", style: "uncoerced" }) ?? {};

/** Keywords that are worked out when Ajv reads them: a union's `lazy` fields may not exist yet. */
export const lateKeywords = (get: () => JsonSchema): JsonSchema => ({
  allOf: Object.defineProperty([], 0, { enumerable: true, get }),
});

/** Gives a schema's rule what TypeBox leaves to the object around it: defaults and absence. */
export const asField = (rule: Rule, preset: () => unknown, isOptional: boolean): Rule => ({
  ...rule,
  decode(input, faults) {
    const filled = input === undefined ? preset() : input;
    return filled === undefined && isOptional ? undefined : rule.decode(filled, faults);
  },
  is: (output) => (output === undefined && isOptional) || rule.is(output),
});
