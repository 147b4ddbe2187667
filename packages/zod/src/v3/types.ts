// The signatures. Each result is spelled in zod's own types, so a user's declarations need no others.

import type { AnyEnum } from "@polyenum/core";
import type {
  ListOptions,
  OptionalOptions,
  Output,
  OutputOf,
  OutputOptions,
  SchemaKinds,
  SchemaOptions,
  SchemaTypes,
  Signatures,
  Source,
} from "@polyenum/core/adapter";
import type {
  EnumLike,
  RawCreateParams,
  Writeable,
  ZodEnum,
  ZodNativeEnum,
  ZodOptional,
  ZodType,
  ZodTypeDef,
} from "zod/v3";

/** Our options, with what `z.enum` and `z.nativeEnum` take as their second argument. */
export interface EnumOptions<O extends Output = Output>
  extends SchemaOptions,
    OutputOptions<O>,
    Omit<NonNullable<RawCreateParams>, "message"> {}

// The condition is always true. It makes TypeScript show the result, and not this alias.
type Schema<In, Out> = [In] extends [unknown] ? ZodType<Out, ZodTypeDef, In> : never;

/** The schema between two of the `SchemaTypes`. */
type Between<T, In extends keyof T, Out extends keyof T> = Schema<T[In], T[Out]>;

interface Kinds extends SchemaKinds {
  readonly values: ZodType<unknown, ZodTypeDef, unknown>;
  readonly valuesInput: this["values"]["_input"];
  readonly valuesOutput: this["values"]["_output"];
  readonly required: Schema<this["input"], this["output"]>;
  readonly optional: ZodOptional<Schema<Exclude<this["input"], undefined>, this["output"]>>;
}

/** The type of each schema function that does not have its own below. */
export type Api = Signatures<Kinds>;

/** A defined enum's input is wider than its output, which the type `ZodEnum` cannot say. */
type Members<X, In, Out> = X extends AnyEnum
  ? ZodType<Out, ZodTypeDef, In> & {
      readonly options: Out[];
      extract<const Chosen extends Out>(
        members: readonly Chosen[],
        params?: RawCreateParams,
      ): ZodType<Chosen, ZodTypeDef, In>;
      exclude<const Chosen extends Out>(
        members: readonly Chosen[],
        params?: RawCreateParams,
      ): ZodType<Exclude<Out, Chosen>, ZodTypeDef, In>;
    }
  : Schema<In, Out>;

export interface EnumOf {
  <const X extends readonly [string, ...string[]]>(
    X: X,
    options?: EnumOptions,
  ): ZodEnum<Writeable<X>>;
  <const X extends EnumLike>(X: X, options?: EnumOptions): ZodNativeEnum<X>;
  <const X extends Source, O extends Output = "name">(
    X: X,
    options?: EnumOptions<O>,
  ): Members<X, SchemaTypes<X>["enumInput"], OutputOf<X, NoInfer<O>>>;
}

type Plain<X, Out extends string | number> = X extends EnumLike
  ? ZodNativeEnum<X>
  : [X, Out] extends [AnyEnum | readonly unknown[], string]
    ? ZodEnum<[Out & string, ...(Out & string)[]]>
    : ZodNativeEnum<{ [key: string]: Out; [index: number]: never }>;

export type PlainOf = <const X extends Source, O extends Output = "name">(
  X: X,
  options?: OutputOptions<O>,
) => Plain<X, OutputOf<X, NoInfer<O>>>;

export type OptionalOf = <
  const X extends Source,
  O extends Output = "name",
  Default extends SchemaTypes<X, O>["default"] | undefined = undefined,
>(
  X: X,
  options?: OptionalOptions<Default> & OutputOptions<O>,
) => undefined extends Default
  ? ZodOptional<Between<SchemaTypes<X, NoInfer<O>>, "optionalInput", "output">>
  : Between<SchemaTypes<X, NoInfer<O>>, "optionalInput", "output">;

type ListInput<X extends Source, Separator> = SchemaTypes<X>[[Separator] extends [undefined]
  ? "listInput"
  : "separatedInput"];

export type ListOf = <
  const X extends Source,
  O extends Output = "name",
  Optional extends boolean = false,
  Separator extends string | undefined = undefined,
>(
  X: X,
  options?: Omit<ListOptions, "optional" | "separator"> &
    OutputOptions<O> & { readonly optional?: Optional | undefined; readonly separator?: Separator },
) => [Optional] extends [false]
  ? Schema<ListInput<X, Separator>, OutputOf<X, NoInfer<O>>[]>
  : ZodOptional<Schema<Exclude<ListInput<X, Separator>, undefined>, OutputOf<X, NoInfer<O>>[]>>;

export type TagOf = <
  const X extends Source,
  const Member extends OutputOf<X>,
  O extends Output = "name",
>(
  X: X,
  member: Member,
  options?: EnumOptions<O>,
) => Between<SchemaTypes<X, NoInfer<O>, Member>, "tagInput", "tagOutput">;
