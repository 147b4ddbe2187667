// The signatures that zod and zod/mini share. Only the class of the returned schema differs.
//
// A returned type is made of literals and zod's own types, so that a user's declarations import nothing
// from here. A conditional type loses its name once it is resolved, and so does `[T][0]`.

import type { AnyEnum, Enum, Infer, Value } from "@polyenum/core";
import type {
  DefinedTypes,
  ListOptions,
  NativeMember,
  Output,
  OutputOf,
  OutputOptions,
  SchemaKinds,
  SchemaOptions,
  SchemaTypes,
  Signatures,
  Source,
  TagInput,
} from "@polyenum/core/adapter";
import type { ZodCodec, ZodEnum } from "zod";
import type { ZodMiniCodec, ZodMiniEnum } from "zod/mini";
import type {
  $ZodEnumParams,
  $ZodOptional,
  $ZodType,
  $ZodTypeInternals,
  input,
  output,
  util,
} from "zod/v4/core";

type Flavour = "classic" | "mini";
type ByName = OutputOptions<"name">;

type Codec<F extends Flavour, A extends $ZodType, B extends $ZodType> = F extends "mini"
  ? ZodMiniCodec<A, B>
  : ZodCodec<A, B>;
// The same as `$ZodType<T, T>`, which a declaration would spell out with `T` four times.
type Side<T> = [$ZodType<unknown, unknown, $ZodTypeInternals<T, T>>][0];

interface Kinds<F extends Flavour> extends SchemaKinds {
  readonly values: $ZodType;
  readonly valuesInput: input<this["values"]>;
  readonly valuesOutput: output<this["values"]>;
  readonly required: Codec<F, Side<this["input"]>, Side<this["output"]>>;
  readonly optional: Codec<
    F,
    $ZodOptional<Side<this["input"]>>,
    $ZodOptional<Side<this["output"]>>
  >;
  readonly defaultable: Codec<
    F,
    $ZodOptional<Side<this["input"]>>,
    undefined extends this["default"] ? $ZodOptional<Side<this["output"]>> : Side<this["output"]>
  >;
}

/** The type of each schema function that does not have its own below. */
export type Api<F extends Flavour> = Signatures<Kinds<F>>;

type PlainEnum<F extends Flavour, Entries> = [Entries] extends [infer T extends util.EnumLike]
  ? F extends "mini"
    ? ZodMiniEnum<T>
    : ZodEnum<T>
  : never;

/** Each under itself. */
type Keyed<Member extends Value> = [{ [Key in Member]: Key }][0];

/** The entries of a native enum that hold one of these members. */
type Holding<X, Member> = [{ [Key in keyof X as X[Key] extends Member ? Key : never]: X[Key] }][0];

/** What `z.enum` makes of a native enum. */
type NativeEntries<X> = X extends readonly unknown[]
  ? Keyed<NativeMember<X>>
  : X extends util.EnumLike
    ? X
    : Holding<X, Value>;

/** Each name with its value. It maps over `M`, as a look-up for each name would take quadratic time. */
type Values<M> = [{ -readonly [Key in keyof M]: Enum<{ member: M[Key] }>["values"][number] }][0];

/** These members of a defined enum, each name with its output. */
type DefinedEntries<E extends AnyEnum, O, Name extends Value> = [O] extends ["value"]
  ? E extends Enum<infer M, infer _>
    ? Values<[Infer<E>] extends [Name] ? M : Pick<M, Name & keyof M>>
    : never
  : Keyed<Name>;

/** A codec with the parts of zod's enum. `z.templateLiteral` asks for the pattern. */
type EnumCodec<F extends Flavour, Input, Output, Entries extends util.EnumLike> = F extends "mini"
  ? ZodMiniCodec<Side<Input>, Side<Output>> & { options: Output[]; _zod: { pattern: RegExp } }
  : ZodCodec<Side<Input>, Side<Output>> &
      Pick<ZodEnum<Entries>, "enum" | "options" | "extract" | "exclude"> & {
        _zod: { pattern: RegExp };
      };

export type PlainOf<F extends Flavour> = <const X extends Source, O extends Output = "name">(
  E: X,
  options?: OutputOptions<O>,
) => PlainEnum<F, X extends AnyEnum ? DefinedEntries<X, NoInfer<O>, Infer<X>> : NativeEntries<X>>;

type EnumParams<O extends Output = Output> =
  string | (SchemaOptions & OutputOptions<O> & Pick<$ZodEnumParams, "error">);

export interface EnumOf<F extends Flavour> {
  <E extends AnyEnum>(
    E: E,
    options?: SchemaOptions & ByName,
  ): EnumCodec<F, DefinedTypes<E>["enumInput"], Infer<E>, Keyed<Infer<E>>>;
  // The next two are `z.enum`'s own, so that a function which is generic over a native enum works.
  <const X extends readonly string[]>(
    list: X,
    options?: EnumParams,
  ): F extends "mini" ? ZodMiniEnum<util.ToEnum<X[number]>> : ZodEnum<util.ToEnum<X[number]>>;
  <const X extends util.EnumLike>(
    native: X,
    options?: EnumParams,
  ): F extends "mini" ? ZodMiniEnum<X> : ZodEnum<X>;
  <const X extends Source, O extends Output = "name">(
    E: X,
    options?: EnumParams<O>,
  ): X extends AnyEnum
    ? EnumCodec<
        F,
        DefinedTypes<X>["enumInput"],
        OutputOf<X, NoInfer<O>>,
        DefinedEntries<X, NoInfer<O>, Infer<X>>
      >
    : PlainEnum<F, NativeEntries<X>>;
}

/**
 * The options that change a list's type. One that is merely allowed, as in a variable of the type
 * `ListOptions`, is inferred with `undefined`, and changes nothing.
 */
type ListShape<Optional, Separator> = ({ readonly optional: Optional } | object) &
  ({ readonly separator: Separator } | object);

type IsOptional<Optional> = boolean | undefined extends Optional
  ? false
  : true extends Optional
    ? true
    : false;

export interface ListOf<F extends Flavour> {
  <E extends AnyEnum>(
    E: E,
    options?: ListOptions & ByName & { readonly optional?: false; readonly separator?: undefined },
  ): Codec<F, $ZodOptional<Side<DefinedTypes<E>["listInput"]>>, Side<Infer<E>[]>>;
  <
    const X extends Source,
    O extends Output = "name",
    Optional extends boolean | undefined = false,
    Separator extends string | undefined = undefined,
  >(
    E: X,
    options?: ListOptions & OutputOptions<O> & ListShape<Optional, Separator>,
  ): Codec<
    F,
    $ZodOptional<
      Side<SchemaTypes<X>[undefined extends Separator ? "listInput" : "separatedInput"]>
    >,
    IsOptional<Optional> extends true
      ? $ZodOptional<Side<OutputOf<X, NoInfer<O>>[]>>
      : Side<OutputOf<X, NoInfer<O>>[]>
  >;
}

export interface TagOf<F extends Flavour> {
  <E extends AnyEnum, const Name extends Infer<E>>(
    E: E,
    name: Name,
    options?: SchemaOptions & ByName,
  ): EnumCodec<F, TagInput<E, Name>, Name, Keyed<Name>>;
  <const X extends Source, const Member extends OutputOf<X>, O extends Output = "name">(
    E: X,
    member: Member,
    options?: SchemaOptions & OutputOptions<O>,
  ): X extends AnyEnum
    ? EnumCodec<
        F,
        TagInput<X, Member>,
        SchemaTypes<X, NoInfer<O>, Member>["tagOutput"],
        DefinedEntries<X, NoInfer<O>, Member>
      >
    : PlainEnum<F, Holding<NativeEntries<X>, Member>>;
}
