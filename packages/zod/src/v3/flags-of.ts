import { flagsRule, type Rule, subjectOf, typed } from "@polyenum/core/adapter";
import { ZodNumber, type ZodType, ZodUnion } from "zod/v3";
import { withParse } from "./adapted.ts";
import { enumSchema, subsetFor } from "./enum-of.ts";
import { parseWith } from "./faults.ts";
import { keyedEnum } from "./plain-enum.ts";
import type { Api } from "./types.ts";

/** zod's own schema of the masks that the rule documents, if it documents any. */
function plainMask(rule: Rule): ZodType | undefined {
  const json = rule.jsonSchema?.({ io: "input", target: "draft-07", style: "choices" });
  if (Array.isArray(json?.enum)) return keyedEnum(json.enum, json.enum);
  if (typeof json?.maximum !== "number") return undefined;
  return ZodNumber.create().int().min(0).max(json.maximum);
}

/** A bit mask, or a list of spellings, to the members that are set. An undeclared bit is refused. */
export const flagsOf: Api["flagsOf"] = (source, options) => {
  const subject = subjectOf(source, options);
  const rule = flagsRule(subject, options);
  // A member with an undeclared bit is refused, so the array must not list it.
  const strays = subject.outputs.filter((output) => !rule.is([output]));
  const member = enumSchema(subsetFor(subject, strays, false), options);
  const parse = parseWith(rule, member);
  const mask = plainMask(rule);
  const list = member.array();
  return typed(withParse(mask ? ZodUnion.create([withParse(mask, parse), list]) : list, parse));
};
