import type { Options, Signatures } from "@polyenum/core/adapter";
import type {
  SchemaOptions,
  StaticDecode,
  StaticEncode,
  TEnum,
  TOptional,
  TransformKind,
  TransformOptions,
  TSchema,
  TTransform,
  TUnsafe,
} from "@sinclair/typebox";
import type { Version } from "../shared/types.ts";

/**
 * Tells core's `Signatures` which TypeBox 0.34 types the schema functions, such as `optionalOf` and
 * `recordOf`, take and return.
 */
export interface Kinds extends Version {
  readonly values: TSchema;
  readonly valuesInput: StaticEncode<this["values"]>;
  readonly valuesOutput: StaticDecode<this["values"]>;
  readonly required: TTransform<TUnsafe<this["input"]>, this["output"]>;
  readonly optional: TOptional<this["required"]>;
  readonly defaultable: TOptional<
    TTransform<
      TUnsafe<this["input"]>,
      undefined extends this["default"] ? this["output"] | undefined : this["output"]
    >
  >;
  readonly annotations: SchemaOptions;
}

/**
 * The signatures of this entry's schema functions, by name, as in `Api["optionalOf"]`. `enumOf` and
 * `listOf` take their signatures from shared/types.ts instead.
 */
export type Api = Signatures<Kinds>;

/**
 * The overloads of `enumOf` for a native enum of strings. Their return types use only TypeBox's
 * types, so that TypeScript can write them into a user's declaration files.
 *
 * The `Record<typeof TransformKind, …>` part lets a user assign the schema to a variable of type
 * `TTransform`. It stands in for `TEnum & TTransform`, which TypeScript 5.4 cannot handle.
 */
export interface StringEnumOf {
  <const X extends Record<string, string>>(
    E: X,
    options?: Options & SchemaOptions,
  ): TEnum<X> & Record<typeof TransformKind, TransformOptions<TUnsafe<X[keyof X]>, X[keyof X]>>;
  <const Members extends readonly string[]>(
    E: Members,
    options?: Options & SchemaOptions,
  ): TEnum<Record<string, Members[number]>> &
    Record<typeof TransformKind, TransformOptions<TUnsafe<Members[number]>, Members[number]>>;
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
