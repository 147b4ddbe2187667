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

/** What `nativeRule` raises: a schema that gives the same error again, if one does. */
export interface NativeIssue {
  readonly keyword: JsonSchema | undefined;
}

/** The keyword with which TypeBox's own schemas would find a fault, if there is one. */
function keywordFor(fault: Fault, value: unknown): JsonSchema | undefined {
  switch (fault.kind) {
    case "member":
      return {
        enum: withRefusal(
          // What was refused may be only a piece of the text at the error's path.
          { ...fault.refusal, explain: () => fault.refusal.explain(fault.received) },
          // Under a refused key there may well be a member.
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
      // Only `nativeRule` raises this kind.
      return (fault.issue as NativeIssue).keyword;
  }
}

/** A schema that applies `leaf` at a path in the input, or else finds a key on the way missing. */
function at(input: unknown, [key, ...rest]: Fault["path"], leaf: JsonSchema): JsonSchema {
  if (key === undefined) return leaf;
  const inner = at(valueAt(input, [key]), rest, leaf);
  if (Array.isArray(input)) return { prefixItems: [...Array(Number(key)).fill(true), inner] };
  return isContainer(input) ? { required: [key], properties: { [key]: inner } } : leaf;
}

/** A schema that is sure to fail on the input, with TypeBox's own error wherever it has one. */
function nativeErrorSchema(fault: Fault, input: unknown): JsonSchema {
  const refuse = refined(() => false, fault.message);
  const keyword = keywordFor(fault, valueAt(input, fault.path)) ?? refuse;
  const placed = [keyword, refuse].map((leaf) => at(input, fault.path, leaf));
  return placed.find((schema) => !Check(schema, input)) ?? refuse;
}

/** How a rule is shown to TypeBox, beyond what the rule itself tells. */
export interface Translation {
  /** One of those in `kinds.ts`. */
  readonly kind: JsonSchema;
  /** Whether JSON gets the one form that `describeAs` asks for. */
  readonly isDescribed: boolean;
  /** What Ajv checks by. */
  readonly keywords?: JsonSchema;
  /** Schemas that TypeBox checks by itself, beside the rule. */
  readonly children?: readonly JsonSchema[];
  readonly shape?: Shape | undefined;
  /** Runs the rule. */
  readonly run?: (input: unknown) => Outcome;
}

/** Translates one of core's rules. */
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
