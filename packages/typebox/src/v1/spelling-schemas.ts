import {
  flagsRule,
  type ListOptions,
  listRule,
  type Rule,
  type SchemaOptions,
  type Subject,
} from "@polyenum/core/adapter";
import { coercing, coercionOf } from "../shared/coercion.ts";
import type { Shape } from "../shared/hooks.ts";
import { plainList } from "../shared/plain-list.ts";
import { ajvKeywords } from "../shared/run-rule.ts";
import { OPAQUE, standingFor } from "./internals/kinds.ts";
import { ruleSchema } from "./rule-schema.ts";

const sampledSchema = (E: Subject, rule: Rule, sample: () => unknown, shape?: Shape): never =>
  ruleSchema(rule, {
    kind: standingFor(OPAQUE, sample),
    isDescribed: !!E.options.describeAs,
    keywords: coercing(ajvKeywords(rule), coercionOf(E)),
    shape: { ...shape, members: E },
  });

/** The schema for a rule that takes every spelling of an enum, and more. */
export const scalarSchema = (E: Subject, rule: Rule): never =>
  sampledSchema(E, rule, () => E.described[0]);

export function listSchema(E: Subject, options?: ListOptions): never {
  const rule = listRule(E, options);
  const shape = { list: plainList(E, rule, options) };
  return sampledSchema(E, rule, () => E.described.slice(0, 1), shape);
}

export const flagsSchema = (E: Subject, options?: SchemaOptions): never =>
  sampledSchema(E, flagsRule(E, options), () => []);
