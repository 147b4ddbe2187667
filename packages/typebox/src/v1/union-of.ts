import { isDescribed, typed, unionRule } from "@polyenum/core/adapter";
import { ajvKeywords, lateKeywords } from "../shared/run-rule.ts";
import { fieldRule } from "./field.ts";
import { runUnion } from "./internals/check-depth.ts";
import { SELF_CLEANING } from "./internals/kinds.ts";
import { ruleSchema } from "./rule-schema.ts";
import type { Api } from "./types.ts";

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export const unionOf: Api["unionOf"] = (U) => {
  const rule = unionRule(U, fieldRule);
  const schema = ruleSchema(rule, {
    kind: SELF_CLEANING,
    shape: { isUnion: true },
    isDescribed: isDescribed(U),
    keywords: lateKeywords(() => ajvKeywords(rule)),
    run: (input) => runUnion(rule, input),
  });
  return typed(schema);
};
