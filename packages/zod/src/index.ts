import * as z from "zod";
import { plainSchema, sourceSchema, tagSchema } from "./shared/enum-schema.ts";
import { recordSchema } from "./shared/record-schema.ts";
import * as rules from "./shared/rule-schemas.ts";
import type * as Types from "./shared/types.ts";
import { unionSchema } from "./shared/union-schema.ts";
import { withBuilders } from "./shared/with-builders.ts";

export { issuesOf } from "./shared/issues-of.ts";

/**
 * A spelling to its name, and back with `z.encode`. Anything else gets `z.enum`'s own issue. For a
 * native enum of strings it is `z.enum`. One with numbers also takes their decimal strings.
 */
export const enumOf: Types.EnumOf<"classic"> = /* @__PURE__ */ withBuilders(sourceSchema, {
  enum: z.enum,
});

/** zod's very own enum of the names, or of the values. It casts nothing, so everything takes it. */
export const plainOf: Types.PlainOf<"classic"> = /* @__PURE__ */ withBuilders(plainSchema, {
  enum: z.enum,
});

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export const optionalOf: Types.OptionalOf<"classic"> = /* @__PURE__ */ withBuilders(
  rules.optionalSchema,
  { enum: z.enum, optional: z.optional, _default: z._default, array: z.array },
);

/** As `enumOf`, but blank input gives `null`. A missing key stays missing. */
export const nullableOf: Types.NullableOf<"classic"> = /* @__PURE__ */ withBuilders(
  rules.nullableSchema,
  { enum: z.enum, optional: z.optional, nullable: z.nullable, array: z.array, union: z.union },
);

/**
 * An array, or one bare spelling, to names. Blank input or `false` gives `[]`. So does a missing key,
 * unless the list is `optional`.
 */
export const listOf: Types.ListOf<"classic"> = /* @__PURE__ */ withBuilders(rules.listSchema, {
  enum: z.enum,
  array: z.array,
  optional: z.optional,
});

/** A bit mask, or a list of spellings, to names in declared order. It encodes to the mask. */
export const flagsOf: Types.FlagsOf<"classic"> = /* @__PURE__ */ withBuilders(rules.flagsSchema, {
  enum: z.enum,
  array: z.array,
});

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export const openOf: Types.OpenOf<"classic"> = /* @__PURE__ */ withBuilders(rules.openSchema, {
  enum: z.enum,
  union: z.union,
  object: z.object,
  string: z.string,
  int: z.int,
  array: z.array,
});

/** An object keyed by spellings to one keyed by names. Every member is required unless `partial`. */
export const recordOf: Types.RecordOf<"classic"> = /* @__PURE__ */ withBuilders(recordSchema, {
  enum: z.enum,
  record: z.record,
  array: z.array,
});

/** One member's spellings to its name: a discriminator for `z.discriminatedUnion`. */
export const tagOf: Types.TagOf<"classic"> = /* @__PURE__ */ withBuilders(tagSchema, {
  enum: z.enum,
});

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export const unionOf: Types.UnionOf<"classic"> = /* @__PURE__ */ withBuilders(unionSchema, {
  enum: z.enum,
  discriminatedUnion: z.discriminatedUnion,
  object: z.object,
  array: z.array,
  lazy: z.lazy,
  unknown: z.unknown,
});
