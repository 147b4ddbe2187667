import { type Source, stringsOf, subjectOf, tagEnum } from "@polyenum/core/adapter";
import type { ZodType } from "zod/v3";
import { enumSchema, tagSchema } from "./enum-schema.ts";
import { flagsSchema } from "./flags-schema.ts";
import { plainEnum } from "./plain-enum.ts";
import { recordSchema } from "./record-schema.ts";
import { listSchema, nullableSchema, openSchema, optionalSchema } from "./rule-schemas.ts";
import { stringEnum } from "./string-enum.ts";
import type * as Types from "./types.ts";
import { unionSchema } from "./union-schema.ts";

export { issuesOf } from "./issues-of.ts";

/** Lets an export state the precise type, which the code that builds the schema cannot follow. */
const typed = (schema: ZodType): never => schema as never;

/**
 * A spelling to its member. It replaces `z.nativeEnum(X)` and `z.enum([...])`, takes their second
 * argument, and raises their issues. For a native enum of strings it is zod's very own.
 */
export const enumOf: Types.EnumOf = (X: Source, options?: Types.EnumOptions) => {
  const strings = stringsOf(X);
  return typed(strings ? stringEnum(X, strings, options) : enumSchema(X, options));
};

/** zod's very own enum of the names, or of the values. It casts nothing, so everything takes it. */
export const plainOf: Types.PlainOf = (X, options) => {
  const E = subjectOf(X, options);
  return typed(plainEnum(E, E.outputs));
};

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export const optionalOf: Types.OptionalOf = (X, options) => typed(optionalSchema(X, options));

/** As `enumOf`, but blank input gives `null`, and a missing key stays missing. */
export const nullableOf: Types.NullableOf = (X, options) => typed(nullableSchema(X, options));

/** An array, or one bare spelling, to members. Blank input, `false` or a missing key gives `[]`. */
export const listOf: Types.ListOf = (X, options) => typed(listSchema(X, options));

/** A bit mask, or a list of spellings, to the members that are set. An undeclared bit is refused. */
export const flagsOf: Types.FlagsOf = (X, options) => typed(flagsSchema(X, options));

/** As `enumOf`, but another string or integer gives `{ unknown }`. */
export const openOf: Types.OpenOf = (X, options) => typed(openSchema(X, options));

/** An object keyed by spellings to one keyed by members. Every member is required unless `partial`. */
export const recordOf: Types.RecordOf = (X, schema, options) =>
  typed(recordSchema(X, schema, options));

/** One member's spellings to that member: a discriminator for `z.discriminatedUnion`. */
export const tagOf: Types.TagOf = (X, member, options) =>
  typed(tagSchema(tagEnum(X, member, options), options));

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export const unionOf: Types.UnionOf = (U) => typed(unionSchema(U));
