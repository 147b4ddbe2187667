import type { AnyEnum, AnyUnion, Infer, InferInput } from "@polyenum/core";
import {
  type ListInput,
  type ListOptions,
  listRule,
  type OpenInput,
  type OpenOutput,
  type OptionalInput,
  type OptionalOptions,
  openRule,
  optionalRule,
  type RecordInput,
  type RecordOptions,
  type RecordOutput,
  recordRule,
  refusalOf,
  type SchemaOptions,
  type TagInput,
  tagEnum,
  unionRule,
} from "@polyenum/core/adapter";
import * as v from "valibot";
import { type EnumSchema, enumOf } from "./enum-of.ts";
import { fieldRule, nativeRule, ruleSchema } from "./rule-schema.ts";

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export function optionalOf<E extends AnyEnum, Default extends Infer<E> | undefined = undefined>(
  E: E,
  options?: OptionalOptions<Default>,
): undefined extends Default
  ? v.OptionalSchema<v.GenericSchema<OptionalInput<E>, Infer<E> | undefined>, undefined>
  : v.OptionalSchema<v.GenericSchema<OptionalInput<E>, Infer<E>>, () => "">;
export function optionalOf(E: AnyEnum, options?: OptionalOptions): unknown {
  const rule = optionalRule(E, options);
  return v.optional<v.GenericSchema, unknown>(ruleSchema(rule), rule.default);
}

/** An array, or one bare spelling, to names. Blank input, `false` or a missing key gives `[]`. */
export function listOf<E extends AnyEnum>(
  E: E,
  options?: ListOptions,
): v.OptionalSchema<v.GenericSchema<ListInput<E>, Infer<E>[]>, () => []>;
export function listOf(E: AnyEnum, options?: ListOptions): unknown {
  const rule = listRule(E, options);
  // Optional even with a `min`, so that a missing key gets the issue of an empty list.
  return v.optional<v.GenericSchema, unknown>(ruleSchema(rule), rule.default);
}

/** As `enumOf`, but another string or integer gives `{ unknown }`. */
export function openOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
): v.GenericSchema<OpenInput<E>, OpenOutput<E>> {
  return ruleSchema(openRule(E, options));
}

/** An object keyed by spellings to one keyed by names. Every member is required unless `partial`. */
export function recordOf<
  E extends AnyEnum,
  S extends v.GenericSchema,
  Partial extends boolean = false,
>(
  E: E,
  schema: S,
  options?: RecordOptions<Partial>,
): v.GenericSchema<
  RecordInput<E, v.InferInput<S>>,
  RecordOutput<E, v.InferOutput<S>, NoInfer<Partial>>
> {
  // Only valibot's exporter can describe `schema`, so it is shown an object that holds it.
  const entry = options?.partial ? v.exactOptional(schema) : schema;
  const shape = v.strictObject(Object.fromEntries(refusalOf(E).choices.map((key) => [key, entry])));
  return ruleSchema(recordRule(E, nativeRule(schema), options), shape);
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

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export function unionOf<U extends AnyUnion>(U: U): v.GenericSchema<InferInput<U>, Infer<U>> {
  return ruleSchema(unionRule(U, fieldRule));
}
