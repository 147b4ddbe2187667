import type { AnyEnum, Value } from "@polyenum/core";
import {
  casterOf,
  describedOf,
  refusalOf,
  type Source,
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

function castingEnum(
  source: Source,
  E: AnyEnum,
  options: EnumOptions,
  overrides: Overrides,
): ZodType {
  const cast = casterOf(E);
  // zod knows a message only as text. A function reaches the issue through `refusal`.
  const message = typeof options.message === "string" ? options.message : undefined;
  // As in zod, an error map takes the place of that text.
  const refusal = refusalOf(E, message && options.errorMap ? {} : options);
  return adapted(plainEnum(source, E, describedOf(E), { ...options, message }), (schema) => {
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
export function subsetFor(
  source: Source,
  E: AnyEnum,
  outputs: readonly Value[],
  keep: boolean,
): Source {
  // A list stays a list, so that its schema stays a `ZodEnum`.
  if (Array.isArray(source)) return keep ? outputs : E.names.filter((x) => !outputs.includes(x));
  const chosen = new Set<unknown>(outputs);
  const entries = Object.entries(E.enum).filter(([, output]) => chosen.has(output));
  const keys = entries.map(([key]) => key);
  return subsetOf(E, keys, keep);
}

/** `enumOf`: zod's enum or native enum. */
export function enumSchema(source: Source, options: EnumOptions = {}): ZodType {
  const E = subjectOf(source, options);

  // As in zod, a subset keeps the wording and the description, unless it is given its own.
  const subset =
    ({ description }: ZodType, keep: boolean) =>
    (outputs: readonly Value[], params?: RawCreateParams): ZodType =>
      enumSchema(subsetFor(source, E, outputs, keep), { ...options, description, ...params });

  return castingEnum(source, E, options, (schema) => {
    if (isNativeObject(source, E)) return { enum: source };
    // Code deals in outputs, whatever spelling tools read from the definition.
    const constants = { enum: E.enum, Enum: E.enum, Values: E.enum };
    const subsets = { extract: subset(schema, true), exclude: subset(schema, false) };
    return { options: [...E.names], ...constants, ...subsets };
  });
}

/** `tagOf`, for a one-member enum. A discriminated union finds it by any exact spelling. */
export const tagSchema = (tag: AnyEnum, options: EnumOptions = {}): ZodType =>
  castingEnum(tag, tag, options, (schema) =>
    schema instanceof ZodEnum ? { options: [...tag.spellings] } : { enum: { ...tag.spellings } },
  );
