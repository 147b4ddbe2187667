import type { Options, Signatures } from "@polyenum/core/adapter";
import type {
  StaticDecode,
  StaticEncode,
  TCodec,
  TEnum,
  TOptional,
  TSchema,
  TSchemaOptions,
  TUnionToTuple,
  TUnsafe,
} from "typebox";
import type { Version } from "../shared/types.ts";

export interface Kinds extends Version {
  readonly values: TSchema;
  readonly valuesInput: StaticEncode<this["values"]>;
  readonly valuesOutput: StaticDecode<this["values"]>;
  readonly required: TCodec<TUnsafe<this["input"]>, this["output"]>;
  readonly optional: TOptional<this["required"]>;
  readonly defaultable: TOptional<
    TCodec<
      TUnsafe<this["input"]>,
      undefined extends this["default"] ? this["output"] | undefined : this["output"]
    >
  >;
  readonly annotations: TSchemaOptions;
}

/** The type of each schema function but `enumOf` and `listOf`. */
export type Api = Signatures<Kinds>;

type TextOptions = Options<{ readonly message?: string | undefined }> & TSchemaOptions;

/**
 * The overloads for an enum of strings. They name only TypeBox's types, so that a user's declarations
 * can. `TCodec` is there for annotations that name it: it has the same input and output.
 */
export interface StringEnumOf {
  <const X extends Record<string, string>>(
    E: X,
    options?: TextOptions,
  ): TEnum<
    // A tuple of many members would stall the compiler. It matches one object against a union of
    // objects only up to 25 of them, so this condition holds for small enums alone.
    { member: X[keyof X] } extends { [Key in keyof X]: { member: X[Key] } }[keyof X]
      ? Extract<TUnionToTuple<X[keyof X]>, string[]>
      : X[keyof X][]
  > &
    TCodec<TUnsafe<X[keyof X]>, X[keyof X]>;
  <const Members extends readonly string[]>(
    E: Members,
    options?: TextOptions,
  ): TEnum<[...Members]> & TCodec<TUnsafe<Members[number]>, Members[number]>;
}

/** For Fastify's `withTypeProvider`, beside the plugin: handlers get and return decoded types. */
export interface DecodedTypeProvider {
  readonly schema: unknown;
  readonly validator: this["schema"] extends TSchema ? StaticDecode<this["schema"]> : unknown;
  readonly serializer: this["validator"];
}
