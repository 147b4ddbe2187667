import type { AnyEnum, JsonSchema } from "@polyenum/core";
import {
  casterOf,
  describedOf,
  encoderOf,
  type Rule,
  refusalOf,
  type SchemaOptions,
} from "@polyenum/core/adapter";
import { checkedBy, shownAs } from "./branches.ts";
import { checked, type Parts } from "./checked.ts";
import { firstMember, inlinedSpellings, memberKeys } from "./enum-branches.ts";
import { ruleSchema } from "./rule-schema.ts";

/** What Ajv checks, and what JSON shows. */
function jsonParts(E: AnyEnum): Pick<Parts, "keywords" | "document"> {
  // No numeric `type`: given one, Fastify's Ajv would turn `null`, `" "` and `false` into member 0.
  const keywords = { enum: [...E.spellings] };
  if (!E.options.describeAs) return { keywords };
  const document = (): JsonSchema => E["~standard"].jsonSchema.input({ target: "draft-07" });
  if (document().type !== "string") return { keywords, document };
  return { keywords: { ...document(), enum: shownAs(() => describedOf(E), E.spellings) } };
}

export function enumSchema(E: AnyEnum, options?: SchemaOptions): never {
  const { explain, message } = refusalOf(E, options);
  const cast = casterOf(E);
  return checked({
    ...jsonParts(E),
    branches: [
      firstMember(E),
      ...inlinedSpellings(E),
      checkedBy((input) => cast(input) !== undefined),
      ...memberKeys(E),
    ],
    hooks: {
      explain,
      message,
      jsonSchema: (context) => E["~standard"].jsonSchema[context.io](context),
      uncoerced: E.options.describeAs && (() => ({ enum: [...E.spellings] })),
    },
    Decode: cast,
    Encode: encoderOf(E),
  });
}

/** The schema for a rule that takes every spelling of an enum, and more. */
export const scalarSchema = (E: AnyEnum, rule: Rule): never =>
  ruleSchema(rule, { branches: [firstMember(E)], isDescribed: !!E.options.describeAs });
