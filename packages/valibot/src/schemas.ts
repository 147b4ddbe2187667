import type { AnyEnum, Infer } from "@polyenum/core";
import {
  type ListInput,
  type ListOptions,
  listRule,
  type OpenInput,
  type OpenOutput,
  type OptionalInput,
  type OptionalOptions,
  type Output,
  type OutputOf,
  type OutputOptions,
  openRule,
  optionalRule,
  outputsOf,
  type SchemaOptions,
  type TagInput,
  tagEnum,
} from "@polyenum/core/adapter";
import * as v from "valibot";
import { type EnumSchema, enumOf } from "./enum-of.ts";
import { described, ruleSchema } from "./rule-schema.ts";

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export function optionalOf<E extends AnyEnum, Default extends Infer<E> | undefined = undefined>(
  E: E,
  options?: OptionalOptions<Default>,
): undefined extends Default
  ? v.OptionalSchema<v.GenericSchema<OptionalInput<E>, Infer<E> | undefined>, undefined>
  : v.OptionalSchema<v.GenericSchema<OptionalInput<E>, Infer<E>>, () => "">;
export function optionalOf(E: AnyEnum, options?: OptionalOptions): unknown {
  const rule = optionalRule(E, options);
  const picklist = described(ruleSchema(enumOf(E, options), rule), rule);
  return v.optional<v.GenericSchema, unknown>(picklist, rule.default);
}

/** An array, or one bare spelling, to names. Blank input, `false` or a missing key gives `[]`. */
export function listOf<E extends AnyEnum>(
  E: E,
  options?: ListOptions,
): v.OptionalSchema<v.GenericSchema<ListInput<E>, Infer<E>[]>, () => []>;
export function listOf(E: AnyEnum, options?: ListOptions): unknown {
  const rule = listRule(E, options);
  const bounds = [...(rule.min > 0 ? [v.minLength(rule.min)] : []), v.maxLength(rule.max)];
  const array = described(ruleSchema(v.array(enumOf(E, options)), rule), rule, bounds);
  // Optional even with a `min`, so that a missing key gets the issue of an empty list.
  return v.optional<v.GenericSchema, unknown>(array, rule.default);
}

/** As `enumOf`, but another string or integer gives `{ unknown }`. */
export function openOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
): v.GenericSchema<OpenInput<E>, OpenOutput<E>>;
export function openOf(E: AnyEnum, options?: SchemaOptions): unknown {
  const rule = openRule(E, options);
  const union = v.union([
    enumOf(E, options),
    v.pipe(v.string(), v.regex(/\S/)),
    v.pipe(v.number(), v.safeInteger()),
  ]);
  return described(ruleSchema(union, rule), rule);
}

/** One member's spellings to its name: a discriminator for `v.variant`. */
export function tagOf<E extends AnyEnum, const Name extends Infer<E>>(
  E: E,
  name: Name,
  options?: SchemaOptions,
): EnumSchema<TagInput<E, Name>, Name>;
export function tagOf(E: AnyEnum, name: string, options?: SchemaOptions): unknown {
  return enumOf(tagEnum(E, name), options);
}

/** valibot's own picklist of the names, or of the values. It casts nothing. */
export function plainOf<E extends AnyEnum, O extends Output = "name">(
  E: E,
  options?: OutputOptions<O>,
): v.PicklistSchema<readonly OutputOf<E, NoInfer<O>>[], undefined>;
export function plainOf(E: AnyEnum, options?: OutputOptions): unknown {
  return v.picklist(outputsOf(E, options));
}
