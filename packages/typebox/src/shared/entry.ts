// How a public function reads its arguments. Each entry joins these to its own TypeBox's schemas,
// in one pure call a function, so that a bundler can drop those that are not used.
import type { Value } from "@polyenum/core";
import {
  type Rule,
  type SchemaOptions,
  type Source,
  type Subject,
  subjectOf,
  tagEnum,
} from "@polyenum/core/adapter";
import { notSchema } from "./native.ts";
import type { Options } from "./types.ts";

/** Makes a schema. It is `never` here, as each export states the precise type. */
type Make<From, Own> = (from: From, options?: Own) => never;

/** A function of an enum and its options. */
export const fromEnum =
  <Own>(makeSchema: Make<Subject, Own>): Make<Source, Options<Own>> =>
  (source, options) =>
    makeSchema(subjectOf(notSchema(source), options), options);

/** The same, for a schema that one of core's rules checks. */
export const fromRule = <Own>(
  makeRule: (E: Subject, options?: Own) => Rule,
  makeSchema: (E: Subject, rule: Rule) => never,
): Make<Source, Options<Own>> => fromEnum<Own>((E, options) => makeSchema(E, makeRule(E, options)));

/** A function of an enum, one of its members and its options. */
export const fromMember =
  (
    makeSchema: Make<Subject, SchemaOptions>,
  ): ((source: Source, member: Value, options?: Options) => never) =>
  (source, member, options) =>
    makeSchema(tagEnum(notSchema(source), member, options), options);
