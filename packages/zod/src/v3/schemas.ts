// Each schema in this file is an ordinary zod 3 schema around an enum, but parses with one of
// core's rules.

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

/**
 * Creates an optional schema that parses with `parse`. If `.required()` removes the optional
 * wrapper, `undefined` goes to `plain` instead, which refuses it as zod normally would.
 */
const mayBeMissing = (plain: ZodType, parse: Parse): ZodType =>
  withParse(plain, (input) =>
    input.data === undefined ? plain._parse(input) : parse(input),
  ).optional();

/**
 * Creates a schema for a member that may be left out, such as a `<select>` that may be empty.
 *
 * The schema casts as `enumOf` does. For a missing key or blank input, such as `""` or `null`, it
 * returns `undefined`, or the `default` if you set that option.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * optionalOf(Status).parse(""); // => undefined
 * optionalOf(Status, { default: "pending" }).parse(""); // => "pending"
 */
export const optionalOf: OptionalOf = (source, options) => {
  const rule = optionalRule(subjectOf(source, options), options);
  const member = enumSchema(source, options);
  const plain = rule.default ? member.default(rule.default()) : member.optional();
  return typed(withParse(plain, parseWith(rule, member)));
};

/**
 * Creates a schema for a member that may be cleared, such as a field in a PATCH request.
 *
 * The schema casts as `enumOf` does, but returns `null` for blank input, such as `""` or `null`. A
 * missing key stays missing.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Patch = z.object({ status: nullableOf(Status) });
 * Patch.parse({ status: "" }); // => { status: null }
 * Patch.parse({}); // => {}
 */
export const nullableOf: Api["nullableOf"] = (source, options) => {
  const rule = nullableRule(subjectOf(source, options), options);
  const member = enumSchema(source, options);
  return typed(mayBeMissing(member.nullable(), parseWith(rule, member)));
};

/**
 * Creates a schema that accepts an array of spellings, or a single spelling, and returns an array
 * of names (or values, for a native enum or with `output: "value"`).
 *
 * Blank input and `false` (an unticked checkbox) give `[]`. A missing key also gives `[]`, unless
 * you set `optional: true`, in which case the key stays missing.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * listOf(Status).parse(["pending", 1]); // => ["pending", "shipped"]
 * listOf(Status).parse("1"); // => ["shipped"]
 */
export const listOf: ListOf = (source, options = {}) => {
  const rule = listRule(subjectOf(source, options), options);
  const member = enumSchema(source, options);
  // The rule already enforces `min` and `max`. They are set on the array so that tools can read
  // them.
  let plain = member.array();
  if (rule.min > 0) plain = plain.min(rule.min);
  if (options.max !== undefined) plain = plain.max(rule.max);
  const parse = parseWith(rule, member);
  return typed(options.optional ? mayBeMissing(plain, parse) : withParse(plain, parse));
};

/**
 * Creates a schema for an enum that may gain members which your code does not know yet.
 *
 * The schema casts as `enumOf` does, but returns any other non-blank string or safe integer as
 * `{ unknown: input }`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * openOf(Status).parse(1); // => "shipped"
 * openOf(Status).parse(7); // => { unknown: 7 }
 */
export const openOf: Api["openOf"] = (source: Source, options?: Options) => {
  const rule = openRule(subjectOf(source, options), options);
  const member = enumSchema(source, options);
  const text = ZodString.create().regex(/\S/);
  const integer = ZodNumber.create().int().safe();
  return typed(withParse(ZodUnion.create([member, text, integer]), parseWith(rule, member)));
};
