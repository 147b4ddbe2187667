import type { AnyEnum, Infer } from "@polyenum/core";
import {
  type DefinedTypes,
  flagsRule,
  type ListOptions,
  listRule,
  nullableRule,
  type OptionalOptions,
  type Output,
  type OutputOf,
  type OutputOptions,
  openRule,
  optionalRule,
  outputsOf,
  type SchemaKinds,
  type SchemaOptions,
  type SchemaTypes,
  type Signatures,
  type Source,
  subjectOf,
  tagEnum,
} from "@polyenum/core/adapter";
import * as v from "valibot";
import { described, describedMembers } from "./described.ts";
import { castingPicklist, type EnumSchema, enumSchema } from "./enum-of.ts";
import { ruleSchema } from "./rule-schema.ts";

interface Kinds extends SchemaKinds {
  readonly enum: EnumSchema<this["input"], this["output"]>;
  readonly required: v.GenericSchema<this["input"], this["output"]>;
  readonly optional: v.OptionalSchema<this["required"], undefined>;
  readonly list: v.OptionalSchema<this["required"], () => []>;
}

/** Lets an export state the precise type, which the code that builds the schema cannot follow. */
const typed = (schema: v.GenericSchema): never => schema as never;

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export function optionalOf<E extends AnyEnum, Default extends Infer<E> | undefined = undefined>(
  E: E,
  options?: OptionalOptions<Default> & OutputOptions<"name">,
): undefined extends Default
  ? v.OptionalSchema<
      v.GenericSchema<DefinedTypes<E>["optionalInput"], Infer<E> | undefined>,
      undefined
    >
  : v.OptionalSchema<v.GenericSchema<DefinedTypes<E>["optionalInput"], Infer<E>>, () => "">;
/** The same for a native enum, or with `output: "value"`. */
export function optionalOf<
  const X extends Source,
  Default extends SchemaTypes<X, O>["default"] | undefined = undefined,
  O extends Output = "name",
>(
  source: X,
  options?: OptionalOptions<Default> & OutputOptions<O>,
): undefined extends Default
  ? v.OptionalSchema<
      v.GenericSchema<
        SchemaTypes<X, NoInfer<O>>["optionalInput"],
        SchemaTypes<X, NoInfer<O>>["output"] | undefined
      >,
      undefined
    >
  : v.OptionalSchema<
      v.GenericSchema<
        SchemaTypes<X, NoInfer<O>>["optionalInput"],
        SchemaTypes<X, NoInfer<O>>["output"]
      >,
      () => ""
    >;
export function optionalOf(
  source: Source,
  options?: OptionalOptions<string | number | undefined> & OutputOptions,
): unknown {
  const E = subjectOf(source, options);
  const rule = optionalRule(E, options);
  const picklist = describedMembers(ruleSchema(castingPicklist(E, options), rule), rule);
  return v.optional<v.GenericSchema, unknown>(picklist, rule.default);
}

/** As `enumOf`, but blank input gives `null`. A missing key stays missing. */
export const nullableOf: Signatures<Kinds>["nullableOf"] = (
  source: Source,
  options?: SchemaOptions & OutputOptions,
) => {
  const E = subjectOf(source, options);
  const rule = nullableRule(E, options);
  const nullable = ruleSchema(v.nullable(enumSchema(E, options)), rule);
  // Only the exporter knows whether its target writes `nullable`, so it does unless labels are wanted.
  return typed(v.optional(E.options.annotate ? describedMembers(nullable, rule) : nullable));
};

/**
 * An array, or one bare spelling, to names. Blank input or `false` gives `[]`. So does a missing key,
 * unless the list is `optional`.
 */
export const listOf: Signatures<Kinds>["listOf"] = (
  source: Source,
  options?: ListOptions & OutputOptions,
) => {
  const E = subjectOf(source, options);
  const rule = listRule(E, options);
  const bounds = [...(rule.min > 0 ? [v.minLength(rule.min)] : []), v.maxLength(rule.max)];
  const array = described(ruleSchema(v.array(castingPicklist(E, options)), rule), rule, bounds);
  // Optional even with a `min`, so that a missing key gets the issue of an empty list.
  return typed(v.optional<v.GenericSchema, unknown>(array, rule.default));
};

/** A mask of bit flags, or a list of spellings, to names in declared order. */
export const flagsOf: Signatures<Kinds>["flagsOf"] = (
  source: Source,
  options?: SchemaOptions & OutputOptions,
) => {
  const E = subjectOf(source, options);
  const rule = flagsRule(E, options);
  const member = castingPicklist(E, options);
  // No option is a number, since a copy of one would take undeclared bits.
  return typed(
    described(ruleSchema(v.union([member, v.array(member)]), rule), {
      // Core's description replaces the exporter's `anyOf`, which lacks the masks.
      jsonSchema: (context) => ({ anyOf: undefined, ...rule.jsonSchema?.(context) }),
    }),
  );
};

/** As `enumOf`, but another string or integer gives `{ unknown }`. */
export const openOf: Signatures<Kinds>["openOf"] = (
  source: Source,
  options?: SchemaOptions & OutputOptions,
) => {
  const E = subjectOf(source, options);
  const rule = openRule(E, options);
  const union = v.union([
    castingPicklist(E, options),
    v.pipe(v.string(), v.regex(/\S/)),
    v.pipe(v.number(), v.safeInteger()),
  ]);
  return typed(described(ruleSchema(union, rule), rule));
};

/** One member's spellings to its name: a discriminator for `v.variant`. */
export const tagOf: Signatures<Kinds>["tagOf"] = (
  source: Source,
  member: string | number,
  options?: SchemaOptions & OutputOptions,
) => {
  return typed(enumSchema(tagEnum(source, member, options), options));
};

/** valibot's own picklist of the names, or of the values. It casts nothing. */
export function plainOf<E extends AnyEnum, O extends Output = "name">(
  E: E,
  options?: OutputOptions<O>,
): v.PicklistSchema<readonly OutputOf<E, NoInfer<O>>[], undefined>;
/** The same for a native enum. */
export function plainOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: OutputOptions<O>,
): v.PicklistSchema<readonly OutputOf<X, NoInfer<O>>[], undefined>;
export function plainOf(source: Source, options?: OutputOptions): unknown {
  return v.picklist(outputsOf(source, options));
}
