import type { SafeParseResult } from "../base/issue.ts";
import type { StandardProps, StandardSchema } from "../base/standard.ts";
import type { Value } from "../base/text.ts";
import type { Flat } from "../enum/definition-types.ts";
import type { AnyEnum, Enum } from "../enum/types.ts";

/** A field that is looked up on first use, as `lazy` returns it. */
export interface Lazy<F> {
  readonly "~lazy": () => F;
}

/** A field of a variant: a Standard Schema (an enum or a union included), a type guard, or `lazy`. */
export type Field = StandardSchema | ((input: unknown) => boolean) | Lazy<unknown>;

/** The variants of a union: each name with its fields. */
export type Variants = { readonly [name: string]: { readonly [field: string]: Field } };

/** The options of a union. */
export interface UnionOptions<Tag extends string = string, Tags = AnyEnum> {
  /** The key that holds the tag. `"type"` by default. */
  readonly tag?: Tag | undefined;
  /** An enum with the variants' names, which gives the tags stored values, aliases and options. */
  readonly tags?: Tags | undefined;
}

/** The names of the variants in a union's data. */
export type TagsIn<Data, Tag extends string> = Data[Tag & keyof Data] & string;

/** The variants with these names. */
export type Only<Data, Tag extends string, Name> = unknown extends Data
  ? unknown
  : Data extends { [Key in Tag]: Name }
    ? Data
    : // An annotation may give several tags at once, as in `{ type: "a" | "b" }`.
      Data extends { [Key in Tag]: infer Names }
      ? [Names & Name] extends [never]
        ? never
        : Data & { [Key in Tag]: Name }
      : never;

type Payload<Variant, Tag extends string> = Flat<Omit<Variant, Tag>>;

type MemberEnum<Tags, Name> =
  Tags extends Enum<infer M, infer A> ? Enum<Pick<M, Name & keyof M>, A> : AnyEnum;

/** Each variant with its tag as it is sent or stored. */
type Retagged<
  Variant,
  Tag extends string,
  Tags,
  As extends "spellings" | "values",
> = unknown extends Variant
  ? unknown
  : Variant extends { [Key in Tag]: infer Name }
    ? Flat<{ [Key in Tag]: MemberEnum<Tags, Name>[As][number] } & Omit<Variant, Tag>>
    : never;

type BareTag<Variant, Tag extends string, Tags> = Variant extends { [Key in Tag]: infer Name }
  ? keyof Variant extends Tag
    ? MemberEnum<Tags, Name>["spellings"][number]
    : never
  : never;

type Constructor<Fields, Result> = [keyof Fields] extends [never]
  ? (fields?: Record<string, never>) => Result
  : Partial<Fields> extends Fields
    ? (fields?: Fields) => Result
    : (fields: Fields) => Result;

/**
 * A tagged union, as `defineUnion` returns it. `Data` is a plain discriminated union, and all that
 * an annotation needs: `Union<Tree>`. `Given` and `Stored` are `Data` with each field as it is
 * accepted and as it is dumped.
 */
export interface Union<
  Data,
  Tag extends string = "type",
  Tags extends AnyEnum = AnyEnum,
  Given = unknown,
  Stored = unknown,
> {
  /** The key that holds the tag. */
  readonly tag: Tag;
  /** The tags, as an ordinary enum. */
  readonly tags: Tags;
  /** The fields of each variant, as they were defined. */
  readonly variants: Variants;
  /** A constructor for each variant. It validates, and refuses a field that it does not know. */
  readonly of: {
    readonly [Name in TagsIn<Data, Tag>]: Constructor<
      Payload<Only<unknown extends Given ? Data : Given, Tag, Name>, Tag>,
      Only<Data, Tag, Name>
    >;
  };
  /** Whether the input is already valid data, and of that variant if named. It never casts. */
  is<Name extends TagsIn<Data, Tag> = TagsIn<Data, Tag>>(
    input: unknown,
    // A number is the index that `filter` passes.
    name?: Name | number,
  ): input is Only<Data, Tag, Name>;
  /** The data for an input, without unknown keys. Throws `EnumError` otherwise. */
  parse(input: unknown): Data;
  /** The data for an input, or the issues with it. */
  safeParse(input: unknown): SafeParseResult<Data>;
  /** The data with stored values for its tag, and for enum and union fields at any depth. */
  dump(data: Data): Retagged<Stored, Tag, Tags, "values">;
  /** Undoes `dump`, and checks payloads as `parse` does. Throws `EnumError` otherwise. */
  load(stored: unknown): Data;
  /** Standard Schema and Standard JSON Schema. */
  readonly "~standard": StandardProps<
    Retagged<Given, Tag, Tags, "spellings"> | BareTag<Given, Tag, Tags>,
    Data
  >;
  /** For `pick`, `omit` and `extend`, which thereby cost an enum's users no union code. */
  "~derive"(variants: Variants, tags: AnyEnum): AnyUnion;
}

/** Any union: the constraint for your own generic functions. */
export interface AnyUnion {
  readonly tag: string;
  readonly tags: AnyEnum;
  readonly variants: Variants;
  readonly of: object;
  is(input: unknown): boolean;
  parse(input: unknown): unknown;
  safeParse(input: unknown): SafeParseResult<unknown>;
  dump(data: unknown): unknown;
  load(stored: unknown): unknown;
  readonly "~standard": StandardProps<unknown, unknown>;
  "~derive"(variants: Variants, tags: AnyEnum): AnyUnion;
}

type Side = "input" | "output" | "stored";

type TypeOf<F, S extends Side> =
  F extends Lazy<infer Inner>
    ? TypeOf<Inner, S>
    : F extends StandardSchema
      ? S extends "stored"
        ? F extends AnyEnum
          ? F["values"][number]
          : F extends AnyUnion
            ? ReturnType<F["dump"]>
            : TypeOf<F, "output">
        : // An annotated union has no input type, and takes its own data.
          [F, unknown] extends [AnyUnion, NonNullable<F["~standard"]["types"]>["input"]]
          ? NonNullable<F["~standard"]["types"]>["output"]
          : NonNullable<F["~standard"]["types"]>[S & ("input" | "output")]
      : F extends (input: unknown) => input is infer T
        ? T
        : unknown;

// Only a field that is known to give `undefined` is optional.
type MayBeAbsent<T> = unknown extends T ? false : undefined extends T ? true : false;

type FieldsOf<Fields, S extends Side> = {
  -readonly [Key in keyof Fields as MayBeAbsent<TypeOf<Fields[Key], S>> extends true
    ? never
    : Key]: TypeOf<Fields[Key], S>;
} & {
  -readonly [Key in keyof Fields as MayBeAbsent<TypeOf<Fields[Key], S>> extends true
    ? Key
    : never]?: TypeOf<Fields[Key], S>;
};

/** The discriminated union that some variants describe. */
export type DataOf<V, Tag extends string, S extends Side = "output"> = V extends unknown
  ? {
      [Name in keyof V]: Flat<{ [Key in Tag]: `${Name & Value}` } & FieldsOf<V[Name], S>>;
    }[keyof V]
  : never;

/** `Before` with the variants of `After`, whose fields replace those of the same name. */
export type Merged<Before, After, Tag extends string> = unknown extends Before
  ? unknown
  :
      | Exclude<Before, { [Key in Tag]: TagsIn<After, Tag> }>
      | (After extends { [Key in Tag]: infer Name }
          ? [Only<Before, Tag, Name>] extends [never]
            ? After
            : Flat<Omit<Only<Before, Tag, Name>, keyof After> & After>
          : never);

/** The union with only these variants. */
export type Narrowed<Data, Tag extends string, Tags, Given, Stored, Name> = Union<
  Only<Data, Tag, Name>,
  Tag,
  MemberEnum<Tags, Name>,
  Only<Given, Tag, Name>,
  Only<Stored, Tag, Name>
>;
