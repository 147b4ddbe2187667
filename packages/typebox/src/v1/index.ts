import type { AnyEnum, StandardSchema } from "@polyenum/core";
import {
  describedOf,
  listRule,
  type Output,
  type OutputOf,
  type OutputOptions,
  openRule,
  optionalRule,
  outputsOf,
  type RecordInput,
  type RecordOptions,
  type RecordOutput,
  type Rule,
  tagEnum,
} from "@polyenum/core/adapter";
import type {
  StaticDecode,
  StaticEncode,
  TCodec,
  TEnum,
  TOptional,
  TSchema,
  TUnionToTuple,
  TUnsafe,
} from "typebox";
import { Enum } from "typebox";
import type * as Types from "../shared/types.ts";
import { enumSchema } from "./enum-schema.ts";
import { fieldOf } from "./field.ts";
import { OPAQUE, standingFor } from "./kinds.ts";
import { recordSchema } from "./record-schema.ts";
import { ruleSchema } from "./rule-schema.ts";
import { unionSchema } from "./union-schema.ts";

export { openApiOf } from "../shared/document.ts";
export { issuesOf } from "./issues-of.ts";

type Absent<S> = S extends TOptional<TSchema> ? undefined : never;
type Schema<Input, Output> = TCodec<TUnsafe<Input>, Output>;

interface Version extends Types.Version {
  readonly required: Schema<this["input"], this["output"]>;
  readonly optional: TOptional<Schema<this["input"], this["output"]>>;
}

type Listed<Item> = Extract<TUnionToTuple<Item>, (string | number)[]>;

/** A rule over one enum, which takes a bare spelling. */
function enumRuleSchema(E: AnyEnum, rule: Rule): never {
  const kind = standingFor(OPAQUE, () => describedOf(E)[0]);
  return ruleSchema(rule, { kind, isDescribed: !!E.options.describeAs });
}

/** `Type.Enum` of the names, or of the values. It casts nothing, so every operator takes it. */
export function plainOf<E extends AnyEnum, O extends Output = "name">(
  E: E,
  options?: OutputOptions<O>,
): TEnum<Listed<OutputOf<E, O>>> {
  // Core lists what the option asks for, but its type does not follow the option.
  return Enum([...outputsOf(E, options)]) as never;
}

/** A spelling to its name on `Decode`, and back on `Encode`. Anything else gets `Type.Enum`'s own error. */
export const enumOf: Types.EnumOf<Version> = enumSchema;

/** As `enumOf`, but blank input gives `undefined`, or the default. The key may be missing. */
export const optionalOf: Types.OptionalOf<Version> = (E, options) =>
  enumRuleSchema(E, optionalRule(E, options));

/** An array, or one bare spelling, to names. Blank input or `false` gives `[]`, which is also the default. */
export const listOf: Types.ListOf<Version> = (E, options) =>
  enumRuleSchema(E, listRule(E, options));

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export const openOf: Types.OpenOf<Version> = (E, options) =>
  enumRuleSchema(E, openRule(E, options));

/** An object keyed by spellings to one keyed by names. Every member is required unless `partial`. */
export function recordOf<E extends AnyEnum, S extends TSchema, Partial extends boolean = false>(
  E: E,
  schema: S,
  options?: RecordOptions<Partial>,
): Schema<RecordInput<E, StaticEncode<S>>, RecordOutput<E, StaticDecode<S>, NoInfer<Partial>>> {
  return recordSchema(E, schema, options);
}

/** One member's spellings to its name: a discriminator for `Type.Union`. */
export const tagOf: Types.TagOf<Version> = (E, name, options) =>
  enumSchema(tagEnum(E, name), options);

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export const unionOf: Types.UnionOf<Version> = unionSchema;

/** Makes a schema a Standard Schema and a Standard JSON Schema, so that it can be a union's field. */
export function standard<S extends TSchema>(
  schema: S,
): StandardSchema<StaticEncode<S> | Absent<S>, StaticDecode<S> | Absent<S>> {
  return fieldOf(schema);
}
