import type { StandardSchema } from "@polyenum/core";
import {
  nullableRule,
  type Output,
  type OutputOf,
  type OutputOptions,
  openRule,
  optionalRule,
  outputsOf,
  type RecordOptions,
  type Source,
  stringsOf,
  subjectOf,
} from "@polyenum/core/adapter";
import type {
  SchemaOptions,
  StaticDecode,
  StaticEncode,
  TEnum,
  TOptional,
  TSchema,
  TTransform,
  TUnsafe,
} from "@sinclair/typebox";
import { Enum } from "@sinclair/typebox";
import { fromEnum, fromMember, fromRule } from "../shared/entry.ts";
import { notSchema } from "../shared/native.ts";
import type * as Types from "../shared/types.ts";
import { enumSchema, scalarSchema } from "./enum-schema.ts";
import { flagsSchema, listSchema } from "./list-schema.ts";
import { plainEnum, type StringEnumOf } from "./plain-enum.ts";
import { recordSchema } from "./record-schema.ts";
import { standardSchema } from "./standard-schema.ts";
import { unionSchema } from "./union-schema.ts";

export { openApiOf } from "../shared/document.ts";
export { decoderOf } from "./decoder.ts";
export { issuesOf } from "./issues-of.ts";

type Absent<S> = S extends TOptional<TSchema> ? undefined : never;

interface Version extends Types.Version {
  readonly required: TTransform<TUnsafe<this["input"]>, this["output"]>;
  readonly optional: TOptional<TTransform<TUnsafe<this["input"]>, this["output"]>>;
  readonly base: TSchema;
  readonly schema: TSchema;
  readonly encoded: StaticEncode<this["schema"]>;
  readonly decoded: StaticDecode<this["schema"]>;
  readonly annotations: SchemaOptions;
}

/** For Fastify's `withTypeProvider`, beside the plugin: handlers get and return decoded types. */
export interface DecodedTypeProvider {
  readonly schema: unknown;
  readonly validator: this["schema"] extends TSchema ? StaticDecode<this["schema"]> : unknown;
  readonly serializer: this["validator"];
}

/** TypeBox's own enum of the names, or of the values. It casts nothing, so everything takes it. */
export function plainOf<const X extends Source, O extends Output = "name">(
  E: X,
  options?: OutputOptions<O>,
): TEnum<Record<string, OutputOf<X, NoInfer<O>>>>;
export function plainOf(E: Source, options?: OutputOptions): TSchema {
  // `Type.Enum` skips keys that read as numbers, so the members' own names will not do.
  return Enum(
    Object.fromEntries(outputsOf(notSchema(E), options).map((item, index) => [`_${index}`, item])),
  );
}

/**
 * A spelling to its name on `Decode`, and back on `Encode`. Anything else gets `Type.Enum`'s own
 * error. For a native enum it gives the member, and also takes `Type.Enum`'s options. For one that
 * holds only strings, it is `Type.Enum` itself.
 */
export const enumOf: StringEnumOf & Types.EnumOf<Version> = (
  source: Source,
  options?: Types.Options,
) => {
  const strings = stringsOf(notSchema(source));
  return strings ? plainEnum(strings, options) : enumSchema(subjectOf(source, options), options);
};

/** As `enumOf`, but blank input gives `undefined`, or the default. The key may be missing. */
export const optionalOf: Types.OptionalOf<Version> = /* @__PURE__ */ fromRule(
  optionalRule,
  scalarSchema,
);

/** As `enumOf`, but blank input gives `null`. A missing key stays missing. */
export const nullableOf: Types.NullableOf<Version> = /* @__PURE__ */ fromRule(
  nullableRule,
  scalarSchema,
);

/**
 * An array, or one bare spelling, to names. Blank input or `false` gives `[]`, and so does a missing
 * key unless the list is `optional`.
 */
export const listOf: Types.ListOf<Version> = /* @__PURE__ */ fromEnum(listSchema);

/** A bit mask, or a list of spellings, to names in declared order. It encodes to the mask. */
export const flagsOf: Types.FlagsOf<Version> = /* @__PURE__ */ fromEnum(flagsSchema);

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export const openOf: Types.OpenOf<Version> = /* @__PURE__ */ fromRule(openRule, scalarSchema);

/** An object keyed by spellings to one keyed by names. Every member is required unless `partial`. */
export const recordOf: Types.RecordOf<Version> = (
  source: Source,
  schema: TSchema,
  options?: Types.Options<RecordOptions>,
) => recordSchema(subjectOf(notSchema(source), options), schema, options);

/** One member's spellings to its name: a discriminator for `Type.Union`. */
export const tagOf: Types.TagOf<Version> = /* @__PURE__ */ fromMember(enumSchema);

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export const unionOf: Types.UnionOf<Version> = unionSchema;

/** Makes a schema a Standard Schema and a Standard JSON Schema, so that it can be a union's field. */
export function standard<S extends TSchema>(
  schema: S,
): StandardSchema<StaticEncode<S> | Absent<S>, StaticDecode<S> | Absent<S>> {
  return standardSchema(schema);
}
