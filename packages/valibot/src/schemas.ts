import type { Value } from "@polyenum/core";
import {
  flagsRule,
  type ListOptions,
  listRule,
  nullableRule,
  type OptionalOptions,
  type Options,
  type Output,
  type OutputOf,
  type OutputOptions,
  openRule,
  optionalRule,
  outputsOf,
  type Source,
  subjectOf,
  tagEnum,
  typed,
} from "@polyenum/core/adapter";
import * as v from "valibot";
import { described, describedMembers } from "./described.ts";
import { castingPicklist, enumSchema } from "./enum-of.ts";
import { ruleSchema } from "./rule-schema.ts";
import type { Api } from "./types.ts";
import { requireSupportedValibot } from "./version.ts";

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export const optionalOf: Api["optionalOf"] = (
  source: Source,
  options?: Options<OptionalOptions<Value | undefined>>,
) => {
  const subject = subjectOf(source, options);
  const rule = optionalRule(subject, options);
  const picklist = describedMembers(ruleSchema(castingPicklist(subject, options), rule), rule);
  return typed(v.optional<v.GenericSchema, unknown>(picklist, rule.default));
};

/** As `enumOf`, but blank input gives `null`. A missing key stays missing. */
export const nullableOf: Api["nullableOf"] = (source: Source, options?: Options) => {
  const subject = subjectOf(source, options);
  const rule = nullableRule(subject, options);
  const nullable = ruleSchema(v.nullable(enumSchema(subject, options)), rule);
  // Only the exporter knows whether its target writes `nullable`, so it does unless labels are wanted.
  return typed(v.optional(subject.options.annotate ? describedMembers(nullable, rule) : nullable));
};

/**
 * An array, or one bare spelling, to names. Blank input or `false` gives `[]`. So does a missing key,
 * unless the list is `optional`.
 */
export const listOf: Api["listOf"] = (source: Source, options?: Options<ListOptions>) => {
  const subject = subjectOf(source, options);
  const rule = listRule(subject, options);
  const bounds = [...(rule.min > 0 ? [v.minLength(rule.min)] : []), v.maxLength(rule.max)];
  const array = described(
    ruleSchema(v.array(castingPicklist(subject, options)), rule),
    rule,
    bounds,
  );
  // Optional even with a `min`, so that a missing key gets the issue of an empty list.
  return typed(v.optional<v.GenericSchema, unknown>(array, rule.default));
};

/** A mask of bit flags, or a list of spellings, to names in declared order. */
export const flagsOf: Api["flagsOf"] = (source: Source, options?: Options) => {
  const subject = subjectOf(source, options);
  const rule = flagsRule(subject, options);
  const member = castingPicklist(subject, options);
  // No option is a number, since a copy of one would take undeclared bits.
  return typed(
    described(ruleSchema(v.union([member, v.array(member)]), rule), {
      // Core's description replaces the exporter's `anyOf`, which lacks the masks.
      jsonSchema: (context) => ({ anyOf: undefined, ...rule.jsonSchema?.(context) }),
    }),
  );
};

/** As `enumOf`, but another string or integer gives `{ unknown }`. */
export const openOf: Api["openOf"] = (source: Source, options?: Options) => {
  const subject = subjectOf(source, options);
  const rule = openRule(subject, options);
  const union = v.union([
    castingPicklist(subject, options),
    v.pipe(v.string(), v.regex(/\S/)),
    v.pipe(v.number(), v.safeInteger()),
  ]);
  return typed(described(ruleSchema(union, rule), rule));
};

/** One member's spellings to its name: a discriminator for `v.variant`. */
export const tagOf: Api["tagOf"] = (source: Source, member: Value, options?: Options) =>
  typed(enumSchema(tagEnum(source, member, options), options));

/** valibot's own picklist of the names, or of the values. It casts nothing. */
export function plainOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: OutputOptions<O>,
): v.PicklistSchema<readonly OutputOf<X, NoInfer<O>>[], undefined> {
  requireSupportedValibot();
  return typed(v.picklist(outputsOf(source, options)));
}
