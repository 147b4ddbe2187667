import { type Rule, refusalOf, type SchemaOptions, type Subject } from "@polyenum/core/adapter";
import { coercionOf, isCoercedTo } from "../shared/coercion.ts";
import { enumHooks } from "../shared/enum-hooks.ts";
import { annotationsOf } from "../shared/native.ts";
import { checkedBy, shownAs } from "./internals/branches.ts";
import { firstMember, inlinedSpellings, memberKeys } from "./internals/enum-branches.ts";
import { type Parts, transformUnion } from "./internals/transform-union.ts";
import { ruleSchema } from "./rule-schema.ts";

/** What Ajv checks, and what JSON shows. */
function jsonParts(E: Subject): Pick<Parts, "keywords" | "document"> {
  // No numeric `type`: given one, Fastify's Ajv would turn `null`, `" "` and `false` into member 0.
  if (!E.options.describeAs) return { keywords: { enum: [...E.spellings] } };
  const json = E.jsonSchema({ io: "input", target: "draft-07" });
  const keywords = { enum: shownAs(() => json.enum, E.spellings) };
  // The labels are for JSON alone. Ajv finds one branch that takes anything, and checks by `enum`.
  const labels = E.options.annotate && {
    oneOf: shownAs(() => json.oneOf, [checkedBy(() => false)]),
  };
  return json.type === "string" && !isCoercedTo(E.spellings)
    ? { keywords: { ...json, ...keywords, ...labels } }
    : { keywords, document: () => json };
}

export function enumSchema(E: Subject, options?: SchemaOptions): never {
  const hooks = enumHooks(E, refusalOf(E, options));
  const check = (input: unknown): boolean => hooks.decode(input) !== undefined;
  const { keywords, document } = jsonParts(E);
  return transformUnion({
    keywords: { ...keywords, ...coercionOf(E) },
    document,
    annotations: annotationsOf(E, options),
    branches: [firstMember(E), ...inlinedSpellings(E), checkedBy(check), ...memberKeys(E)],
    check,
    hooks,
  });
}

/** The schema for a rule that takes every spelling of an enum, and more. */
export const scalarSchema = (E: Subject, rule: Rule): never =>
  ruleSchema(rule, {
    branches: [firstMember(E)],
    coercion: coercionOf(E),
    shape: { members: E },
    isDescribed: !!E.options.describeAs,
  });
