import {
  casterOf,
  encoderOf,
  type Rule,
  refusalOf,
  type SchemaOptions,
  type Subject,
} from "@polyenum/core/adapter";
import { coercionOf } from "../shared/coercion.ts";
import { annotationsOf } from "../shared/native.ts";
import { checkedBy, shownAs } from "./branches.ts";
import { checked, type Parts } from "./checked.ts";
import { firstMember, inlinedSpellings, memberKeys } from "./enum-branches.ts";
import { isCoercedTo } from "./plain-enum.ts";
import { ruleSchema } from "./rule-schema.ts";

/** What Ajv checks, and what JSON shows. */
function jsonParts(E: Subject): Pick<Parts, "keywords" | "document"> {
  // No numeric `type`: given one, Fastify's Ajv would turn `null`, `" "` and `false` into member 0.
  if (!E.options.describeAs) return { keywords: { enum: [...E.spellings] } };
  const json = E.jsonSchema({ io: "input", target: "draft-07" });
  const keywords = { enum: shownAs(() => json.enum, E.spellings) };
  return json.type === "string" && !isCoercedTo(E.spellings)
    ? { keywords: { ...json, ...keywords } }
    : { keywords, document: () => json };
}

export function enumSchema(E: Subject, options?: SchemaOptions): never {
  const { explain, message } = refusalOf(E, options);
  const cast = casterOf(E);
  const check = (input: unknown): boolean => cast(input) !== undefined;
  const { keywords, document } = jsonParts(E);
  return checked({
    keywords: { ...keywords, ...coercionOf(E) },
    document,
    annotations: annotationsOf(E, options),
    branches: [firstMember(E), ...inlinedSpellings(E), checkedBy(check), ...memberKeys(E)],
    check,
    hooks: {
      explain,
      customMessage: message,
      spellings: E.spellings,
      decode: cast,
      encode: encoderOf(E),
      jsonSchema: (context) => E.jsonSchema(context),
      uncoerced: () => ({ enum: E.spellings }),
    },
  });
}

/** The schema for a rule that takes every spelling of an enum, and more. */
export const scalarSchema = (E: Subject, rule: Rule): never =>
  ruleSchema(rule, {
    branches: [firstMember(E)],
    coercion: coercionOf(E),
    isDescribed: !!E.options.describeAs,
  });
