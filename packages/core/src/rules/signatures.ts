// The overloads of the schema functions, for an adapter whose schema types follow from an input and an
// output. The first of two has no condition on the enum, so that a function which is generic over
// `AnyEnum` gets a type that it can use.
import type { Infer } from "../enum/infer.ts";
import type { AnyEnum } from "../enum/types.ts";
import type { ListOptions } from "./list-rule.ts";
import type { SchemaOptions } from "./refusal.ts";
import type { DefinedTypes, SchemaTypes, TagInput } from "./schema-types.ts";
import type { Source } from "./subject.ts";
import type { Output, OutputOptions } from "./subject-of.ts";

/** A validator's schema types. Extend it, and write each with `this["input"]` and `this["output"]`. */
export interface SchemaKinds {
  readonly input: unknown;
  readonly output: unknown;
  /** An enum of one or more members. */
  readonly enum: unknown;
  /** Any other schema whose key must be there. */
  readonly required: unknown;
  /** A schema whose key may be missing, and then stays so. */
  readonly optional: unknown;
  /** A list for which a missing key gives `[]`. */
  readonly list: unknown;
}

type Kinds<K, Input, Output> = K & { input: Input; output: Output };
type Typed<X extends Source, O extends Output, Part = never> = SchemaTypes<X, NoInfer<O>, Part>;

/** The options that change the type of a list. */
interface ListShape<Optional, Separator> {
  readonly optional?: Optional | undefined;
  readonly separator?: Separator | undefined;
}

type ListOf<K extends SchemaKinds, X extends Source, O extends Output, Optional, Separator> = Kinds<
  K,
  SchemaTypes<X>[[NoInfer<Separator>] extends [never] ? "listInput" : "separatedInput"],
  Typed<X, O>["output"][]
>[true extends Optional ? "optional" : "list"];

/** The types of some schema functions, for a validator with these schema types. */
export interface Signatures<K extends SchemaKinds> {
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
}
