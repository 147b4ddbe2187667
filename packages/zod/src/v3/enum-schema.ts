import type { Value } from "@polyenum/core";
import {
  casterOf,
  refusalOf,
  type Source,
  type Subject,
  subjectOf,
  subsetOf,
} from "@polyenum/core/adapter";
import { INVALID, OK, type RawCreateParams, ZodEnum, type ZodType } from "zod/v3";
import { adapted } from "./adapted.ts";
import { refuse } from "./faults.ts";
import { isNativeObject, plainEnum } from "./plain-enum.ts";
import type { EnumOptions } from "./types.ts";

/** What a schema shows in place of its class's own properties. */
type Overrides = (schema: ZodType) => object;

function castingEnum(E: Subject, options: EnumOptions, overrides: Overrides): ZodType {
  const cast = casterOf(E);
  // zod knows a message only as text. A function reaches the issue through `refusal`.
  const message = typeof options.message === "string" ? options.message : undefined;
  // As in zod, an error map takes the place of that text.
  const refusal = refusalOf(E, message && options.errorMap ? {} : options);
  return adapted(plainEnum(E, E.described, { ...options, message }), (schema) => {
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
export function subsetFor(E: Subject, outputs: readonly Value[], keep: boolean): Subject {
  // A list stays a list, so that its schema stays a `ZodEnum`.
  if (Array.isArray(E.source)) {
    return subjectOf(keep ? outputs : E.outputs.filter((output) => !outputs.includes(output)));
  }
  const chosen = new Set<unknown>(outputs);
  const entries = Object.entries(E.enum).filter(([, output]) => chosen.has(output));
  const keys = entries.map(([key]) => key);
  return subsetOf(E, keys, keep);
}

/** `enumOf`: zod's enum or native enum. */
export function enumSchema(source: Source | Subject, options: EnumOptions = {}): ZodType {
  const E = subjectOf(source, options);

  // As in zod, a subset keeps the wording and the description, unless it is given its own.
  const subset =
    ({ description }: ZodType, keep: boolean) =>
    (outputs: readonly Value[], params?: RawCreateParams): ZodType =>
      enumSchema(subsetFor(E, outputs, keep), { ...options, description, ...params });

  return castingEnum(E, options, (schema) => {
    if (isNativeObject(E)) return { enum: E.source };
    // Code deals in outputs, whatever spelling tools read from the definition.
    const constants = { enum: E.enum, Enum: E.enum, Values: E.enum };
    const subsets = { extract: subset(schema, true), exclude: subset(schema, false) };
    return { options: [...E.outputs], ...constants, ...subsets };
  });
}

/** `tagOf`, for a one-member enum. A discriminated union finds it by any exact spelling. */
export const tagSchema = (tag: Subject, options: EnumOptions = {}): ZodType =>
  castingEnum(tag, options, (schema) =>
    schema instanceof ZodEnum ? { options: [...tag.spellings] } : { enum: { ...tag.spellings } },
  );
