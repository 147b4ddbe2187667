import { outputsOf, tagEnum } from "@polyenum/core/adapter";
import * as z from "zod/mini";
import { enumSchema, plainEnum } from "./shared/enum-schema.ts";
import { recordSchema } from "./shared/record-schema.ts";
import { listSchema, openSchema, optionalSchema } from "./shared/rule-schemas.ts";
import { tagSchema } from "./shared/tag-schema.ts";
import { typed } from "./shared/typed.ts";
import type * as Types from "./shared/types.ts";
import { unionSchema } from "./shared/union-schema.ts";

export { issuesOf } from "./shared/issues-of.ts";
export type { MiniEnumSchema } from "./shared/types.ts";

/** A spelling to its name, and back with `z.encode`. Anything else gets `z.enum`'s own issue. */
export const enumOf: Types.EnumOf<"mini"> = (E, options) =>
  typed(enumSchema({ enum: z.enum }, E, options));

/** zod's very own enum of the names, or of the values. It casts nothing, so everything takes it. */
export const plainOf: Types.PlainOf<"mini"> = (E, options) =>
  typed(plainEnum({ enum: z.enum }, E, outputsOf(E, options)));

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export const optionalOf: Types.OptionalOf<"mini"> = (E, options) =>
  typed(optionalSchema({ enum: z.enum, optional: z.optional, _default: z._default }, E, options));

/** An array, or one bare spelling, to names. Blank input, `false` or a missing key gives `[]`. */
export const listOf: Types.ListOf<"mini"> = (E, options) =>
  typed(listSchema({ enum: z.enum, array: z.array }, E, options));

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export const openOf: Types.OpenOf<"mini"> = (E, options) => {
  const builders = { enum: z.enum, union: z.union, object: z.object, string: z.string, int: z.int };
  return typed(openSchema(builders, E, options));
};

/** An object keyed by spellings to one keyed by names. Every member is required unless `partial`. */
export const recordOf: Types.RecordOf<"mini"> = (E, schema, options) =>
  typed(recordSchema({ enum: z.enum, record: z.record }, E, schema, options));

/** One member's spellings to its name: a discriminator for `z.discriminatedUnion`. */
export const tagOf: Types.TagOf<"mini"> = (E, name, options) =>
  typed(tagSchema({ enum: z.enum }, tagEnum(E, name), options));

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export const unionOf: Types.UnionOf<"mini"> = (U) => {
  const builders = {
    enum: z.enum,
    discriminatedUnion: z.discriminatedUnion,
    object: z.object,
    lazy: z.lazy,
    unknown: z.unknown,
  };
  return typed(unionSchema(builders, U));
};
