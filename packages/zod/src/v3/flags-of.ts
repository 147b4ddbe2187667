import { flagsRule, type Rule, subjectOf, typed } from "@polyenum/core/adapter";
import { ZodNumber, type ZodType, ZodUnion } from "zod/v3";
import { withParse } from "./adapted.ts";
import { enumSchema, subsetFor } from "./enum-of.ts";
import { parseWith } from "./faults.ts";
import { keyedEnum } from "./plain-enum.ts";
import type { Api } from "./types.ts";

/**
 * Creates a plain zod schema of the bit masks that the rule's JSON Schema allows, for tools to
 * read. Returns `undefined` if that JSON Schema describes a list instead of a mask.
 */
function plainMask(rule: Rule): ZodType | undefined {
  const json = rule.jsonSchema?.({ io: "input", target: "draft-07", style: "choices" });
  if (Array.isArray(json?.enum)) return keyedEnum(json.enum, json.enum);
  if (typeof json?.maximum !== "number") return undefined;
  return ZodNumber.create().int().min(0).max(json.maximum);
}

/**
 * Creates a schema that accepts a bit mask or a list of spellings, and returns the names of the
 * flags that are set.
 *
 * The flags come in declared order, and are values for a native enum or with `output: "value"`. A
 * mask with an undeclared bit is refused.
 *
 * @example
 * const Access = defineEnum({ read: 1, write: 2, admin: 4 });
 * flagsOf(Access).parse(3); // => ["read", "write"]
 */
export const flagsOf: Api["flagsOf"] = (source, options) => {
  const subject = subjectOf(source, options);
  const rule = flagsRule(subject, options);
  // The rule refuses a member that includes an undeclared bit, such as `all: 7` when only 1 and 2
  // are flags. The array schema that tools read must not list such a member.
  const strays = subject.outputs.filter((output) => !rule.is([output]));
  const member = enumSchema(subsetFor(subject, strays, false), options);
  const parse = parseWith(rule, member);
  const mask = plainMask(rule);
  const list = member.array();
  return typed(withParse(mask ? ZodUnion.create([withParse(mask, parse), list]) : list, parse));
};
