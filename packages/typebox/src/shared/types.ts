// The signatures that both TypeBoxes share. Only the type of the returned schema differs. Each has
// an overload for a defined enum's names, which a generic wrapper can resolve, and a general one.
// The first spells its unions out, because an alias would show in a user's declarations.
import type { AnyEnum, AnyUnion, Infer, InferInput } from "@polyenum/core";
import type {
  ListOptions,
  OptionalOptions,
  Output,
  OutputOptions,
  RecordOptions,
  RecordOutput,
  SchemaOptions,
  SchemaTypes,
  Source,
  TagInput,
} from "@polyenum/core/adapter";

/** A type-level function from an input and an output to a TypeBox's schemas, and back. */
export interface Version {
  readonly input: unknown;
  readonly output: unknown;
  readonly required: unknown;
  readonly optional: unknown;
  /** What every schema extends. */
  readonly base: unknown;
  readonly schema: unknown;
  readonly encoded: unknown;
  readonly decoded: unknown;
  /** The options of `Type.Enum`. */
  readonly annotations: unknown;
}

type Schemas<V extends Version, Input, Output> = V & { input: Input; output: Output };
type Statics<V extends Version, S> = V & { schema: S };
type Typed<X extends Source, O extends Output, Part = never> = SchemaTypes<X, NoInfer<O>, Part>;
type AsNames = OutputOptions<"name">;

export interface EnumOf<V extends Version> {
  <E extends AnyEnum>(
    E: E,
    options?: SchemaOptions & AsNames,
  ): Schemas<V, InferInput<E> | "", Infer<E>>["required"];
  <const X extends Source, O extends Output = "name">(
    E: X,
    options?: SchemaOptions & OutputOptions<O> & (X extends AnyEnum ? unknown : V["annotations"]),
  ): Schemas<V, Typed<X, O>["enumInput"], Typed<X, O>["output"]>["required"];
}

export interface OptionalOf<V extends Version> {
  <E extends AnyEnum, Default extends Infer<E> | undefined = undefined>(
    E: E,
    options?: OptionalOptions<Default> & AsNames,
  ): Schemas<
    V,
    InferInput<E> | "" | null | undefined,
    undefined extends Default ? Infer<E> | undefined : Infer<E>
  >["optional"];
  <
    const X extends Source,
    Default extends SchemaTypes<X, O>["default"] | undefined = undefined,
    O extends Output = "name",
  >(
    E: X,
    options?: OptionalOptions<Default> & OutputOptions<O>,
  ): Schemas<
    V,
    Typed<X, O>["optionalInput"],
    undefined extends Default ? Typed<X, O>["output"] | undefined : Typed<X, O>["output"]
  >["optional"];
}

export type NullableOf<V extends Version> = <const X extends Source, O extends Output = "name">(
  E: X,
  options?: SchemaOptions & OutputOptions<O>,
) => Schemas<V, Typed<X, O>["optionalInput"], Typed<X, O>["output"] | null>["optional"];

export interface ListOf<V extends Version> {
  // This one comes first, as the others would take a `separator` too.
  <const X extends Source, O extends Output = "name">(
    E: X,
    options: ListOptions & OutputOptions<O> & { readonly separator: string },
  ): Schemas<V, Typed<X, O>["separatedInput"], Typed<X, O>["output"][]>["optional"];
  <E extends AnyEnum>(
    E: E,
    options?: ListOptions & AsNames,
  ): Schemas<
    V,
    InferInput<E> | "" | null | undefined | false | (InferInput<E> | "" | null | undefined)[],
    Infer<E>[]
  >["optional"];
  <const X extends Source, O extends Output = "name">(
    E: X,
    options?: ListOptions & OutputOptions<O>,
  ): Schemas<V, Typed<X, O>["listInput"], Typed<X, O>["output"][]>["optional"];
}

export type FlagsOf<V extends Version> = <const X extends Source, O extends Output = "name">(
  E: X,
  options?: SchemaOptions & OutputOptions<O>,
) => Schemas<V, Typed<X, O>["flagsInput"], Typed<X, O>["output"][]>["required"];

export interface OpenOf<V extends Version> {
  <E extends AnyEnum>(
    E: E,
    options?: SchemaOptions & AsNames,
  ): Schemas<
    V,
    InferInput<E> | (string & {}) | (number & {}),
    Infer<E> | { readonly unknown: string | number }
  >["required"];
  <const X extends Source, O extends Output = "name">(
    E: X,
    options?: SchemaOptions & OutputOptions<O>,
  ): Schemas<V, Typed<X, O>["openInput"], Typed<X, O>["openOutput"]>["required"];
}

export interface RecordOf<V extends Version> {
  <E extends AnyEnum, S extends V["base"], Partial extends boolean = false>(
    E: E,
    schema: S,
    options?: RecordOptions<Partial> & AsNames,
  ): Schemas<
    V,
    { [Key in `${InferInput<E>}`]?: Statics<V, S>["encoded"] },
    RecordOutput<E, Statics<V, S>["decoded"], NoInfer<Partial>>
  >["required"];
  <
    const X extends Source,
    S extends V["base"],
    Partial extends boolean = false,
    O extends Output = "name",
  >(
    E: X,
    schema: S,
    options?: RecordOptions<Partial> & OutputOptions<O>,
  ): Schemas<
    V,
    Typed<X, O, Statics<V, S>["encoded"]>["recordInput"],
    Typed<X, O, Statics<V, S>["decoded"]>[[NoInfer<Partial>] extends [false]
      ? "recordOutput"
      : "partialRecordOutput"]
  >["required"];
}

export interface TagOf<V extends Version> {
  <E extends AnyEnum, const Name extends Infer<E>>(
    E: E,
    name: Name,
    options?: SchemaOptions & AsNames,
  ): Schemas<V, TagInput<E, Name>, Name>["required"];
  <const X extends Source, const Name extends SchemaTypes<X>["output"], O extends Output = "name">(
    E: X,
    name: Name,
    options?: SchemaOptions & OutputOptions<O>,
  ): Schemas<V, Typed<X, O, Name>["tagInput"], Typed<X, O, Name>["tagOutput"]>["required"];
}

export type UnionOf<V extends Version> = <U extends AnyUnion>(
  U: U,
) => Schemas<V, InferInput<U>, Infer<U>>["required"];

/** Some options, with `output` beside them: what the function behind all the overloads takes. */
export type Options<Own = SchemaOptions> = Own & OutputOptions;
