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
 * A validator's schema types. Extend it, and write those that you need in terms of the first four,
 * as in `required: MySchema<this["input"], this["output"]>`.
 */
export interface SchemaKinds {
  readonly input: unknown;
  readonly output: unknown;
  /** It includes `undefined` if `optionalOf` was given no default, or if a list is `optional`. */
  readonly default: unknown;
  /** The schema that `recordOf` was given. Narrow it to what all of the validator's schemas extend. */
  readonly values: unknown;

  /** What that schema takes. */
  readonly valuesInput: unknown;
  /** What that schema returns. */
  readonly valuesOutput: unknown;
  /** An enum of one or more members. */
  readonly enum: unknown;
  /** Any other schema whose key must be there. */
  readonly required: unknown;
  /** A schema whose key may be missing, and then stays so. */
  readonly optional: unknown;
  /** The schema of `optionalOf`, with or without a default. */
  readonly defaultable: unknown;
  /** The schema of `listOf`. A missing key gives `[]`, or stays missing if the list is `optional`. */
  readonly list: unknown;
}

type Kinds<K, Input, Output, Default = never> = K & {
  input: Input;
  output: Output;
  default: NoInfer<Default>;
};
type Values<K, Schema> = K & { values: Schema };
type Typed<X extends Source, O extends Output, Part = never> = SchemaTypes<X, NoInfer<O>, Part>;

/** The options that change the type of a list. A user's declarations could not name an interface. */
type ListShape<Optional, Separator> = {
  readonly optional?: Optional | undefined;
  readonly separator?: Separator | undefined;
};

// The kind is fixed, so that a function which is generic over `Optional` still sees a schema's parts.
type ListOf<K extends SchemaKinds, X extends Source, O extends Output, Optional, Separator> = Kinds<
  K,
  SchemaTypes<X>[[NoInfer<Separator>] extends [never] ? "listInput" : "separatedInput"],
  Typed<X, O>["output"][],
  true extends Optional ? undefined : never
>["list"];

/** The types of the schema functions, for a validator with these schema types. */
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
    // This one is first, since the next takes any `ListOptions` and would hide these two options.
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

/** What the function behind all of the overloads takes: some options, with `output` beside them. */
export type Options<Own = SchemaOptions> = Own & OutputOptions;

/** Lets an export state the precise type, which the code that builds the schema cannot follow. */
export const typed = (schema: object): never => schema as never;
