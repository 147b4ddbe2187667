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

/** What a schema shows in place of its class's own properties. */
type Overrides = (schema: ZodType) => object;

function castingEnum(subject: Subject, options: EnumOptions, overrides: Overrides): ZodType {
  const cast = casterOf(subject);
  // zod knows a message only as text. A function reaches the issue through `refusal`.
  const message = typeof options.message === "string" ? options.message : undefined;
  // As in zod, an error map takes the place of that text.
  const refusal = refusalOf(subject, message && options.errorMap ? {} : options);
  return adapted(plainEnum(subject, subject.described, { ...options, message }), (schema) => {
    schema._parse = (input) => {
      const output = cast(input.data);
      if (output !== undefined) return OK(output);
      refuse(input, { refusal, path: [], received: input.data }, schema);
      return INVALID;
    };
    // Not by assignment, because the class has getters of these names.
    for (const [key, value] of Object.entries(overrides(schema))) {
      Object.defineProperty(schema, key, { value, configurable: true, writable: true });
    }
  });
}

/** The enum of only these outputs, or of all but them. */
export function subsetFor(subject: Subject, outputs: readonly Value[], keep: boolean): Subject {
  // A list stays a list, so that its schema stays a `ZodEnum`.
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

/** zod's enum or native enum, which casts first. */
export function enumSchema(source: Source | Subject, options: EnumOptions = {}): ZodType {
  const subject = subjectOf(source, options);

  // As in zod, a subset keeps the wording and the description, unless it is given its own.
  const subset =
    ({ description }: ZodType, keep: boolean) =>
    (outputs: readonly Value[], params?: RawCreateParams): ZodType =>
      enumSchema(subsetFor(subject, outputs, keep), { ...options, description, ...params });

  return castingEnum(subject, options, (schema) => {
    if (isNativeObject(subject)) return { enum: subject.source };
    // Code deals in outputs, whatever spelling tools read from the definition.
    const constants = { enum: subject.enum, Enum: subject.enum, Values: subject.enum };
    const subsets = { extract: subset(schema, true), exclude: subset(schema, false) };
    return { options: [...subject.outputs], ...constants, ...subsets };
  });
}

/** The same for a one-member enum. A discriminated union finds it by any exact spelling. */
export const tagSchema = (tag: Subject, options: EnumOptions = {}): ZodType =>
  castingEnum(tag, options, (schema) =>
    schema instanceof ZodEnum ? { options: [...tag.spellings] } : { enum: { ...tag.spellings } },
  );

/**
 * A spelling to its member. It replaces `z.nativeEnum(X)` and `z.enum([...])`, takes their second
 * argument, and raises their issues. For a native enum of strings it is zod's very own.
 */
export const enumOf: EnumOf = (source: Source, options?: EnumOptions) => {
  const strings = stringsOf(source);
  return typed(strings ? stringEnum(source, strings, options) : enumSchema(source, options));
};

/** zod's very own enum of the names, or of the values. It casts nothing, so everything takes it. */
export const plainOf: PlainOf = (source, options) => {
  const subject = subjectOf(source, options);
  return typed(plainEnum(subject, subject.outputs));
};

/** One member's spellings to that member: a discriminator for `z.discriminatedUnion`. */
export const tagOf: TagOf = (source, member, options) =>
  typed(tagSchema(tagEnum(source, member, options), options));
