import type { AnyUnion } from "@polyenum/core";
import { isDescribed, unionRule } from "@polyenum/core/adapter";
import { ajvKeywords, lateKeywords } from "../shared/run-rule.ts";
import { fieldRule } from "./field.ts";
import { runUnion } from "./internals/check-depth.ts";
import { SELF_CLEANING } from "./internals/kinds.ts";
import { ruleSchema } from "./rule-schema.ts";

/** The schema of `unionOf`. */
export function unionSchema(U: AnyUnion): never {
  const rule = unionRule(U, fieldRule);
  return ruleSchema(rule, {
    kind: SELF_CLEANING,
    shape: { isUnion: true },
    isDescribed: isDescribed(U),
    keywords: lateKeywords(() => ajvKeywords(rule)),
    run: (input) => runUnion(rule, input),
  });
}
