import {
  type Fault,
  flagsRule,
  type OutputOptions,
  type Rule,
  type SchemaOptions,
  type Source,
  subjectOf,
} from "@polyenum/core/adapter";
import { ZodNumber, type ZodType, ZodUnion } from "zod/v3";
import { withParse } from "./adapted.ts";
import { enumSchema, subsetFor } from "./enum-schema.ts";
import { parseWith } from "./faults.ts";
import { keyedEnum } from "./plain-enum.ts";

function accepts(rule: Rule, input: unknown): boolean {
  const faults: Fault[] = [];
  rule.decode(input, faults);
  return faults.length === 0;
}

/** zod's own schema of the masks that the rule documents, if it documents any. */
function plainMask(rule: Rule): ZodType | undefined {
  const json = rule.jsonSchema?.({ io: "input", target: "draft-07", style: "choices" });
  if (Array.isArray(json?.enum)) return keyedEnum(json.enum, json.enum);
  if (typeof json?.maximum !== "number") return undefined;
  return ZodNumber.create().int().min(0).max(json.maximum);
}

/** `flagsOf`: zod's union of a mask and an array, or the array alone where masks are not shown. */
export function flagsSchema(source: Source, options?: SchemaOptions & OutputOptions): ZodType {
  const E = subjectOf(source, options);
  const rule = flagsRule(E, options);
  // A member with an undeclared bit is refused, so the array must not list it.
  const described = E.described;
  const strays = E.outputs.filter((_, index) => !accepts(rule, [described[index]]));
  const member = enumSchema(subsetFor(E, strays, false), options);
  const parse = parseWith(rule, member);
  const mask = plainMask(rule);
  const list = member.array();
  return withParse(mask ? ZodUnion.create([withParse(mask, parse), list]) : list, parse);
}
