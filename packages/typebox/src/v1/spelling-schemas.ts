// The schemas whose input is one spelling of an enum, or several.
import type { AnyEnum } from "@polyenum/core";
import {
  describedOf,
  flagsRule,
  type ListOptions,
  listRule,
  type Rule,
  type SchemaOptions,
} from "@polyenum/core/adapter";
import type { Shape } from "../shared/hooks.ts";
import { plainList } from "../shared/plain-list.ts";
import { OPAQUE, standingFor } from "./kinds.ts";
import { ruleSchema } from "./rule-schema.ts";

const sampledSchema = (E: AnyEnum, rule: Rule, sample: () => unknown, shape?: Shape): never =>
  ruleSchema(rule, {
    kind: standingFor(OPAQUE, sample),
    isDescribed: !!E.options.describeAs,
    shape,
  });

/** The schema for a rule that takes every spelling of an enum, and more. */
export const scalarSchema = (E: AnyEnum, rule: Rule): never =>
  sampledSchema(E, rule, () => describedOf(E)[0]);

export function listSchema(E: AnyEnum, options?: ListOptions): never {
  const rule = listRule(E, options);
  const shape = { list: plainList(E, rule, options) };
  return sampledSchema(E, rule, () => describedOf(E).slice(0, 1), shape);
}

export const flagsSchema = (E: AnyEnum, options?: SchemaOptions): never =>
  sampledSchema(E, flagsRule(E, options), () => []);
