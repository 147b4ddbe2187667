// The schemas that hold nothing but an enum, and follow one of core's rules.
import type { Value } from "@polyenum/core";
import {
  type ListOptions,
  listRule,
  nullableRule,
  type OptionalOptions,
  type OutputOptions,
  openRule,
  optionalRule,
  type SchemaOptions,
  type Source,
  subjectOf,
} from "@polyenum/core/adapter";
import { ZodNumber, ZodString, type ZodType, ZodUnion } from "zod/v3";
import { type Parse, withParse } from "./adapted.ts";
import { enumSchema } from "./enum-schema.ts";
import { parseWith } from "./faults.ts";

/** Lets a key be missing. `.required()` takes the wrapper off, and `plain` then refuses that. */
const mayBeMissing = (plain: ZodType, parse: Parse): ZodType =>
  withParse(plain, (input) =>
    input.data === undefined ? plain._parse(input) : parse(input),
  ).optional();

/** `optionalOf`: zod's optional, or its default. */
export function optionalSchema(
  source: Source,
  options?: OptionalOptions<Value | undefined> & OutputOptions,
): ZodType {
  const E = subjectOf(source, options);
  const rule = optionalRule(E, options);
  const member = enumSchema(source, options);
  const parse = parseWith(rule, member);
  if (!rule.default) return withParse(member.optional(), parse);
  const output = rule.decode(undefined, []);
  const shown = E.described[E.outputs.findIndex((name) => Object.is(name, output))];
  return withParse(member.default(shown), parse);
}

/** `nullableOf`: zod's nullable, inside its optional. */
export function nullableSchema(source: Source, options?: SchemaOptions & OutputOptions): ZodType {
  const rule = nullableRule(subjectOf(source, options), options);
  const member = enumSchema(source, options);
  return mayBeMissing(member.nullable(), parseWith(rule, member));
}

/** `listOf`: zod's array. */
export function listSchema(source: Source, options: ListOptions & OutputOptions = {}): ZodType {
  const rule = listRule(subjectOf(source, options), options);
  const member = enumSchema(source, options);
  // The rule enforces the bounds. Tools read them from the array.
  let plain = member.array();
  if (rule.min > 0) plain = plain.min(rule.min);
  if (options.max !== undefined) plain = plain.max(rule.max);
  const parse = parseWith(rule, member);
  return options.optional ? mayBeMissing(plain, parse) : withParse(plain, parse);
}

/** `openOf`: zod's union of the enum and of all that could be a member. */
export function openSchema(source: Source, options?: SchemaOptions & OutputOptions): ZodType {
  const rule = openRule(subjectOf(source, options), options);
  const member = enumSchema(source, options);
  const text = ZodString.create().regex(/\S/);
  const integer = ZodNumber.create().int().safe();
  return withParse(ZodUnion.create([member, text, integer]), parseWith(rule, member));
}
