// The signatures that both TypeBoxes share. Only the type of the returned schema differs.
import type { AnyEnum, AnyUnion, Infer, InferInput } from "@polyenum/core";
import type {
  EnumInput,
  ListInput,
  ListOptions,
  OpenInput,
  OpenOutput,
  OptionalInput,
  OptionalOptions,
  SchemaOptions,
  TagInput,
} from "@polyenum/core/adapter";

/** A type-level function from an input and an output to a TypeBox's schemas. */
export interface Version {
  readonly input: unknown;
  readonly output: unknown;
  readonly required: unknown;
  readonly optional: unknown;
}

type Schemas<V extends Version, Input, Output> = V & { input: Input; output: Output };

export type EnumOf<V extends Version> = <E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
) => Schemas<V, EnumInput<E>, Infer<E>>["required"];

export type OptionalOf<V extends Version> = <
  E extends AnyEnum,
  Default extends Infer<E> | undefined = undefined,
>(
  E: E,
  options?: OptionalOptions<Default>,
) => Schemas<
  V,
  OptionalInput<E>,
  undefined extends Default ? Infer<E> | undefined : Infer<E>
>["optional"];

export type ListOf<V extends Version> = <E extends AnyEnum>(
  E: E,
  options?: ListOptions,
) => Schemas<V, ListInput<E>, Infer<E>[]>["optional"];

export type OpenOf<V extends Version> = <E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
) => Schemas<V, OpenInput<E>, OpenOutput<E>>["required"];

export type TagOf<V extends Version> = <E extends AnyEnum, const Name extends Infer<E>>(
  E: E,
  name: Name,
  options?: SchemaOptions,
) => Schemas<V, TagInput<E, Name>, Name>["required"];

export type UnionOf<V extends Version> = <U extends AnyUnion>(
  U: U,
) => Schemas<V, InferInput<U>, Infer<U>>["required"];
