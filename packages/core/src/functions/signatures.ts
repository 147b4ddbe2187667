// The adapters export the same schema functions, such as `optionalOf` and `listOf`. This file
// declares TypeScript signatures for those functions, which adapters can share. An adapter plugs in
// its validator's schema types through `SchemaKinds`.
import type { Infer, InferInput } from "../enum/infer.ts";
import type { AnyEnum } from "../enum/types.ts";
import type { ListOptions } from "../rules/list-rule.ts";
import type { OptionalOptions } from "../rules/optional-rule.ts";
import type { RecordOptions } from "../rules/record-rule.ts";
import type { SchemaOptions } from "../rules/refusal.ts";
import type { DefinedTypes, RecordOutput, SchemaTypes, TagInput } from "../rules/schema-types.ts";
import type { Source } from "../rules/subject.ts";
import type { Output, OutputOptions } from "../rules/subject-of.ts";
import type { AnyUnion } from "../union/types.ts";

/**
 * Tells `Signatures` which of a validator's schema types each schema function returns.
 *
 * An adapter extends this interface. The properties `input`, `output`, `default` and `values` act
 * as type parameters, which `Signatures` fills in. The adapter uses those four to define the other
 * properties, as in `required: MySchema<this["input"], this["output"]>`.
 */
export interface SchemaKinds {
  /** The type of the input that the schema accepts. */
  readonly input: unknown;
  /** The type of the data that the schema returns. */
  readonly output: unknown;
  /**
   * The type that the schema may return, besides `output`, when its key is missing from an object.
   * It includes `undefined` for `optionalOf` without a default, and for `listOf` with the
   * `optional` option.
   */
  readonly default: unknown;
  /**
   * The schema that `recordOf` was given for the record's values. An adapter narrows this property
   * to the base type of all of its validator's schemas.
   */
  readonly values: unknown;

  /** The input type of the schema in `values`. */
  readonly valuesInput: unknown;
  /** The output type of the schema in `values`. */
  readonly valuesOutput: unknown;
  /** The type of the schema that `tagOf` returns. */
  readonly enum: unknown;
  /**
   * The type of a schema for a required property of an object. `flagsOf`, `openOf`, `recordOf` and
   * `unionOf` return it.
   */
  readonly required: unknown;
  /**
   * The type of a schema for an optional property, which stays missing from the result if the input
   * lacks it. `nullableOf` returns it.
   */
  readonly optional: unknown;
  /** The type of the schema that `optionalOf` returns, with or without a default. */
  readonly defaultable: unknown;
  /**
   * The type of the schema that `listOf` returns. That schema turns a missing key into `[]`, or
   * leaves the key missing if it has the `optional` option.
   */
  readonly list: unknown;
}

type Kinds<K, Input, Output, Default = never> = K & {
  input: Input;
  output: Output;
  default: NoInfer<Default>;
};
type Values<K, Schema> = K & { values: Schema };
type Typed<X extends Source, O extends Output, Part = never> = SchemaTypes<X, NoInfer<O>, Part>;

/**
 * The options of `listOf` that change the schema's type. This must be a type alias and not an
 * interface. It is not exported, so a user's declaration files cannot name it, and the compiler can
 * write only an alias out in full there.
 */
type ListShape<Optional, Separator> = {
  readonly optional?: Optional | undefined;
  readonly separator?: Separator | undefined;
};

// The type of the schema that `listOf` returns. It always comes from `SchemaKinds["list"]`, even
// with the `optional` option. A condition that chose between two schema types would stay unresolved
// in a function that is generic over `Optional`, and hide the schema's properties.
type ListOf<K extends SchemaKinds, X extends Source, O extends Output, Optional, Separator> = Kinds<
  K,
  SchemaTypes<X>[[NoInfer<Separator>] extends [never] ? "listInput" : "separatedInput"],
  Typed<X, O>["output"][],
  true extends Optional ? undefined : never
>["list"];

/**
 * The signatures of the schema functions that adapters export, such as `optionalOf` and `listOf`.
 * `K` supplies the validator's schema types, which the functions return.
 */
export interface Signatures<K extends SchemaKinds> {
  optionalOf: {
    <E extends AnyEnum, Default extends Infer<E> | undefined = undefined>(
      E: E,
      options?: OptionalOptions<Default> & OutputOptions<"name">,
    ): Kinds<K, DefinedTypes<E>["optionalInput"], Infer<E>, Default>["defaultable"];
    <
      const X extends Source,
      Default extends SchemaTypes<X, O>["default"] | undefined = undefined,
      O extends Output = "name",
    >(
      source: X,
      options?: OptionalOptions<Default> & OutputOptions<O>,
    ): Kinds<
      K,
      Typed<X, O>["optionalInput"],
      Typed<X, O>["output"],
      undefined extends Default ? undefined : never
    >["defaultable"];
  };

  nullableOf: <const X extends Source, O extends Output = "name">(
    source: X,
    options?: SchemaOptions & OutputOptions<O>,
  ) => Kinds<K, Typed<X, O>["optionalInput"], Typed<X, O>["output"] | null>["optional"];

  listOf: {
    // This overload must come first. The next overload accepts any `ListOptions`, so it would also
    // match calls with `optional` or `separator`, and leave those options out of the return type.
    <
      const X extends Source,
      O extends Output = "name",
      Optional extends boolean = false,
      Separator extends string = never,
    >(
      source: X,
      options: ListOptions &
        ListShape<Optional, Separator> &
        OutputOptions<O> &
        ({ readonly optional: boolean } | { readonly separator: string }),
    ): ListOf<K, X, O, Optional, Separator>;
    <E extends AnyEnum>(
      E: E,
      options?: ListOptions & OutputOptions<"name">,
    ): Kinds<K, DefinedTypes<E>["listInput"], Infer<E>[]>["list"];
    <
      const X extends Source,
      O extends Output = "name",
      Optional extends boolean = false,
      Separator extends string = never,
    >(
      source: X,
      options?: ListOptions & ListShape<Optional, Separator> & OutputOptions<O>,
    ): ListOf<K, X, O, Optional, Separator>;
  };

  flagsOf: <const X extends Source, O extends Output = "name">(
    source: X,
    options?: SchemaOptions & OutputOptions<O>,
  ) => Kinds<K, Typed<X, O>["flagsInput"], Typed<X, O>["output"][]>["required"];

  openOf: {
    <E extends AnyEnum>(
      E: E,
      options?: SchemaOptions & OutputOptions<"name">,
    ): Kinds<K, DefinedTypes<E>["openInput"], DefinedTypes<E>["openOutput"]>["required"];
    <const X extends Source, O extends Output = "name">(
      source: X,
      options?: SchemaOptions & OutputOptions<O>,
    ): Kinds<K, Typed<X, O>["openInput"], Typed<X, O>["openOutput"]>["required"];
  };

  recordOf: {
    <E extends AnyEnum, S extends K["values"], Partial extends boolean = false>(
      E: E,
      schema: S,
      options?: RecordOptions<Partial> & OutputOptions<"name">,
    ): Kinds<
      K,
      DefinedTypes<E, Values<K, S>["valuesInput"]>["recordInput"],
      RecordOutput<E, Values<K, S>["valuesOutput"], NoInfer<Partial>>
    >["required"];
    <
      const X extends Source,
      S extends K["values"],
      Partial extends boolean = false,
      O extends Output = "name",
    >(
      source: X,
      schema: S,
      options?: RecordOptions<Partial> & OutputOptions<O>,
    ): Kinds<
      K,
      Typed<X, O, Values<K, S>["valuesInput"]>["recordInput"],
      Typed<X, O, Values<K, S>["valuesOutput"]>[[Partial] extends [false]
        ? "recordOutput"
        : "partialRecordOutput"]
    >["required"];
  };

  tagOf: {
    <E extends AnyEnum, const Name extends Infer<E>>(
      E: E,
      name: Name,
      options?: SchemaOptions & OutputOptions<"name">,
    ): Kinds<K, TagInput<E, Name>, Name>["enum"];
    <
      const X extends Source,
      const Member extends SchemaTypes<X>["output"],
      O extends Output = "name",
    >(
      source: X,
      member: Member,
      options?: SchemaOptions & OutputOptions<O>,
    ): Kinds<K, Typed<X, O, Member>["tagInput"], Typed<X, O, Member>["tagOutput"]>["enum"];
  };

  unionOf: <U extends AnyUnion>(U: U) => Kinds<K, InferInput<U>, Infer<U>>["required"];
}

/**
 * The options that the implementation of a schema function receives, whichever overload was called.
 * They are the function's specific options, `Own`, plus the `output` option.
 */
export type Options<Own = SchemaOptions> = Own & OutputOptions;

/**
 * Returns the schema unchanged, but typed as `never` so that it fits any declared return type.
 *
 * The compiler cannot work out a schema's precise type from the code that builds it, so an export
 * declares that type and returns `typed(schema)`. This helper is meant for polyenum's own adapters.
 *
 * @internal
 * @example
 * const schema: { kind: "enum" } = typed({ kind: "enum" });
 * schema.kind; // => "enum"
 */
export const typed = (schema: object): never => schema as never;
