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

/**
 * Tells core's `Signatures` which TypeBox 1.x types the schema functions, such as `optionalOf` and
 * `recordOf`, take and return.
 */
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

/**
 * The signatures of this entry's schema functions, by name, as in `Api["optionalOf"]`. `enumOf` and
 * `listOf` take their signatures from shared/types.ts instead.
 */
export type Api = Signatures<Kinds>;

type TextOptions = Options<{ readonly message?: string | undefined }> & TSchemaOptions;

/**
 * The overloads of `enumOf` for a native enum of strings. Their return types use only TypeBox's
 * types, so that TypeScript can write them into a user's declaration files.
 *
 * The `& TCodec<…>` in each return type lets a user assign the schema to a variable of type
 * `TCodec`. The codec's input and output types are the same, because the schema casts nothing.
 */
export interface StringEnumOf {
  <const X extends Record<string, string>>(
    E: X,
    options?: TextOptions,
  ): TEnum<
    // Converting a large enum to a tuple would stall the compiler, so a large enum gets an array
    // type. This condition is true only for enums of up to 25 members, because that is TypeScript's
    // limit for matching an object type against a union of object types.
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

/**
 * A type provider for Fastify's `withTypeProvider`. Use it together with polyenum's Fastify plugin,
 * so that route handlers receive and return decoded types, such as member names.
 */
export interface DecodedTypeProvider {
  /** The schema of one part of a route. Fastify fills in this type. */
  readonly schema: unknown;
  /** The type that a handler receives for a part of the request, after decoding. */
  readonly validator: this["schema"] extends TSchema ? StaticDecode<this["schema"]> : unknown;
  /** The type that a handler sends as its reply, before encoding. */
  readonly serializer: this["validator"];
}
