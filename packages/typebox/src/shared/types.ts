// The signatures that both TypeBoxes have beside core's. Each has an overload for a defined enum's
// names, which a generic wrapper can resolve, and a general one.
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

/** One TypeBox's schema types. */
export interface Version extends SchemaKinds {
  readonly enum: this["required"];
  /** The options of `Type.Enum`. */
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
  // This one comes first, as the others would take a `separator` too.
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
