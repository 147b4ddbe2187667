// The function signatures that the entries for zod and zod/mini share. A `Flavour` says which of
// the two is meant, and changes only the class of the returned schema. An "output" is what a schema
// returns for a member, which is its name or its value.
//
// Return types must resolve to literals and zod's types, so that a user's declaration files need no
// import from this file. That is why many aliases here are conditional types or are written as
// `[T][0]`. TypeScript forgets the name of such an alias and prints the resolved type.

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
// The type of a codec's `.in` or `.out` schema. It equals `$ZodType<T, T>`, but a declaration file
// would print `T` four times for `$ZodType<T, T>` and only twice for the form below.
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

/**
 * The signatures of the schema functions, such as `Api<F>["openOf"]`, with the types of zod or
 * zod/mini. `enumOf`, `plainOf`, `listOf` and `tagOf` use their own types instead.
 */
export type Api<F extends Flavour> = Signatures<Kinds<F>>;

type PlainEnum<F extends Flavour, Entries> = [Entries] extends [infer T extends util.EnumLike]
  ? F extends "mini"
    ? ZodMiniEnum<T>
    : ZodEnum<T>
  : never;

/** An object type that maps each member to itself, such as `{ a: "a"; b: "b" }`. */
type Keyed<Member extends Value> = [{ [Key in Member]: Key }][0];

/** The native enum `X`, with only the keys whose value is one of `Member`. */
type Holding<X, Member> = [{ [Key in keyof X as X[Key] extends Member ? Key : never]: X[Key] }][0];

/** The type of `z.enum(X).enum` for the native enum `X`: an object that maps keys to members. */
type NativeEntries<X> = X extends readonly unknown[]
  ? Keyed<NativeMember<X>>
  : X extends util.EnumLike
    ? X
    : Holding<X, Value>;

/**
 * An object type that maps each name to its value, where `M` is the definition that was given to
 * `defineEnum`. It reads each member of `M` directly, because looking up every name in the whole
 * enum would take quadratic compile time.
 */
type Values<M> = [{ -readonly [Key in keyof M]: Enum<{ member: M[Key] }>["values"][number] }][0];

/**
 * An object type whose keys are `Name`, which is some or all of a defined enum's names. Each key
 * holds the member's value if `O` is `"value"`, and otherwise the member's name.
 */
type DefinedEntries<E extends AnyEnum, O, Name extends Value> = [O] extends ["value"]
  ? E extends Enum<infer M, infer _>
    ? Values<[Infer<E>] extends [Name] ? M : Pick<M, Name & keyof M>>
    : never
  : Keyed<Name>;

/**
 * A zod codec that also has the properties of a zod enum, such as `options`. The `pattern` is there
 * because `z.templateLiteral` accepts only schemas that have one.
 */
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
  /**
   * Creates a zod schema that accepts any spelling of a member and returns the member's name.
   *
   * By default, `z.encode` turns the name into the stored value. Input that does not cast gets the
   * same issue as in `z.enum`.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * enumOf(Status).parse("1"); // => "shipped"
   * z.encode(enumOf(Status), "shipped"); // => 1
   */
  <E extends AnyEnum>(
    E: E,
    options?: SchemaOptions & ByName,
  ): EnumCodec<F, DefinedTypes<E>["enumInput"], Infer<E>, Keyed<Infer<E>>>;
  // The next two overloads mirror those of `z.enum`, so that a user's function which is generic
  // over a native enum can call `enumOf` as it would call `z.enum`.
  /**
   * Creates a plain `z.enum` from a list of strings.
   *
   * The second argument takes a message or error options, as in `z.enum`.
   *
   * @example
   * const Size = enumOf(["small", "large"]);
   * Size.parse("small"); // => "small"
   */
  <const X extends readonly string[]>(
    list: X,
    options?: EnumParams,
  ): F extends "mini" ? ZodMiniEnum<util.ToEnum<X[number]>> : ZodEnum<util.ToEnum<X[number]>>;
  /**
   * Creates a zod enum from a TypeScript `enum` or a constant object, in place of `z.enum`.
   *
   * The schema returns the enum's own members. It also accepts a numeric member as a decimal
   * string.
   *
   * @example
   * const Level = { Low: 0, High: 1 } as const;
   * enumOf(Level).parse("1"); // => 1
   */
  <const X extends util.EnumLike>(
    native: X,
    options?: EnumParams,
  ): F extends "mini" ? ZodMiniEnum<X> : ZodEnum<X>;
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
 * Infers the two options that change the type of a list, `optional` and `separator`.
 *
 * If the argument's type has an optional property for one of them, as `ListOptions` does, the
 * inferred type includes `undefined`. `ListOf` then treats that option as not set.
 */
type ListShape<Optional, Separator> = ({ readonly optional: Optional } | object) &
  ({ readonly separator: Separator } | object);

type IsOptional<Optional> = boolean | undefined extends Optional
  ? false
  : true extends Optional
    ? true
    : false;

export interface ListOf<F extends Flavour> {
  /**
   * Creates a schema that accepts an array of spellings, or a single spelling, and returns an array
   * of names.
   *
   * Blank input and `false` (an unticked checkbox) give `[]`. A missing key also gives `[]`, unless
   * you set `optional: true`, in which case the key stays missing.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * listOf(Status).parse(["pending", 1]); // => ["pending", "shipped"]
   * listOf(Status).parse("1"); // => ["shipped"]
   */
  <E extends AnyEnum>(
    E: E,
    options?: ListOptions & ByName & { readonly optional?: false; readonly separator?: undefined },
  ): Codec<F, $ZodOptional<Side<DefinedTypes<E>["listInput"]>>, Side<Infer<E>[]>>;
  /**
   * Creates a schema that accepts an array of spellings, or a single spelling, and returns an array
   * of members.
   *
   * The members are names, or values if you pass a native enum or `output: "value"`. `separator`
   * splits text into items. Blank input, `false` and a missing key give `[]`, but with
   * `optional: true` a missing key stays missing.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * listOf(Status, { separator: "," }).parse("0, shipped"); // => ["pending", "shipped"]
   */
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
  /**
   * Creates a schema that accepts the spellings of a single member and returns that member's name.
   *
   * Use it as the discriminator in `z.discriminatedUnion`.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * const Shipped = z.object({ type: tagOf(Status, "shipped") });
   * const Update = z.discriminatedUnion("type", [Shipped]);
   * Update.parse({ type: 1 }); // => { type: "shipped" }
   */
  <E extends AnyEnum, const Name extends Infer<E>>(
    E: E,
    name: Name,
    options?: SchemaOptions & ByName,
  ): EnumCodec<F, TagInput<E, Name>, Name, Keyed<Name>>;
  /**
   * Creates a schema that accepts the spellings of a single member, for use as the discriminator in
   * `z.discriminatedUnion`.
   *
   * The schema returns the member's name, or its value if you pass a native enum or
   * `output: "value"`.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * tagOf(Status, "shipped", { output: "value" }).parse("shipped"); // => 1
   */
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
