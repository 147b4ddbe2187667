import { isDescribed, typed, unionRule } from "@polyenum/core/adapter";
import { ajvKeywords, lateKeywords } from "../shared/run-rule.ts";
import { fieldRule } from "./field.ts";
import { runUnion } from "./internals/check-depth.ts";
import { SELF_CLEANING } from "./internals/kinds.ts";
import { ruleSchema } from "./rule-schema.ts";
import type { Api } from "./types.ts";

/**
 * Creates a TypeBox schema for a union from `defineUnion`. The schema picks the variant by casting
 * the tag, and reports only the problems with that variant.
 *
 * @example
 * const Payment = defineUnion({ card: { last4: standard(Type.String()) }, cash: {} });
 * Value.Decode(unionOf(Payment), { type: "cash" }); // => { type: "cash" }
 * Value.Check(unionOf(Payment), { type: "card" }); // => false
 */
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
