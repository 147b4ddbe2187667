import type { JsonSchema, Value } from "@polyenum/core";
import {
  flagsRule,
  type ListOptions,
  listRule,
  nullableRule,
  type OptionalOptions,
  type Options,
  openRule,
  optionalRule,
  type Rule,
  type Source,
  type Subject,
  typed,
} from "@polyenum/core/adapter";
import { coercing, coercionOf } from "../shared/coercion.ts";
import type { Shape } from "../shared/hooks.ts";
import { subjectFor } from "../shared/native.ts";
import { plainList } from "../shared/plain-list.ts";
import { ajvKeywords } from "../shared/run-rule.ts";
import type { ListOf } from "../shared/types.ts";
import { OPAQUE, standingFor } from "./internals/kinds.ts";
import { ruleSchema, type Translation } from "./rule-schema.ts";
import type { Api, Kinds } from "./types.ts";

const translationOf = (
  subject: Subject,
  rule: Rule,
  sample: () => unknown,
  shape?: Shape,
): Translation => ({
  kind: standingFor(OPAQUE, sample),
  isDescribed: !!subject.options.describeAs,
  keywords: coercing(ajvKeywords(rule), coercionOf(subject)),
  shape: { ...shape, members: subject },
});

/**
 * Superforms keeps every value of a repeated field only if it finds `type: "array"`, which would
 * refuse a bare spelling. This schema names that type and still takes anything. Superforms skips a
 * branch whose `const` is `null`, and reads the list's items by the branch that is left.
 */
const arrayHint = (): JsonSchema => ({ anyOf: [{}, { type: "array", const: null }] });

/** The schema for a rule that takes, among other input, an array of spellings. */
const arraySchema = (
  subject: Subject,
  rule: Rule,
  sample: () => unknown,
  shape?: Shape,
): JsonSchema =>
  ruleSchema(rule, { ...translationOf(subject, rule, sample, shape), children: [arrayHint()] });

/** The schema for a rule that takes every spelling of an enum, and more. */
const scalarSchema = (subject: Subject, rule: Rule): JsonSchema =>
  ruleSchema(
    rule,
    translationOf(subject, rule, () => subject.described[0]),
  );

/** As `enumOf`, but blank input gives `undefined`, or the default. The key may be missing. */
export const optionalOf: Api["optionalOf"] = (
  source: Source,
  options?: Options<OptionalOptions<Value | undefined>>,
) => {
  const subject = subjectFor(source, options);
  return typed(scalarSchema(subject, optionalRule(subject, options)));
};

/** As `enumOf`, but blank input gives `null`. A missing key stays missing. */
export const nullableOf: Api["nullableOf"] = (source: Source, options?: Options) => {
  const subject = subjectFor(source, options);
  return typed(scalarSchema(subject, nullableRule(subject, options)));
};

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export const openOf: Api["openOf"] = (source: Source, options?: Options) => {
  const subject = subjectFor(source, options);
  return typed(scalarSchema(subject, openRule(subject, options)));
};

/**
 * An array, or one bare spelling, to names. Blank input or `false` gives `[]`, and so does a missing
 * key unless the list is `optional`.
 */
export const listOf: ListOf<Kinds> = (source: Source, options?: Options<ListOptions>) => {
  const subject = subjectFor(source, options);
  const rule = listRule(subject, options);
  const shape = { list: plainList(subject, rule, options) };
  return typed(arraySchema(subject, rule, () => subject.described.slice(0, 1), shape));
};

/** A bit mask, or a list of spellings, to names in declared order. It encodes to the mask. */
export const flagsOf: Api["flagsOf"] = (source, options) => {
  const subject = subjectFor(source, options);
  return typed(arraySchema(subject, flagsRule(subject, options), () => []));
};
