// The same as "zod/mini", which zod 3.25 lacks. There this entry must load to say what it needs.
import * as z from "zod/v4-mini";
import { enumOfSchema, plainSchema, tagSchema } from "./shared/schemas/enum-schema.ts";
import { recordSchema } from "./shared/schemas/record-schema.ts";
import {
  flagsSchema,
  listSchema,
  nullableSchema,
  openSchema,
  optionalSchema,
} from "./shared/schemas/rule-schemas.ts";
import { unionSchema } from "./shared/schemas/union-schema.ts";
import { withBuilders } from "./shared/schemas/with-builders.ts";
import type * as Types from "./shared/types.ts";

export { issuesOf } from "./shared/errors/issues-of.ts";

type Api = Types.Api<"mini">;

// Each export is given only the builders that it needs, so that a bundler can drop the others.
const enums = () => ({ enum: z.enum });
const wrappers = () => ({
  enum: z.enum,
  array: z.array,
  optional: z.optional,
  nullable: z.nullable,
  _default: z._default,
  union: z.union,
});

/**
 * A spelling to its name, and back with `z.encode`. Anything else gets `z.enum`'s own issue. For a
 * native enum of strings it is `z.enum`. One with numbers also takes their decimal strings.
 */
export const enumOf: Types.EnumOf<"mini"> = /* @__PURE__ */ withBuilders(enumOfSchema, enums);

/** zod's very own enum of the names, or of the values. It casts nothing, so everything takes it. */
export const plainOf: Types.PlainOf<"mini"> = /* @__PURE__ */ withBuilders(plainSchema, enums);

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export const optionalOf: Api["optionalOf"] = /* @__PURE__ */ withBuilders(optionalSchema, wrappers);

/** As `enumOf`, but blank input gives `null`. A missing key stays missing. */
export const nullableOf: Api["nullableOf"] = /* @__PURE__ */ withBuilders(nullableSchema, wrappers);

/**
 * An array, or one bare spelling, to names. Blank input or `false` gives `[]`. So does a missing key,
 * unless the list is `optional`.
 */
export const listOf: Types.ListOf<"mini"> = /* @__PURE__ */ withBuilders(listSchema, wrappers);

/** A bit mask, or a list of spellings, to names in declared order. It encodes to the mask. */
export const flagsOf: Api["flagsOf"] = /* @__PURE__ */ withBuilders(flagsSchema, () => ({
  enum: z.enum,
  array: z.array,
}));

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export const openOf: Api["openOf"] = /* @__PURE__ */ withBuilders(openSchema, () => ({
  enum: z.enum,
  union: z.union,
  object: z.object,
  string: z.string,
  int: z.int,
  array: z.array,
}));

/** An object keyed by spellings to one keyed by names. Every member is required unless `partial`. */
export const recordOf: Api["recordOf"] = /* @__PURE__ */ withBuilders(recordSchema, () => ({
  enum: z.enum,
  record: z.record,
  array: z.array,
}));

/** One member's spellings to its name: a discriminator for `z.discriminatedUnion`. */
export const tagOf: Types.TagOf<"mini"> = /* @__PURE__ */ withBuilders(tagSchema, enums);

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export const unionOf: Api["unionOf"] = /* @__PURE__ */ withBuilders(unionSchema, () => ({
  enum: z.enum,
  discriminatedUnion: z.discriminatedUnion,
  object: z.object,
  array: z.array,
  lazy: z.lazy,
  unknown: z.unknown,
}));
