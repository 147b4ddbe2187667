import type { Value } from "@polyenum/core";
import {
  type ListOptions,
  type OptionalOptions,
  type OutputOptions,
  type RecordOptions,
  type SchemaOptions,
  type Source,
  subjectOf,
  tagEnum,
} from "@polyenum/core/adapter";
import * as z from "zod";
import type { EnumOptions } from "./shared/enum-options.ts";
import { sourceSchema } from "./shared/enum-schema.ts";
import { plainEnum } from "./shared/plain-enum.ts";
import { recordSchema } from "./shared/record-schema.ts";
import {
  flagsSchema,
  listSchema,
  nullableSchema,
  openSchema,
  optionalSchema,
} from "./shared/rule-schemas.ts";
import { tagSchema } from "./shared/tag-schema.ts";
import { typed } from "./shared/typed.ts";
import type * as Types from "./shared/types.ts";
import { unionSchema } from "./shared/union-schema.ts";

export { issuesOf } from "./shared/issues-of.ts";

/**
 * A spelling to its name, and back with `z.encode`. Anything else gets `z.enum`'s own issue. For a
 * native enum of strings it is `z.enum`. One with numbers also takes their decimal strings.
 */
export const enumOf: Types.EnumOf<"classic"> = (
  source: Source,
  params?: string | (EnumOptions & OutputOptions),
) => typed(sourceSchema({ enum: z.enum }, source, params));

/** zod's very own enum of the names, or of the values. It casts nothing, so everything takes it. */
export const plainOf: Types.PlainOf<"classic"> = (source, options) => {
  const E = subjectOf(source, options);
  return typed(plainEnum({ enum: z.enum }, E, E.outputs));
};

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export const optionalOf: Types.OptionalOf<"classic"> = (
  source: Source,
  options?: OptionalOptions<Value | undefined> & OutputOptions,
) => {
  const builders = { enum: z.enum, optional: z.optional, _default: z._default, array: z.array };
  return typed(optionalSchema(builders, subjectOf(source, options), options));
};

/** As `enumOf`, but blank input gives `null`. A missing key stays missing. */
export const nullableOf: Types.NullableOf<"classic"> = (source, options) => {
  const builders = {
    enum: z.enum,
    optional: z.optional,
    nullable: z.nullable,
    array: z.array,
    union: z.union,
  };
  return typed(nullableSchema(builders, subjectOf(source, options), options));
};

/**
 * An array, or one bare spelling, to names. Blank input or `false` gives `[]`. So does a missing key,
 * unless the list is `optional`.
 */
export const listOf: Types.ListOf<"classic"> = (
  source: Source,
  options?: ListOptions & OutputOptions,
) => {
  const builders = { enum: z.enum, array: z.array, optional: z.optional };
  return typed(listSchema(builders, subjectOf(source, options), options));
};

/** A bit mask, or a list of spellings, to names in declared order. It encodes to the mask. */
export const flagsOf: Types.FlagsOf<"classic"> = (source, options) =>
  typed(flagsSchema({ enum: z.enum, array: z.array }, subjectOf(source, options), options));

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export const openOf: Types.OpenOf<"classic"> = (
  source: Source,
  options?: SchemaOptions & OutputOptions,
) => {
  const builders = {
    enum: z.enum,
    union: z.union,
    object: z.object,
    string: z.string,
    int: z.int,
    array: z.array,
  };
  return typed(openSchema(builders, subjectOf(source, options), options));
};

/** An object keyed by spellings to one keyed by names. Every member is required unless `partial`. */
export const recordOf: Types.RecordOf<"classic"> = (
  source: Source,
  schema: z.core.$ZodType,
  options?: RecordOptions & OutputOptions,
) => {
  const builders = { enum: z.enum, record: z.record, array: z.array };
  return typed(recordSchema(builders, subjectOf(source, options), schema, options));
};

/** One member's spellings to its name: a discriminator for `z.discriminatedUnion`. */
export const tagOf: Types.TagOf<"classic"> = (
  source: Source,
  member: Value,
  options?: SchemaOptions & OutputOptions,
) => typed(tagSchema({ enum: z.enum }, tagEnum(source, member, options), options));

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export const unionOf: Types.UnionOf<"classic"> = (U) => {
  const builders = {
    enum: z.enum,
    discriminatedUnion: z.discriminatedUnion,
    object: z.object,
    array: z.array,
    lazy: z.lazy,
    unknown: z.unknown,
  };
  return typed(unionSchema(builders, U));
};
