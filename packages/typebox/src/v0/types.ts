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

/** The type of each schema function but `enumOf` and `listOf`. */
export type Api = Signatures<Kinds>;

/**
 * The overloads for an enum of strings. They name only TypeBox's types, so that a user's declarations
 * can. The second half lets it pass for a `TTransform` in an annotation. TypeScript 5.4 cannot
 * intersect the two types themselves.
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

/** For Fastify's `withTypeProvider`, beside the plugin: handlers get and return decoded types. */
export interface DecodedTypeProvider {
  readonly schema: unknown;
  readonly validator: this["schema"] extends TSchema ? StaticDecode<this["schema"]> : unknown;
  readonly serializer: this["validator"];
}
