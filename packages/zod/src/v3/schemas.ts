// The schemas that hold nothing but an enum, and follow one of core's rules.

import {
  listRule,
  nullableRule,
  type Options,
  openRule,
  optionalRule,
  type Source,
  subjectOf,
  typed,
} from "@polyenum/core/adapter";
import { ZodNumber, ZodString, type ZodType, ZodUnion } from "zod/v3";
import { type Parse, withParse } from "./adapted.ts";
import { enumSchema } from "./enum-of.ts";
import { parseWith } from "./faults.ts";
import type { Api, ListOf, OptionalOf } from "./types.ts";

/** Lets a key be missing. `.required()` takes the wrapper off, and `plain` then refuses that. */
const mayBeMissing = (plain: ZodType, parse: Parse): ZodType =>
  withParse(plain, (input) =>
    input.data === undefined ? plain._parse(input) : parse(input),
  ).optional();

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export const optionalOf: OptionalOf = (source, options) => {
  const rule = optionalRule(subjectOf(source, options), options);
  const member = enumSchema(source, options);
  const plain = rule.default ? member.default(rule.default()) : member.optional();
  return typed(withParse(plain, parseWith(rule, member)));
};

/** As `enumOf`, but blank input gives `null`, and a missing key stays missing. */
export const nullableOf: Api["nullableOf"] = (source, options) => {
  const rule = nullableRule(subjectOf(source, options), options);
  const member = enumSchema(source, options);
  return typed(mayBeMissing(member.nullable(), parseWith(rule, member)));
};

/** An array, or one bare spelling, to members. Blank input, `false` or a missing key gives `[]`. */
export const listOf: ListOf = (source, options = {}) => {
  const rule = listRule(subjectOf(source, options), options);
  const member = enumSchema(source, options);
  // The rule enforces the bounds. Tools read them from the array.
  let plain = member.array();
  if (rule.min > 0) plain = plain.min(rule.min);
  if (options.max !== undefined) plain = plain.max(rule.max);
  const parse = parseWith(rule, member);
  return typed(options.optional ? mayBeMissing(plain, parse) : withParse(plain, parse));
};

/** As `enumOf`, but another string or integer gives `{ unknown }`. */
export const openOf: Api["openOf"] = (source: Source, options?: Options) => {
  const rule = openRule(subjectOf(source, options), options);
  const member = enumSchema(source, options);
  const text = ZodString.create().regex(/\S/);
  const integer = ZodNumber.create().int().safe();
  return typed(withParse(ZodUnion.create([member, text, integer]), parseWith(rule, member)));
};
