// The signatures that zod and zod/mini share. Only the class of the returned codec differs.
import type { AnyEnum, AnyUnion, Infer, InferInput } from "@polyenum/core";
import type {
  EnumInput,
  ListInput,
  ListOptions,
  OpenInput,
  OpenOutput,
  OptionalInput,
  OptionalOptions,
  Output,
  OutputOf,
  OutputOptions,
  RecordInput,
  RecordOptions,
  RecordOutput,
  SchemaOptions,
  TagInput,
} from "@polyenum/core/adapter";
import type { ZodCodec, ZodEnum } from "zod";
import type { ZodMiniCodec, ZodMiniEnum } from "zod/mini";
import type {
  $ZodCodecInternals,
  $ZodEnumParams,
  $ZodOptional,
  $ZodType,
  input,
  output,
} from "zod/v4/core";

type Flavour = "classic" | "mini";

type Codec<F extends Flavour, A extends $ZodType, B extends $ZodType> = F extends "mini"
  ? ZodMiniCodec<A, B>
  : ZodCodec<A, B>;
type Side<T> = $ZodType<T, T>;
type Plain<F extends Flavour, Input, Output> = Codec<F, Side<Input>, Side<Output>>;

/** What `z.templateLiteral` asks of a part. */
type EnumInternals<Input, Name> = $ZodCodecInternals<Side<Input>, Side<Name>> & { pattern: RegExp };

/** What `enumOf` and `tagOf` return: zod/mini's enum, with the parts of a codec. */
export interface MiniEnumSchema<Input, Name> extends ZodMiniCodec<Side<Input>, Side<Name>> {
  _zod: EnumInternals<Input, Name>;
  /** The names. */
  options: Name[];
}

/** What `enumOf` and `tagOf` return: zod's enum, with the parts of a codec. */
export interface EnumSchema<E extends AnyEnum, Input, Name>
  extends ZodCodec<Side<Input>, Side<Name>> {
  _zod: EnumInternals<Input, Name>;
  /** The names. */
  options: Name[];
  /** Each name under itself. */
  enum: { readonly [Key in Name & string]: Key };
  /** The schema for only these members. It casts as this one does. */
  extract<const Chosen extends Name>(
    names: readonly Chosen[],
    params?: string | $ZodEnumParams,
  ): EnumSchema<E, TagInput<E, Chosen> | "", Chosen>;
  /** The schema for all but these members. It casts as this one does. */
  exclude<const Chosen extends Name>(
    names: readonly Chosen[],
    params?: string | $ZodEnumParams,
  ): EnumSchema<E, TagInput<E, Exclude<Name, Chosen>> | "", Exclude<Name, Chosen>>;
}

type Members<F extends Flavour, E extends AnyEnum, Input, Name> = F extends "mini"
  ? MiniEnumSchema<Input, Name>
  : EnumSchema<E, Input, Name>;

/** A string under itself, and a number under its member's name. */
type PlainEntries<E extends AnyEnum, Listed> = [Listed] extends [string]
  ? { [Key in Listed]: Key }
  : { [Name in Infer<E>]: Listed & (string | number) };

export type PlainOf<F extends Flavour> = <E extends AnyEnum, O extends Output = "name">(
  E: E,
  options?: OutputOptions<O>,
) => F extends "mini"
  ? ZodMiniEnum<PlainEntries<E, OutputOf<E, NoInfer<O>>>>
  : ZodEnum<PlainEntries<E, OutputOf<E, NoInfer<O>>>>;

export type EnumOf<F extends Flavour> = <E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
) => Members<F, E, EnumInput<E>, Infer<E>>;

export type OptionalOf<F extends Flavour> = <
  E extends AnyEnum,
  Default extends Infer<E> | undefined = undefined,
>(
  E: E,
  options?: OptionalOptions<Default>,
) => Codec<
  F,
  $ZodOptional<Side<OptionalInput<E>>>,
  undefined extends Default ? $ZodOptional<Side<Infer<E>>> : Side<Infer<E>>
>;

export type ListOf<F extends Flavour> = <E extends AnyEnum>(
  E: E,
  options?: ListOptions,
) => Codec<F, $ZodOptional<Side<ListInput<E>>>, Side<Infer<E>[]>>;

export type OpenOf<F extends Flavour> = <E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
) => Plain<F, OpenInput<E>, OpenOutput<E>>;

export type RecordOf<F extends Flavour> = <
  E extends AnyEnum,
  S extends $ZodType,
  Partial extends boolean = false,
>(
  E: E,
  schema: S,
  options?: RecordOptions<Partial>,
) => Plain<F, RecordInput<E, input<S>>, RecordOutput<E, output<S>, NoInfer<Partial>>>;

export type TagOf<F extends Flavour> = <E extends AnyEnum, const Name extends Infer<E>>(
  E: E,
  name: Name,
  options?: SchemaOptions,
) => Members<F, E, TagInput<E, Name>, Name>;

export type UnionOf<F extends Flavour> = <U extends AnyUnion>(
  U: U,
) => Plain<F, InferInput<U>, Infer<U>>;
