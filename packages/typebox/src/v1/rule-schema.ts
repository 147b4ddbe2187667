import type { JsonSchema } from "@polyenum/core";
import { type Fault, type Rule, valueAt } from "@polyenum/core/adapter";
import { Optional } from "typebox";
import { Settings } from "typebox/system";
import { Check } from "typebox/value";
import { ajvKeywords, ruleHooks, runRule } from "../shared/run-rule.ts";
import { codec } from "./codec.ts";
import { dynamic, refined } from "./dynamic.ts";
import { enumKeyword } from "./enum-schema.ts";

/** What `nativeRule` raises: a schema that gives the same error again, if one does. */
export interface NativeIssue {
  readonly keyword: JsonSchema | undefined;
}

/** The keyword with which TypeBox's own schemas would find a fault, if there is one. */
function keywordFor(fault: Fault, value: unknown): JsonSchema | undefined {
  switch (fault.kind) {
    case "member":
      // Under a refused key there may well be a member.
      return enumKeyword(
        fault.refusal,
        fault.refusal.choices.filter((choice) => choice !== value),
        fault.received,
      );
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
  return typeof input === "object" && input
    ? { required: [key], properties: { [key]: inner } }
    : leaf;
}

/** A schema that is sure to fail on the input, with TypeBox's own error wherever it has one. */
function failing(fault: Fault, input: unknown): JsonSchema {
  const refuse = refined(() => false, fault.message);
  const keyword = keywordFor(fault, valueAt(input, fault.path)) ?? refuse;
  const placed = [keyword, refuse].map((leaf) => at(input, fault.path, leaf));
  return placed.find((schema) => !Check(schema, input)) ?? refuse;
}

/** Translates one of core's rules. */
export function ruleSchema(rule: Rule, json: JsonSchema = ajvKeywords(rule)): never {
  const schema = dynamic(json, (input) => {
    const { faults } = runRule(rule, input);
    if (faults.length === 0) return;
    const shown = faults.slice(0, Math.max(1, Settings.Get().maxErrors));
    return () => ({ allOf: shown.map((fault) => failing(fault, input)) });
  });
  if (rule.default) schema.default = rule.default();
  const decoding = codec(
    schema,
    ruleHooks(rule),
    (input) => runRule(rule, input).output,
    rule.encode,
  );
  return rule.optional ? Optional<never>(decoding) : decoding;
}
