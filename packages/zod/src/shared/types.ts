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
  RecordInput,
  RecordOptions,
  RecordOutput,
  SchemaOptions,
  TagInput,
} from "@polyenum/core/adapter";
import type { ZodCodec } from "zod";
import type { ZodMiniCodec } from "zod/mini";
import type { $ZodOptional, $ZodType, input, output } from "zod/v4/core";

type Flavour = "classic" | "mini";

type Codec<F extends Flavour, A extends $ZodType, B extends $ZodType> = F extends "mini"
  ? ZodMiniCodec<A, B>
  : ZodCodec<A, B>;
type Side<T> = $ZodType<T, T>;
type Plain<F extends Flavour, Input, Output> = Codec<F, Side<Input>, Side<Output>>;

export type EnumOf<F extends Flavour> = <E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
) => Plain<F, EnumInput<E>, Infer<E>>;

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
) => Plain<F, TagInput<E, Name>, Name>;

export type UnionOf<F extends Flavour> = <U extends AnyUnion>(
  U: U,
) => Plain<F, InferInput<U>, Infer<U>>;
