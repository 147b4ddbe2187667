import type { SafeParseResult } from "../base/issue.ts";
import type { StandardProps, StandardSchema } from "../base/standard.ts";
import type { Value } from "../base/text.ts";
import type { Flat } from "../enum/definition-types.ts";
import type { AnyEnum, Enum } from "../enum/types.ts";

/** A union's field that is looked up when it is first used. The `lazy` function creates it. */
export interface Lazy<F> {
  /** Returns the field that `lazy` wraps. This is for polyenum's own use. */
  readonly "~lazy": () => F;
}

/**
 * The definition of one field of a variant. It is a Standard Schema (which includes enums and
 * unions), a type guard, or the result of `lazy`.
 */
export type Field = StandardSchema | ((input: unknown) => boolean) | Lazy<unknown>;

/** The definition of a union: an object that maps each variant's name to that variant's fields. */
export type Variants = { readonly [name: string]: { readonly [field: string]: Field } };

/** The options of `defineUnion`. */
export interface UnionOptions<Tag extends string = string, Tags = AnyEnum> {
  /** The key under which each variant holds its tag. The default is `"type"`. */
  readonly tag?: Tag | undefined;
  /**
   * An enum whose names are exactly the variants' names. Use it to give the tags stored values,
   * aliases or enum options. Without it, each tag is stored as its name.
   */
  readonly tags?: Tags | undefined;
}

/** The names of the variants in `Data`, which is a discriminated union with the tag key `Tag`. */
export type TagsIn<Data, Tag extends string> = Data[Tag & keyof Data] & string;

/** Narrows the discriminated union `Data` to the variants whose tag is one of `Name`. */
export type Only<Data, Tag extends string, Name> = unknown extends Data
  ? unknown
  : Data extends { [Key in Tag]: Name }
    ? Data
    : // A handwritten type may give one variant several tags, as in `{ type: "a" | "b" }`.
      Data extends { [Key in Tag]: infer Names }
      ? [Names & Name] extends [never]
        ? never
        : Data & { [Key in Tag]: Name }
      : never;

type Payload<Variant, Tag extends string> = Flat<Omit<Variant, Tag>>;

type MemberEnum<Tags, Name> =
  Tags extends Enum<infer M, infer A> ? Enum<Pick<M, Name & keyof M>, A> : AnyEnum;

/**
 * The object type `Variant` with a different type for its tag. `As` chooses whether the tag is any
 * of its spellings, such as `"circle" | 1 | "1"`, or only its stored value, such as `1`.
 */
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
 * A tagged union, as `defineUnion` returns it.
 *
 * `Data` is the type of the union's objects, which is a plain discriminated union. An annotation
 * needs only this argument, as in `Union<Tree>`. `Tag` is the tag's key, and `Tags` is the enum of
 * tags. `Given` is like `Data` but with each field's input type, and `Stored` is like `Data` but
 * with each field as `dump` returns it.
 */
export interface Union<
  Data,
  Tag extends string = "type",
  Tags extends AnyEnum = AnyEnum,
  Given = unknown,
  Stored = unknown,
> {
  /** The key under which each variant holds its tag, such as `"type"`. */
  readonly tag: Tag;
  /** An ordinary enum that has one member for each variant. */
  readonly tags: Tags;
  /** The schemas and type guards of each variant's fields, as `defineUnion` received them. */
  readonly variants: Variants;
  /**
   * Holds a constructor for each variant, which validates the fields and adds the tag. A
   * constructor throws an `EnumError` if a field is invalid or unknown.
   *
   * @example
   * const Shape = defineUnion({ circle: { radius: z.number().positive() }, point: {} });
   * Shape.of.circle({ radius: 5 }); // => { type: "circle", radius: 5 }
   * Shape.of.circle({ radius: -5 }); // throws (at radius)
   */
  readonly of: {
    readonly [Name in TagsIn<Data, Tag>]: Constructor<
      Payload<Only<unknown extends Given ? Data : Given, Tag, Name>, Tag>,
      Only<Data, Tag, Name>
    >;
  };
  /**
   * Checks whether the input is already a valid object of this union, without casting anything. If
   * you give `name`, the input must also be that variant.
   *
   * @example
   * const Shape = defineUnion({ circle: { radius: z.number() }, point: {} });
   * Shape.is({ type: "circle", radius: 5 }); // => true
   * Shape.is({ type: "circle", radius: 5 }, "point"); // => false
   */
  is<Name extends TagsIn<Data, Tag> = TagsIn<Data, Tag>>(
    input: unknown,
    // A number is allowed and ignored, because `list.filter(Shape.is)` passes an index here.
    name?: Name | number,
  ): input is Only<Data, Tag, Name>;
  /**
   * Validates an input and returns the variant's object, without any unknown keys. Throws an
   * `EnumError` if the input is invalid.
   *
   * The tag and any enum fields are cast. A variant without fields can be given as just its tag.
   *
   * @example
   * const Shape = defineUnion({ circle: { radius: z.number() }, point: {} });
   * Shape.parse({ type: "circle", radius: 5, extra: 1 }); // => { type: "circle", radius: 5 }
   * Shape.parse("point"); // => { type: "point" }
   */
  parse(input: unknown): Data;
  /**
   * Validates an input as `parse` does, but does not throw if the input is invalid. Returns
   * `{ success: true, data }` or `{ success: false, issues }`.
   *
   * @example
   * const Shape = defineUnion({ circle: { radius: z.number() }, point: {} });
   * Shape.safeParse("point"); // => { success: true, data: { type: "point" } }
   * Shape.safeParse({ type: "circle" }).issues?.[0]?.path; // => ["radius"]
   */
  safeParse(input: unknown): SafeParseResult<Data>;
  /**
   * Converts a variant's object to the form to store. The tag and any enum fields become their
   * stored values, and so do those of nested unions. Other fields are kept as they are.
   *
   * Throws an `EnumError` if the data is invalid, or if `load` would not give the same data back.
   *
   * @example
   * const Message = defineUnion({ alert: { priority: defineEnum({ low: 0, high: 1 }) } });
   * Message.dump({ type: "alert", priority: "high" }); // => { type: "alert", priority: 1 }
   */
  dump(data: Data): Retagged<Stored, Tag, Tags, "values">;
  /**
   * Converts stored data back to the variant's object, which is the reverse of `dump`. Every field
   * is checked, but a transform such as multiplying by 100 is not applied a second time. Throws an
   * `EnumError` if the data is invalid.
   *
   * @example
   * const Message = defineUnion({ alert: { priority: defineEnum({ low: 0, high: 1 }) } });
   * Message.load({ type: "alert", priority: 1 }); // => { type: "alert", priority: "high" }
   */
  load(stored: unknown): Data;
  /**
   * Implements Standard Schema and Standard JSON Schema, so that you can pass the union to any
   * library that accepts those interfaces.
   */
  readonly "~standard": StandardProps<
    Retagged<Given, Tag, Tags, "spellings"> | BareTag<Given, Tag, Tags>,
    Data
  >;
  /**
   * Creates a union of the given variants, with the same tag key as this union. `pick`, `omit` and
   * `extend` call this method instead of importing the union code, which keeps that code out of
   * bundles that use only enums.
   */
  "~derive"(variants: Variants, tags: AnyEnum): AnyUnion;
}

/**
 * A type that every union fits. Use it as the constraint in your own generic functions, as in
 * `<U extends AnyUnion>(union: U)`. `Union` describes each property in more detail.
 */
export interface AnyUnion {
  /** The key under which each variant holds its tag. */
  readonly tag: string;
  /** An ordinary enum that has one member for each variant. */
  readonly tags: AnyEnum;
  /** The schemas and type guards of each variant's fields, as `defineUnion` received them. */
  readonly variants: Variants;
  /** Holds a function for each variant, which validates the fields and adds the tag. */
  readonly of: object;
  /** Checks whether the input is already a valid object of this union, without casting anything. */
  is(input: unknown): boolean;
  /** Validates an input and returns the variant's object, or throws an `EnumError`. */
  parse(input: unknown): unknown;
  /** Validates an input as `parse` does, but returns the issues instead of throwing. */
  safeParse(input: unknown): SafeParseResult<unknown>;
  /** Converts a variant's object to the form to store. */
  dump(data: unknown): unknown;
  /** Converts stored data back to the variant's object, which is the reverse of `dump`. */
  load(stored: unknown): unknown;
  /** Implements Standard Schema and Standard JSON Schema. */
  readonly "~standard": StandardProps<unknown, unknown>;
  /** Creates a union of the given variants. This is for use by `pick`, `omit` and `extend`. */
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
        : // A union that is annotated as `Union<Tree>` has `unknown` as its input type, so its
          // output type is used instead.
          [F, unknown] extends [AnyUnion, NonNullable<F["~standard"]["types"]>["input"]]
          ? NonNullable<F["~standard"]["types"]>["output"]
          : NonNullable<F["~standard"]["types"]>[S & ("input" | "output")]
      : F extends (input: unknown) => input is infer T
        ? T
        : unknown;

// A field's key is optional only if its type is known to include `undefined`. A field of type
// `unknown` stays required.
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

/**
 * The discriminated union type that the variants `V` describe. `S` chooses whether each field has
 * its input, output or stored type.
 */
export type DataOf<V, Tag extends string, S extends Side = "output"> = V extends unknown
  ? {
      [Name in keyof V]: Flat<{ [Key in Tag]: `${Name & Value}` } & FieldsOf<V[Name], S>>;
    }[keyof V]
  : never;

/**
 * Adds the variants of `After` to those of `Before`, as `extend` does. If both have a variant with
 * the same name, their fields are merged, and a field of `After` replaces a field with the same
 * key.
 */
export type Merged<Before, After, Tag extends string> = unknown extends Before
  ? unknown
  :
      | Exclude<Before, { [Key in Tag]: TagsIn<After, Tag> }>
      | (After extends { [Key in Tag]: infer Name }
          ? [Only<Before, Tag, Name>] extends [never]
            ? After
            : Flat<Omit<Only<Before, Tag, Name>, keyof After> & After>
          : never);

/** The type of a union that keeps only the variants in `Name`, as `pick` and `omit` return it. */
export type Narrowed<Data, Tag extends string, Tags, Given, Stored, Name> = Union<
  Only<Data, Tag, Name>,
  Tag,
  MemberEnum<Tags, Name>,
  Only<Given, Tag, Name>,
  Only<Stored, Tag, Name>
>;
