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
import { OPAQUE, standingFor } from "./kinds.ts";
import { ruleSchema } from "./rule-schema.ts";

const sampledSchema = (E: AnyEnum, rule: Rule, sample: () => unknown): never =>
  ruleSchema(rule, { kind: standingFor(OPAQUE, sample), isDescribed: !!E.options.describeAs });

/** The schema for a rule that takes every spelling of an enum, and more. */
export const scalarSchema = (E: AnyEnum, rule: Rule): never =>
  sampledSchema(E, rule, () => describedOf(E)[0]);

export const listSchema = (E: AnyEnum, options?: ListOptions): never =>
  sampledSchema(E, listRule(E, options), () => describedOf(E).slice(0, 1));

export const flagsSchema = (E: AnyEnum, options?: SchemaOptions): never =>
  sampledSchema(E, flagsRule(E, options), () => []);
