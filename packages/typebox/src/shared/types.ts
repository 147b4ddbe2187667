// The signatures of `enumOf` and `listOf`, which both TypeBox entries share. Core declares the
// signatures of the other schema functions.
//
// Besides a general overload, each has a simpler overload for a defined enum that returns names.
// TypeScript can resolve the simpler overload inside a user's generic function. The overloads have
// no doc comments, so that an editor shows the comment of the exported function.
import type { AnyEnum, Infer } from "@polyenum/core";
import type {
  DefinedTypes,
  ListOptions,
  Output,
  OutputOptions,
  SchemaKinds,
  SchemaOptions,
  SchemaTypes,
  Source,
} from "@polyenum/core/adapter";

/**
 * Says which TypeBox types functions such as `enumOf` return. The entries for TypeBox 0.34 and 1.x
 * each have their own version of this interface, called `Kinds`.
 */
export interface Version extends SchemaKinds {
  readonly enum: this["required"];
  /** The type of the options that `Type.Enum` takes, such as `description`. */
  readonly annotations: unknown;
}

type Schemas<V extends Version, Input, Output> = V & { input: Input; output: Output };
type Typed<X extends Source, O extends Output> = SchemaTypes<X, NoInfer<O>>;
type AsNames = OutputOptions<"name">;

export interface EnumOf<V extends Version> {
  <E extends AnyEnum>(
    E: E,
    options?: SchemaOptions & AsNames,
  ): Schemas<V, DefinedTypes<E>["enumInput"], Infer<E>>["required"];
  <const X extends Source, O extends Output = "name">(
    E: X,
    options?: SchemaOptions & OutputOptions<O> & (X extends AnyEnum ? unknown : V["annotations"]),
  ): Schemas<V, Typed<X, O>["enumInput"], Typed<X, O>["output"]>["required"];
}

export interface ListOf<V extends Version> {
  // This overload must come first, because the other two would also match a call with `separator`.
  <const X extends Source, O extends Output = "name">(
    E: X,
    options: ListOptions & OutputOptions<O> & { readonly separator: string },
  ): Schemas<V, Typed<X, O>["separatedInput"], Typed<X, O>["output"][]>["optional"];
  <E extends AnyEnum>(
    E: E,
    options?: ListOptions & AsNames,
  ): Schemas<V, DefinedTypes<E>["listInput"], Infer<E>[]>["optional"];
  <const X extends Source, O extends Output = "name">(
    E: X,
    options?: ListOptions & OutputOptions<O>,
  ): Schemas<V, Typed<X, O>["listInput"], Typed<X, O>["output"][]>["optional"];
}
