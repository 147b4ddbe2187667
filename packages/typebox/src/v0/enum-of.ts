import type { AnyEnum, Infer, InferInput } from "@polyenum/core";
import { encoderOf, refusalOf, type SchemaOptions } from "@polyenum/core/adapter";
import type { TTransform, TUnsafe } from "@sinclair/typebox";
import { checked } from "./checked.ts";

/** The TypeBox schema of an enum. */
export type EnumSchema<Input, Name extends string> = TTransform<TUnsafe<Input>, Name>;

/** A spelling to its name on `Decode`, and back on `Encode`. Anything else gets `Type.Enum`'s own error. */
export function enumOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
): EnumSchema<InferInput<E> | "", Infer<E>>;
export function enumOf(E: AnyEnum, options?: SchemaOptions): unknown {
  const check = (input: unknown): boolean => E.cast(input) !== undefined;
  // No `type`: given one, Fastify's Ajv would turn `null`, `" "` and `false` into member 0.
  const json = { enum: [...E.spellings] };
  const { explain, message } = refusalOf(E, options);
  return checked(json, { check, explain, message }, E.cast, encoderOf(E));
}
