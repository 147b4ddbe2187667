// Turns one of core's rules into a TypeBox 1.x schema. TypeBox reports errors only for keywords
// that fail, so each of the rule's faults is turned into a small schema that fails with the right
// error. For example, a list that is too long gets a schema like `{ maxItems: 3 }`.

import type { JsonSchema } from "@polyenum/core";
import { type Fault, type Outcome, outcomeOf, type Rule, valueAt } from "@polyenum/core/adapter";
import { Optional } from "typebox";
import { Settings } from "typebox/system";
import { Check } from "typebox/value";
import { HIDDEN_HOOKS, type Shape } from "../shared/hooks.ts";
import { ownershipKeyword } from "../shared/lost-hooks.ts";
import { ajvKeywords, ruleHooks } from "../shared/run-rule.ts";
import { nodeOf } from "../shared/schema-node.ts";
import { isContainer } from "../shared/values.ts";
import { withRefusal } from "./internals/enum-keyword.ts";
import { checkedByFunction, type FindFailure, refined } from "./internals/function-check.ts";
import { addHiddenKeys, exportedAs } from "./internals/hidden-keys.ts";
import { requireSupportedTypeBox } from "./version.ts";

/**
 * The `issue` of a fault from `nativeRule`. Its `keyword` is a schema that reproduces TypeBox's
 * original error, or `undefined` if no such schema could be built.
 */
export interface NativeIssue {
  readonly keyword: JsonSchema | undefined;
}

/**
 * Returns the keyword that a plain TypeBox schema would use to report a fault, such as
 * `{ maxItems: 3 }` for a list that is too long. Returns `undefined` if no keyword fits.
 */
function keywordFor(fault: Fault, value: unknown): JsonSchema | undefined {
  switch (fault.kind) {
    case "member":
      return {
        enum: withRefusal(
          // Explain the piece that was rejected, not the whole value at the error's path. For a
          // list sent as "a,oops", that piece is "oops".
          { ...fault.refusal, explain: () => fault.refusal.explain(fault.received) },
          // The `enum` keyword must fail on `value`, so it must not list `value`. This matters for
          // a bad key in a record: in `{ badKey: "shipped" }`, `value` is the valid "shipped".
          fault.refusal.choices.filter((choice) => choice !== value),
          fault.received,
        ),
      };
    case "too_big":
      return { maxItems: fault.limit };
    case "too_small":
      return { minItems: fault.limit };
    case "not_object":
      return { type: "object" };
    case "other":
      return undefined;
    case "native":
      // Only `nativeRule` creates "native" faults, and it stores a `NativeIssue` in `issue`.
      return (fault.issue as NativeIssue).keyword;
  }
}

/**
 * Builds a schema that applies `leaf` to the value at a path in the input. Each object key on the
 * path is required, so the schema also fails if one of those keys is missing.
 */
function at(input: unknown, [key, ...rest]: Fault["path"], leaf: JsonSchema): JsonSchema {
  if (key === undefined) return leaf;
  const inner = at(valueAt(input, [key]), rest, leaf);
  if (Array.isArray(input)) return { prefixItems: [...Array(Number(key)).fill(true), inner] };
  return isContainer(input) ? { required: [key], properties: { [key]: inner } } : leaf;
}

/**
 * Builds a schema that is certain to fail on the input, in order to report a fault. It uses a
 * standard keyword where possible, so that the error is TypeBox's usual error. Otherwise it uses a
 * custom check that always fails, with the fault's message.
 */
function nativeErrorSchema(fault: Fault, input: unknown): JsonSchema {
  const refuse = refined(() => false, fault.message);
  const keyword = keywordFor(fault, valueAt(input, fault.path)) ?? refuse;
  const placed = [keyword, refuse].map((leaf) => at(input, fault.path, leaf));
  return placed.find((schema) => !Check(schema, input)) ?? refuse;
}

/** The settings that `ruleSchema` needs, besides the rule, to build a TypeBox schema. */
export interface Translation {
  /**
   * The non-enumerable keys to add to the schema, such as `~kind`. They tell TypeBox how to create
   * and clean data for the schema, and how to compare it with other schemas. They come from
   * internals/kinds.ts.
   */
  readonly kind: JsonSchema;
  /**
   * Whether an enum in the schema has `describeAs`, so that the serialized JSON lists one spelling
   * per member instead of every spelling.
   */
  readonly isDescribed: boolean;
  /** The keywords that Ajv validates with. They default to the rule's JSON Schema. */
  readonly keywords?: JsonSchema;
  /** Extra schemas that the input must match too. TypeBox checks these directly. */
  readonly children?: readonly JsonSchema[];
  readonly shape?: Shape | undefined;
  /** A custom way to run the rule on an input. The default is core's `outcomeOf`. */
  readonly run?: (input: unknown) => Outcome;
}

/** Creates a TypeBox 1.x schema that validates, decodes and encodes with one of core's rules. */
export function ruleSchema(rule: Rule, translation: Translation): JsonSchema {
  requireSupportedTypeBox();
  const { kind, isDescribed, children, keywords = ajvKeywords(rule) } = translation;
  const { run = (input: unknown): Outcome => outcomeOf(rule, input) } = translation;
  const findFailure: FindFailure = (input) => {
    const { faults } = run(input);
    if (faults.length === 0) return undefined;
    const shown = faults.slice(0, Math.max(1, Settings.Get().maxErrors));
    return () => ({ allOf: shown.map((fault) => nativeErrorSchema(fault, input)) });
  };
  const json = (): JsonSchema =>
    (isDescribed && rule.jsonSchema?.({ io: "input", target: "draft-07" })) || keywords;
  const decode = (input: unknown): unknown => run(input).output;
  const own = ruleHooks(rule, decode, translation.shape);
  const hooks = { [HIDDEN_HOOKS]: own };

  const schema: JsonSchema = {
    allOf: [addHiddenKeys(checkedByFunction(keywords, findFailure, children), hooks)],
    ...ownershipKeyword(),
  };
  if (rule.default) schema.default = rule.default();
  const decoding = addHiddenKeys(schema, {
    ...kind,
    ...hooks,
    ...exportedAs("allOf", json),
    "~codec": own.codec,
  });
  return rule.optional ? nodeOf(Optional(decoding)) : decoding;
}
