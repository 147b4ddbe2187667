import type { Issue, Message, SafeParseResult } from "../base/issue.ts";
import type { StandardProps } from "../base/standard.ts";
import type { Value } from "../base/text.ts";

export type NonEmpty<T> = readonly [T, ...T[]];

/**
 * The details that a definition can give for one member. `Meta` is the type of its `meta`, which is
 * required unless that type allows `undefined`.
 *
 * @example
 * const Status = defineEnum({
 *   open: { meta: { color: "green" } },
 *   closed: { meta: { color: "grey" } },
 * } satisfies Record<"open" | "closed", Details<{ color: string }>>);
 * Status.member("open").meta.color; // => "green"
 */
export type Details<Meta = unknown> = {
  /**
   * The value to store for the member. It defaults to the member's name. In an enum of integers, it
   * defaults to the previous member's value plus one, and the first member gets `startAt` or 0.
   */
  readonly value?: Value | undefined;
  /** The text to show to people. Without it, `labelOf` makes a label from the member's name. */
  readonly label?: string | undefined;
  /** An explanation of the member, which appears in generated API documents and in GraphQL. */
  readonly description?: string | undefined;
  /** Other inputs that cast to this member, such as a name that it had before. */
  readonly aliases?: readonly Value[] | undefined;
  /** Any data that you want to attach to the member. Its type is kept when you read it back. */
  readonly meta?: Meta;
  /** Marks the member as deprecated. It still casts, but `selectOptions` hides it by default. */
  readonly deprecated?: boolean | undefined;
} & (undefined extends Meta ? { readonly meta?: Meta } : { readonly meta: Meta });

/** One item of a definition that is a list: either a name, or a `[name, value or details]` pair. */
export type Entry = string | readonly [name: string, value: Value | Details];

/** The members of an enum, as a list or as an object keyed by name. */
export type Definition =
  | readonly Entry[]
  // The `number` index is here only to improve a compiler error. Given a list with a bad pair, such
  // as `[["a", true]]`, the compiler then reports that `true` is not a valid value. Without the
  // index, it would reject the whole pair and not say which part is wrong.
  | { readonly [name: string]: Value | Details; readonly [name: number]: Value | Details };

// Writing the type as `[T][0]` makes compiler errors show the three strings instead of the name
// `Accept`.
/** The choices for the `accept` option, which says whether an enum casts names, values or both. */
export type Accept = ["any" | "name" | "value"][0];

/** The options that `defineEnum`, `fromNative` and `withOptions` take. */
export interface EnumOptions<Name extends string = string, A extends Accept = Accept> {
  /**
   * The enum's name. It is used in error messages, in JSON Schema titles, and in SQL and C code.
   */
  readonly name?: string | undefined;
  /**
   * Chooses which spellings cast to a member. `"name"` accepts names and aliases, `"value"` accepts
   * values, and the default `"any"` accepts all of these.
   */
  readonly accept?: A | undefined;
  /**
   * Chooses whether a schema gives a member's value or its name when it runs backwards, as in
   * `z.encode`. The default is `"value"`, or `"name"` if the enum has `accept: "name"`.
   */
  readonly encodeAs?: "value" | "name" | undefined;
  /**
   * Makes every generated JSON Schema list only the names, or only the values, as valid input. The
   * list then has a single `type` and no blank entries such as `""`.
   *
   * This option does not change which input casts. If `accept` allows only names or only values,
   * the JSON Schema lists those, whatever this option says.
   */
  readonly describeAs?: "name" | "value" | undefined;
  /**
   * Adds each member's label, description and deprecation to the JSON Schema, which then lists the
   * members as a `oneOf` of `const` schemas (except in OpenAPI 3.0, which has no `const`). The
   * option also makes `describeAs` default to `"name"`.
   *
   * With such a schema, react-jsonschema-form fills an untouched field with the first member,
   * unless you set its `constAsDefaults` option to `"never"`.
   */
  readonly annotate?: boolean | undefined;
  /**
   * An identifier for the enum in OpenAPI and JSON Schema documents. A document can then define the
   * enum once under this identifier, and refer to it from each field. The option also makes
   * `describeAs` default to `"name"`.
   *
   * An enum from `pick`, `omit` or `extend` does not inherit the `id`.
   */
  readonly id?: string | undefined;
  /**
   * Further inputs that mean "no value", as `""` does. An example is a spreadsheet's `"N/A"`.
   * Listing an integer such as `0` also covers the string `"0"`.
   */
  readonly blank?: readonly Value[] | undefined;
  /**
   * A function that makes casting more forgiving, such as `loose`. If text is not an exact
   * spelling, this function is applied to both the text and the spellings, and the results are
   * compared.
   */
  readonly normalize?: ((text: string) => string) | undefined;
  /**
   * A function that is called with input that matches no member. It returns the name of the member
   * to use, or `undefined` to refuse the input. It is never called for blank input. If the function
   * throws, the input is refused.
   */
  readonly fallback?: ((input: unknown) => Name | undefined) | undefined;
  /** A custom error message for refused input. `parse`, `safeParse` and every adapter use it. */
  readonly message?: Message | undefined;
  /**
   * The values and names of retired members, which must not be used again. Automatic numbering
   * skips these values, also in `extend`. Defining a member with a reserved name, value or alias
   * throws a `TypeError`.
   */
  readonly reserved?: readonly Value[] | undefined;
  /**
   * Makes each `label` that you wrote cast to its member, which helps when you import a
   * spreadsheet. Labels that are made from names are not included.
   */
  readonly castLabels?: boolean | undefined;
}

/** The options of `defineEnum`, which is the only function that also takes `startAt`. */
export interface Settings extends EnumOptions {
  readonly startAt?: number | undefined;
}

/**
 * The data that an enum keeps about its origin. That origin is a native enum given to `fromNative`,
 * or a parent enum given to a function such as `pick`.
 */
export type Lineage = {
  /**
   * Maps each synonym to its member's name. A synonym is a native enum's later key for a value that
   * already has a key, such as `Root` in `{ Admin: 5, Root: 5 }`.
   */
  readonly synonyms: ReadonlyMap<unknown, string>;
  /** The members that `pick` and `omit` left out. */
  readonly omitted?: readonly Member[];
  /**
   * Maps each spelling to its member's name, for this enum's members and for those that `pick` and
   * `omit` left out.
   */
  readonly family?: ReadonlyMap<unknown, string>;
  /**
   * True if the parent enum's names are in capitals as a matter of style, like `NOT_FOUND`. It is
   * inherited so that picking or adding members does not change the labels made from names.
   */
  readonly shouted?: boolean;
};

/** One member of an enum, with its name, its stored value and its details. */
export interface Member<Name extends string = string, V extends Value = Value, Meta = unknown> {
  /** The string that your code uses for the member. */
  readonly name: Name;
  /** The string or integer that is stored for the member. */
  readonly value: V;
  /** The member's position in its enum's `members`, counted from 0. */
  readonly index: number;
  /** The label that the definition gave, if any. Use `labelOf` to get a label for every member. */
  readonly label?: string | undefined;
  /** The explanation that the definition gave, if any. */
  readonly description?: string | undefined;
  /** Other inputs that cast to the member, such as a name that it had before. */
  readonly aliases: readonly Value[];
  /** The data that you attached to the member, or `undefined` if there is none. */
  readonly meta: Meta;
  /** True if the member is deprecated. It still casts, but `selectOptions` hides it by default. */
  readonly deprecated: boolean;
}

/**
 * The options that decide which input an enum casts, recorded in the enum's type. For example, an
 * enum with `accept: "name"` and a `normalize` function has the mode `"name" | "normalize"`.
 */
export type Mode = Accept | "normalize" | "fallback" | "castLabels";

export type ValueOf<T> = T extends Value
  ? T
  : T extends { value: infer V extends Value }
    ? V
    : never;
type AliasOf<T> = T extends { aliases: readonly (infer Alias extends Value)[] } ? Alias : never;
type LabelOf<T> = T extends { label: infer Label extends string } ? Label : never;
type Written<V extends Value> = V | `${V}`;

type MetaOf<T> = T extends { meta: infer Meta } ? Meta : undefined;

/**
 * Types a member's `label` or `description` as `string` if the definition always gives that
 * property, so that users do not have to check it for `undefined`.
 */
type KnownText<Given, Key extends string> = [Given] extends [{ [Text in Key]: string }]
  ? { readonly [Text in Key]: string }
  : unknown;

type MemberFrom<Name extends string, Given> = Member<Name, ValueOf<Given>, MetaOf<Given>> &
  KnownText<Given, "label"> &
  KnownText<Given, "description">;

type MemberOf<M, Name extends keyof M> = Name extends string
  ? MemberFrom<Name, M[Name] & {}>
  : never;

// Helps to type the result of `dump`. `M` maps names to members. Indexing this type by a name gives
// that member's type, and indexing it by any other spelling gives a type that covers all members. A
// conditional type could do the same, but would take the compiler quadratic time.
type ByAnyKey<M> = M & { readonly [key: PropertyKey]: M[keyof M] };

// Writing the type as `[T][0]` makes an editor show the spellings themselves instead of the name
// `SpellingOf`.
type SpellingOf<M, A extends Mode> = [
  | (A extends "any" | "name" ? (keyof M & string) | Written<AliasOf<M[keyof M]>> : never)
  | (A extends "any" | "value" ? Written<ValueOf<M[keyof M]>> : never)
  | (A extends "castLabels" ? LabelOf<M[keyof M]> : never)
  // `"shipped" | string` would collapse to `string`. With `& {}` it does not, so editors still
  // suggest the known spellings.
  | (A extends "normalize" | "fallback" ? string & {} : never)
  | (A extends "fallback" ? number & {} : never),
][0];

/**
 * An enum, as `defineEnum` returns it.
 *
 * `M` maps each name to the member's value or details, and `A` lists the settings that decide which
 * input casts. The object is frozen. Its methods do not use `this`, so you can pass them as
 * callbacks, as in `inputs.map(Status.cast)`.
 */
export interface Enum<M, A extends Mode = "any"> {
  /** The members' names, in declared order. */
  readonly names: NonEmpty<keyof M & string>;
  /** The members' stored values, in declared order. */
  readonly values: NonEmpty<ValueOf<M[keyof M]>>;
  /** The members with all of their details, in declared order. */
  readonly members: readonly MemberOf<M, keyof M>[];
  /** An object with a constant for each name, so that `Status.enum.shipped` is `"shipped"`. */
  readonly enum: { readonly [Name in keyof M]: Name };
  /**
   * Every string and number that casts to a member without the help of `normalize` or `fallback`.
   */
  readonly spellings: readonly SpellingOf<M, A>[];
  /** The options that the enum was defined with. */
  readonly options: EnumOptions;
  /**
   * Returns the member with this name, including its value and details.
   *
   * Throws an `EnumError` if there is no such member.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * Status.member("shipped").value; // => 1
   */
  member<Name extends keyof M & string>(name: Name): MemberOf<M, Name>;
  /**
   * Checks whether the input is exactly a member's name. Values and aliases do not count.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * Status.is("shipped"); // => true
   * Status.is(1); // => false
   */
  is(input: unknown): input is keyof M & string;
  /**
   * Converts any spelling of a member to the member's name.
   *
   * Returns `undefined` for all other input, and never throws.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * Status.cast("1"); // => "shipped"
   * Status.cast("lost"); // => undefined
   */
  cast(input: unknown): (keyof M & string) | undefined;
  /**
   * Converts any spelling of a member to the member's name, or throws an `EnumError`.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * Status.parse(1); // => "shipped"
   * Status.parse("lost"); // throws Invalid value "lost"
   */
  parse(input: unknown): keyof M & string;
  /**
   * Converts any spelling of a member to the member's name, and reports failure without throwing.
   *
   * The result holds the name as `data`, or the reason for the failure in `issues`.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * Status.safeParse(1); // => { success: true, data: "shipped" }
   * Status.safeParse("").issues?.[0]?.code; // => "required"
   */
  safeParse(input: unknown): SafeParseResult<keyof M & string>;
  /**
   * Returns the value to store for a member, given its name or any other spelling.
   *
   * Throws an `EnumError` if the input does not mean a member.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * Status.dump("shipped"); // => 1
   */
  dump<Input extends (keyof M & string) | SpellingOf<M, A> | symbol>(
    input: Input,
  ): ValueOf<ByAnyKey<M>[Input]>;
  /**
   * Returns the name of the member that has this stored value, or throws an `EnumError`.
   *
   * An integer may also be given as a decimal string or a bigint, as database drivers return it.
   * Unlike `cast`, this method accepts only values, and never uses `normalize` or `fallback`.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * Status.load(1); // => "shipped"
   * Status.load("shipped"); // throws Invalid value "shipped"
   */
  load(stored: unknown): keyof M & string;
  /**
   * Checks whether two inputs mean the same member. Returns `false` if either means no member.
   *
   * Each input is read as in `cast`, including `normalize` and `fallback`. A name always counts,
   * even with `accept: "value"`.
   *
   * @example
   * const Status = defineEnum({ pending: 0, shipped: 1 });
   * Status.equals("shipped", 1); // => true
   * Status.equals("lost", "lost"); // => false
   */
  equals(a: unknown, b: unknown): boolean;
  /**
   * Lets any library that supports Standard Schema or Standard JSON Schema use the enum directly.
   */
  readonly "~standard": StandardProps<SpellingOf<M, A> | "", keyof M & string>;
  /** Creates the issue for input that the enum refused. This method is meant for adapters. */
  "~issue"(received: unknown, message?: Message): Issue;
  /** Internal data about where the enum came from, which `pick`, `omit` and `extend` need. */
  readonly "~lineage": Lineage;
}

/**
 * The type that every defined enum fits. Use it as the constraint of your own generic functions, as
 * in `<E extends AnyEnum>`.
 */
export interface AnyEnum {
  /** The members' names, in declared order. */
  readonly names: NonEmpty<string>;
  /** The members' stored values, in declared order. */
  readonly values: NonEmpty<Value>;
  /** The members with all of their details, in declared order. */
  readonly members: readonly Member[];
  /** An object with a constant for each name, so that `Status.enum.shipped` is `"shipped"`. */
  readonly enum: object;
  /**
   * Every string and number that casts to a member without the help of `normalize` or `fallback`.
   */
  readonly spellings: readonly Value[];
  /** The options that the enum was defined with. */
  readonly options: EnumOptions;
  /** Returns the member with this name, or throws an `EnumError`. */
  member(name: string): Member;
  /** Checks whether the input is exactly a member's name. Values and aliases do not count. */
  is(input: unknown): boolean;
  /** Converts any spelling of a member to the member's name, or returns `undefined`. */
  cast(input: unknown): string | undefined;
  /** Converts any spelling of a member to the member's name, or throws an `EnumError`. */
  parse(input: unknown): string;
  /**
   * Converts any spelling of a member to the member's name, and reports failure without throwing.
   */
  safeParse(input: unknown): SafeParseResult<string>;
  /** Returns the value to store for a name or any other spelling, or throws an `EnumError`. */
  dump(input: unknown): Value;
  /** Returns the name of the member that has this stored value, or throws an `EnumError`. */
  load(stored: unknown): string;
  /** Checks whether two inputs are names or spellings of the same member. */
  equals(a: unknown, b: unknown): boolean;
  /**
   * Lets any library that supports Standard Schema or Standard JSON Schema use the enum directly.
   */
  readonly "~standard": StandardProps<Value, string>;
  /** Creates the issue for input that the enum refused. This method is meant for adapters. */
  "~issue"(received: unknown, message?: Message): Issue;
  /** Internal data about where the enum came from, which `pick`, `omit` and `extend` need. */
  readonly "~lineage": Lineage;
}
