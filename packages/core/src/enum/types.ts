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
  /** How the member is stored. Without it, the name, or the next integer. */
  readonly value?: Value | undefined;
  /** The text that people see. */
  readonly label?: string | undefined;
  /** What the member means, for documents and GraphQL. */
  readonly description?: string | undefined;
  /** Further spellings, such as an earlier name. */
  readonly aliases?: readonly Value[] | undefined;
  /** Your own data. It keeps its type. */
  readonly meta?: Meta;
  /** A deprecated member still casts, but `selectOptions` leaves it out. */
  readonly deprecated?: boolean | undefined;
} & (undefined extends Meta ? { readonly meta?: Meta } : { readonly meta: Meta });

/** One item of a list definition: a bare name, or a name with its value or details. */
export type Entry = string | readonly [name: string, value: Value | Details];

/** The members of an enum, as a list or as an object keyed by name. */
export type Definition =
  | readonly Entry[]
  // With the index by number, the compiler explains a mistake in a list by the list's own type.
  | { readonly [name: string]: Value | Details; readonly [name: number]: Value | Details };

// A type that is picked out of a tuple has no name, so the compiler's messages list its literals.
/** Which spellings `cast` takes. */
export type Accept = ["any" | "name" | "value"][0];

/** The options of an enum. */
export interface EnumOptions<Name extends string = string, A extends Accept = Accept> {
  /** The enum's name in messages, JSON Schema titles, SQL and C. */
  readonly name?: string | undefined;
  /** What `cast` takes: `"any"` (default), `"name"` or `"value"`. */
  readonly accept?: A | undefined;
  /** What an adapter encodes to: `"value"` by default, or `"name"` with `accept: "name"`. */
  readonly encodeAs?: "value" | "name" | undefined;
  /**
   * Makes every exporter list that one spelling a member for input, with a `type` and no blanks.
   * Casting is unchanged. An `accept` that takes only the other spelling wins.
   */
  readonly describeAs?: "name" | "value" | undefined;
  /**
   * Gives each member in JSON Schema its label, description and deprecation, as a `oneOf` of `const`s.
   * It implies `describeAs: "name"`. react-jsonschema-form then fills an untouched field with the first
   * member, unless its `constAsDefaults` is `"never"`.
   */
  readonly annotate?: boolean | undefined;
  /**
   * The name under which a document holds the enum once. It implies `describeAs: "name"`. An enum from
   * `pick`, `omit` or `extend` does not inherit it.
   */
  readonly id?: string | undefined;
  /** Further inputs that count as blank, as `""` does. An integer counts as its decimal string too. */
  readonly blank?: readonly Value[] | undefined;
  /** Applied to the spellings and to text that missed. See `loose`. */
  readonly normalize?: ((text: string) => string) | undefined;
  /** Tried last, and never for blank input. If it throws, the input is refused. */
  readonly fallback?: ((input: unknown) => Name | undefined) | undefined;
  /** One error text for core and every adapter. */
  readonly message?: Message | undefined;
  /** Retired values and names. Counting skips them, also in `extend`, and using one throws. */
  readonly reserved?: readonly Value[] | undefined;
  /** Makes explicit labels spellings too, for importing what people see. */
  readonly castLabels?: boolean | undefined;
}

/** The options of `defineEnum`. */
export interface Settings extends EnumOptions {
  readonly startAt?: number | undefined;
}

/** What an enum keeps from the one that it was made from. */
export type Lineage = {
  /** A native enum's later names for a value, each with its member's name. */
  readonly synonyms: ReadonlyMap<unknown, string>;
  /** The members that `pick` and `omit` left out. */
  readonly omitted?: readonly Member[];
  /** The spellings of the members and of those left out, each with its name. */
  readonly family?: ReadonlyMap<unknown, string>;
  /** What `isShouted` said of the parent, so that the members keep the labels made from their names. */
  readonly shouted?: boolean;
};

/** One case of an enum. */
export interface Member<Name extends string = string, V extends Value = Value, Meta = unknown> {
  readonly name: Name;
  readonly value: V;
  /** Its position in the definition, from 0. */
  readonly index: number;
  readonly label?: string | undefined;
  readonly description?: string | undefined;
  readonly aliases: readonly Value[];
  readonly meta: Meta;
  readonly deprecated: boolean;
}

/** `accept`, and the options that let in more than the exact spellings. */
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

/** Types a member's label or description as `string`, if its details are sure to have that text. */
type KnownText<Given, Key extends string> = [Given] extends [{ [Text in Key]: string }]
  ? { readonly [Text in Key]: string }
  : unknown;

type MemberFrom<Name extends string, Given> = Member<Name, ValueOf<Given>, MetaOf<Given>> &
  KnownText<Given, "label"> &
  KnownText<Given, "description">;

type MemberOf<M, Name extends keyof M> = Name extends string
  ? MemberFrom<Name, M[Name] & {}>
  : never;

// A condition on the input would take the compiler quadratic time.
type ByAnyKey<M> = M & { readonly [key: PropertyKey]: M[keyof M] };

// Picked out of a tuple, so that a hover shows the literals and not this name.
type SpellingOf<M, A extends Mode> = [
  | (A extends "any" | "name" ? (keyof M & string) | Written<AliasOf<M[keyof M]>> : never)
  | (A extends "any" | "value" ? Written<ValueOf<M[keyof M]>> : never)
  | (A extends "castLabels" ? LabelOf<M[keyof M]> : never)
  // `& {}` keeps the literals in an editor's suggestions.
  | (A extends "normalize" | "fallback" ? string & {} : never)
  | (A extends "fallback" ? number & {} : never),
][0];

/**
 * An enum, as `defineEnum` returns it. `M` maps each name to its value or details, and `A` says
 * what casts. It is frozen, and its functions work detached.
 */
export interface Enum<M, A extends Mode = "any"> {
  /** The names, in declaration order. */
  readonly names: NonEmpty<keyof M & string>;
  /** The values, in declaration order. */
  readonly values: NonEmpty<ValueOf<M[keyof M]>>;
  /** The members, in declaration order. */
  readonly members: readonly MemberOf<M, keyof M>[];
  /** Constants: `Status.enum.shipped === "shipped"`. */
  readonly enum: { readonly [Name in keyof M]: Name };
  /** Every string and number that casts exactly. */
  readonly spellings: readonly SpellingOf<M, A>[];
  /** The options that it was defined with. */
  readonly options: EnumOptions;
  /** The member of that name. */
  member<Name extends keyof M & string>(name: Name): MemberOf<M, Name>;
  /** Whether the input is a name. It never casts. */
  is(input: unknown): input is keyof M & string;
  /** The name that the input spells, or `undefined`. It never throws. */
  cast(input: unknown): (keyof M & string) | undefined;
  /** The name that the input spells. Throws `EnumError` otherwise. */
  parse(input: unknown): keyof M & string;
  /** The name that the input spells, or the issue with it. */
  safeParse(input: unknown): SafeParseResult<keyof M & string>;
  /** The value to store, from a name or any other spelling. Throws `EnumError` otherwise. */
  dump<Input extends (keyof M & string) | SpellingOf<M, A> | symbol>(
    input: Input,
  ): ValueOf<ByAnyKey<M>[Input]>;
  /** The name for a stored value, also as a decimal string or bigint. Throws `EnumError` otherwise. */
  load(stored: unknown): keyof M & string;
  /** Whether both are names or spellings of the same member. */
  equals(a: unknown, b: unknown): boolean;
  /** Standard Schema and Standard JSON Schema. */
  readonly "~standard": StandardProps<SpellingOf<M, A> | "", keyof M & string>;
  /** For adapters: the issue for an input that was refused. */
  "~issue"(received: unknown, message?: Message): Issue;
  /** For `pick`, `omit` and `extend`. */
  readonly "~lineage": Lineage;
}

/** Any enum: the constraint for your own generic functions. */
export interface AnyEnum {
  readonly names: NonEmpty<string>;
  readonly values: NonEmpty<Value>;
  readonly members: readonly Member[];
  readonly enum: object;
  readonly spellings: readonly Value[];
  readonly options: EnumOptions;
  member(name: string): Member;
  is(input: unknown): boolean;
  cast(input: unknown): string | undefined;
  parse(input: unknown): string;
  safeParse(input: unknown): SafeParseResult<string>;
  dump(input: unknown): Value;
  load(stored: unknown): string;
  equals(a: unknown, b: unknown): boolean;
  readonly "~standard": StandardProps<Value, string>;
  "~issue"(received: unknown, message?: Message): Issue;
  readonly "~lineage": Lineage;
}
