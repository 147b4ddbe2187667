// The signatures of the schema functions for zod 3. Each return type resolves to zod's types, so
// that a user's declaration files need no import from this file.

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

/** polyenum's schema options, plus the options of `z.enum` and `z.nativeEnum`. */
export interface EnumOptions<O extends Output = Output>
  extends SchemaOptions,
    OutputOptions<O>,
    Omit<NonNullable<RawCreateParams>, "message"> {}

// The condition is always true. It makes TypeScript print the `ZodType` instead of this alias name.
type Schema<In, Out> = [In] extends [unknown] ? ZodType<Out, ZodTypeDef, In> : never;

/**
 * A schema whose input type is `T[In]` and whose output type is `T[Out]`. `T` is core's
 * `SchemaTypes`, a table of the input and output types of every schema for one enum. `In` and `Out`
 * are keys of that table, such as `"tagInput"` and `"tagOutput"`.
 */
type Between<T, In extends keyof T, Out extends keyof T> = Schema<T[In], T[Out]>;

interface Kinds extends SchemaKinds {
  readonly values: ZodType<unknown, ZodTypeDef, unknown>;
  readonly valuesInput: this["values"]["_input"];
  readonly valuesOutput: this["values"]["_output"];
  readonly required: Schema<this["input"], this["output"]>;
  readonly optional: ZodOptional<Schema<Exclude<this["input"], undefined>, this["output"]>>;
}

/**
 * The signatures of the schema functions, such as `Api["openOf"]`, with zod 3's types. `enumOf`,
 * `plainOf`, `optionalOf`, `listOf` and `tagOf` use their own types instead.
 */
export type Api = Signatures<Kinds>;

/**
 * The type of the schema that `enumOf` returns when neither `ZodEnum` nor `ZodNativeEnum` fits.
 * Those have the same input and output type, but the schema of a defined enum accepts more
 * spellings than it returns.
 */
type Members<X, In, Out> = X extends AnyEnum
  ? ZodType<Out, ZodTypeDef, In> & {
      /** The members in declared order, in the form in which the schema returns them. */
      readonly options: Out[];
      /** Creates a schema that accepts only the given members. The new schema still casts. */
      extract<const Chosen extends Out>(
        members: readonly Chosen[],
        params?: RawCreateParams,
      ): ZodType<Chosen, ZodTypeDef, In>;
      /** Creates a schema that accepts all but the given members. The new schema still casts. */
      exclude<const Chosen extends Out>(
        members: readonly Chosen[],
        params?: RawCreateParams,
      ): ZodType<Exclude<Out, Chosen>, ZodTypeDef, In>;
    }
  : Schema<In, Out>;

export interface EnumOf {
  /**
   * Creates a plain `z.enum` from a list of strings.
   *
   * The second argument takes a message or error options, as in `z.enum`.
   *
   * @example
   * const Size = enumOf(["small", "large"]);
   * Size.parse("small"); // => "small"
   */
  <const X extends readonly [string, ...string[]]>(
    X: X,
    options?: EnumOptions,
  ): ZodEnum<Writeable<X>>;
  /**
   * Creates a zod enum from a TypeScript `enum` or a constant object, in place of `z.nativeEnum`.
   *
   * The schema returns the enum's own members. It also accepts a numeric member as a decimal
   * string.
   *
   * @example
   * const Level = { Low: 0, High: 1 } as const;
   * enumOf(Level).parse("1"); // => 1
   */
  <const X extends EnumLike>(X: X, options?: EnumOptions): ZodNativeEnum<X>;
  /**
   * Creates a zod schema that accepts any spelling of a member.
   *
   * For a defined enum, the schema returns the member's name, or its value if you pass
   * `output: "value"`. For a native enum, it returns the enum's own member.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * enumOf(Status).parse("1"); // => "shipped"
   * enumOf(Status, { output: "value" }).parse("shipped"); // => 1
   */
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
