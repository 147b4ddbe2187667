// The enum schemas for zod 3. An "output" is what a schema returns for a member, which is its name
// or its value.

import type { Value } from "@polyenum/core";
import {
  casterOf,
  refusalOf,
  type Source,
  type Subject,
  stringsOf,
  subjectOf,
  subsetOf,
  tagEnum,
  typed,
} from "@polyenum/core/adapter";
import { INVALID, OK, type RawCreateParams, ZodEnum, type ZodType } from "zod/v3";
import { adapted } from "./adapted.ts";
import { refuse } from "./faults.ts";
import { isNativeObject, plainEnum } from "./plain-enum.ts";
import { stringEnum } from "./string-enum.ts";
import type { EnumOf, EnumOptions, PlainOf, TagOf } from "./types.ts";

/** Returns the properties to override on a zod enum, such as `options` and `extract`. */
type Overrides = (schema: ZodType) => object;

function castingEnum(subject: Subject, options: EnumOptions, overrides: Overrides): ZodType {
  const cast = casterOf(subject);
  // zod 3 accepts only a string as a message. A message function goes to `refusalOf` instead.
  const message = typeof options.message === "string" ? options.message : undefined;
  // If both a string message and an `errorMap` are given, the map wins, as it does in zod.
  const refusal = refusalOf(subject, message && options.errorMap ? {} : options);
  return adapted(plainEnum(subject, subject.described, { ...options, message }), (schema) => {
    schema._parse = (input) => {
      const output = cast(input.data);
      if (output !== undefined) return OK(output);
      refuse(input, { refusal, path: [], received: input.data }, schema);
      return INVALID;
    };
    // Plain assignment would fail, because zod's class defines these properties as getters.
    for (const [key, value] of Object.entries(overrides(schema))) {
      Object.defineProperty(schema, key, { value, configurable: true, writable: true });
    }
  });
}

/** Narrows an enum to the members in `outputs` if `keep` is true, or else to all other members. */
export function subsetFor(subject: Subject, outputs: readonly Value[], keep: boolean): Subject {
  // If the enum is a native list, its subset must be a list too, so that a list of strings still
  // gets a `ZodEnum` and not a `ZodNativeEnum`.
  if (Array.isArray(subject.source)) {
    return subjectOf(
      keep ? outputs : subject.outputs.filter((output) => !outputs.includes(output)),
    );
  }
  const chosen = new Set<unknown>(outputs);
  const entries = Object.entries(subject.enum).filter(([, output]) => chosen.has(output));
  const keys = entries.map(([key]) => key);
  return subsetOf(subject, keys, keep);
}

/** Creates a `ZodEnum` or `ZodNativeEnum` that casts its input. */
export function enumSchema(source: Source | Subject, options: EnumOptions = {}): ZodType {
  const subject = subjectOf(source, options);

  // As in zod, `.extract()` and `.exclude()` keep the error messages and the description, unless
  // the caller passes new ones.
  const subset =
    ({ description }: ZodType, keep: boolean) =>
    (outputs: readonly Value[], params?: RawCreateParams): ZodType =>
      enumSchema(subsetFor(subject, outputs, keep), { ...options, description, ...params });

  return castingEnum(subject, options, (schema) => {
    if (isNativeObject(subject)) return { enum: subject.source };
    // The user's code reads `.enum`, `.options` and the like, so they hold what the schema returns.
    // Tools read the schema's definition instead, which may list other spellings.
    const constants = { enum: subject.enum, Enum: subject.enum, Values: subject.enum };
    const subsets = { extract: subset(schema, true), exclude: subset(schema, false) };
    return { options: [...subject.outputs], ...constants, ...subsets };
  });
}

/**
 * Creates a schema that casts its input, for an enum with a single member. The schema lists all of
 * the member's spellings, so that a discriminated union can pick the variant by any of them.
 */
export const tagSchema = (tag: Subject, options: EnumOptions = {}): ZodType =>
  castingEnum(tag, options, (schema) =>
    schema instanceof ZodEnum ? { options: [...tag.spellings] } : { enum: { ...tag.spellings } },
  );

/**
 * Creates a zod schema that accepts any spelling of a member and returns the member's name.
 *
 * Use it in place of `z.enum([...])` or `z.nativeEnum(X)`. It takes the same second argument and
 * raises the same issues. For a native enum or with `output: "value"`, the schema returns the value
 * instead. If a native enum holds only strings, the schema is zod's plain enum.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * enumOf(Status).parse("1"); // => "shipped"
 */
export const enumOf: EnumOf = (source: Source, options?: EnumOptions) => {
  const strings = stringsOf(source);
  return typed(strings ? stringEnum(source, strings, options) : enumSchema(source, options));
};

/**
 * Creates a plain zod enum of the members' names, or of their values if you pass a native enum or
 * `output: "value"`.
 *
 * The schema does not cast, so it accepts no other spelling. Use it with a tool that needs zod's
 * plain enum.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * plainOf(Status).parse("shipped"); // => "shipped"
 * plainOf(Status).safeParse(1).success; // => false
 */
export const plainOf: PlainOf = (source, options) => {
  const subject = subjectOf(source, options);
  return typed(plainEnum(subject, subject.outputs));
};

/**
 * Creates a schema that accepts the spellings of a single member and returns that member's name.
 *
 * Use it as the discriminator in `z.discriminatedUnion`. For a native enum or with
 * `output: "value"`, it returns the value instead.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Shipped = z.object({ type: tagOf(Status, "shipped") });
 * const Update = z.discriminatedUnion("type", [Shipped]);
 * Update.parse({ type: 1 }); // => { type: "shipped" }
 */
export const tagOf: TagOf = (source, member, options) =>
  typed(tagSchema(tagEnum(source, member, options), options));
