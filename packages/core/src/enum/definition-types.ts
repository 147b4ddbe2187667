// This file holds the helper types behind the signatures of `defineEnum` and similar functions. The
// main one is `MembersOf`, which mirrors what `readMembers` does at run time, including the
// numbering of members that have no value.

import type { Value } from "../base/text.ts";
import type { Accept, Definition, Entry } from "./types.ts";

/** Flattens an object type, so that an editor shows its properties instead of type aliases. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type EntryName<E> = E extends string ? E : E extends readonly [infer Name, unknown] ? Name : never;
type EntryGiven<E> = E extends readonly [string, infer Given] ? Given : undefined;
type Explicit<Given> = Given extends Value
  ? Given
  : Given extends { readonly value: infer V }
    ? V
    : never;

/**
 * Works out the type of one member. `Given` is what the definition says about the member, and
 * `Implied` is the value to use if `Given` has none. If `Given` is an object of details, the result
 * is that object with `value` filled in. Otherwise the result is just the value.
 */
type Resolve<Given, Implied> = Given extends Value
  ? Given
  : Given extends undefined
    ? Implied
    : Flat<
        { value: [Explicit<Given>] extends [never] ? Implied : Explicit<Given> } & {
          -readonly [Key in keyof Given as Exclude<Key, "value">]: Given[Key];
        }
      >;

type Digits = { 0: 1; 1: 2; 2: 3; 3: 4; 4: 5; 5: 6; 6: 7; 7: 8; 8: 9 };
type NextText<Text extends string> = Text extends ""
  ? "1"
  : Text extends `${infer Head}9`
    ? `${NextText<Head>}0`
    : {
        [Digit in keyof Digits]: Text extends `${infer Head}${Digit}`
          ? `${Head}${Digits[Digit]}`
          : never;
      }[keyof Digits];
type Next<N> = number extends N
  ? number
  : `${N & number}` extends `-${string}`
    ? number
    : NextText<`${N & number}`> extends `${infer Result extends number}`
      ? Result
      : number;

/**
 * Numbers the members of a list as a C enum does: a member without a value gets the previous value
 * plus one. `At` is the next number, and the result is a union type of `[name, value or details]`
 * pairs.
 */
type Count<List, At, Pairs = never> = List extends readonly [infer Head, ...infer Tail]
  ? Count<
      Tail,
      Next<[Explicit<EntryGiven<Head>>] extends [never] ? At : Explicit<EntryGiven<Head>>>,
      Pairs | [EntryName<Head>, Resolve<EntryGiven<Head>, At>]
    >
  : Pairs;

type Counts<Given, Start> = [Extract<Explicit<Given> | Start, number>] extends [never]
  ? false
  : true;

type FromEntries<E, Counted> = {
  [Item in E as EntryName<Item> & string]: Resolve<
    EntryGiven<Item>,
    Counted extends true ? number : EntryName<Item>
  >;
};

// `Count` recurses once per member, and the compiler limits recursion. In a list of more than 100
// members or of unknown length, the automatic values are therefore typed as plain `number`.
type IsLong<List extends readonly Entry[]> = number extends List["length"]
  ? true
  : "100" extends keyof List
    ? true
    : false;

type FromList<List extends readonly Entry[], Start, Skips> =
  Counts<EntryGiven<List[number]>, Start> extends false
    ? FromEntries<List[number], false>
    : true extends Skips | IsLong<List>
      ? FromEntries<List[number], true>
      : FromPairs<Count<List, Start extends number ? Start : 0>>;

type FromPairs<Pairs> = {
  [Pair in Pairs & [string, unknown] as Pair[0]]: Pair[1];
};

// Numeric keys must be converted to strings with an `as` clause. That clause takes the compiler
// quadratic time, so it is used only if the definition has a numeric key.
type FromObject<D, Counted> = keyof D extends string
  ? { -readonly [Key in keyof D]: Resolve<D[Key], Counted extends true ? number : Key> }
  : {
      -readonly [Key in keyof D as `${Key & Value}`]: Resolve<
        D[Key],
        Counted extends true ? number : `${Key & Value}`
      >;
    };

type FromDefinition<D, Start, Skips> = D extends readonly Entry[]
  ? FromList<D, Start, Skips>
  : FromObject<D, Counts<D[keyof D], Start>>;

type Either<A, B> = { [Name in keyof A]: A[Name] | B[Name & keyof B] };

/**
 * Maps each name in a definition to the member's value or details.
 *
 * `Start` is the type of the `startAt` option. If that option may or may not be set, each member's
 * type covers both cases. `Skips` is true if the enum has the `reserved` option. Numbering may then
 * skip values, so the automatic values are typed as plain `number`.
 */
export type MembersOf<D extends Definition, Start = undefined, Skips = false> = Flat<
  [Start] extends [number]
    ? FromDefinition<D, Start, Skips>
    : [Start] extends [undefined]
      ? FromDefinition<D, undefined, Skips>
      : Either<FromDefinition<D, Start & number, Skips>, FromDefinition<D, undefined, Skips>>
>;

/** The names of a definition's members, as a type such as `"pending" | "shipped"`. */
export type NamesIn<D extends Definition> = D extends readonly Entry[]
  ? EntryName<D[number]> & string
  : `${keyof D & Value}`;

/**
 * A parameter type that makes the compiler infer the argument's type as `Inferred`, but check the
 * argument against `Expected`.
 *
 * If an argument were checked against its own inferred type, a misspelt key such as `lable` would
 * compile. The condition below is always true, so the type resolves to `Expected`. The compiler
 * still infers `Inferred` from the branch that is never taken.
 */
export type Checked<Inferred, Expected> = [Inferred] extends [unknown] ? Expected : Inferred;

/**
 * The type of an `options` parameter, which is checked against `Expected`.
 *
 * The compiler infers `Keys` as the names of the options that were passed, and `Given` as an object
 * of the options that affect the enum's type. Those options are inferred together, because
 * inferring a single optional property would drop `undefined` from its type.
 */
export type GivenOptions<Expected, Keys extends PropertyKey, Given> = Checked<
  { readonly [Key in Keys]?: unknown } & Pick<
    Given,
    keyof Given & ("startAt" | "accept" | "castLabels")
  >,
  Expected
>;

/**
 * Causes a compile error for each key of `Given` that is not in `Known`. The error shows the key
 * followed by `Problem`, as in "lost is not a member".
 */
export type OnlyKeys<Given, Known, Problem extends string> = {
  readonly [Key in Exclude<keyof Given, Known>]: `${Key & Value} ${Problem}`;
};

/**
 * Resolves to `T` if the option `Key` was passed and may equal `Setting`, and to `never` otherwise.
 * `Given` is the type of the options that were passed.
 */
export type IfMayBe<Given, Key, Setting, T> = Key extends keyof Given
  ? Setting extends Given[Key]
    ? T
    : never
  : never;

/**
 * Works out an enum's `Mode`, the settings that decide which input casts, such as
 * `"name" | "normalize"`. `A` is the `accept` option, `Keys` names the options that were passed,
 * and `Given` holds their types.
 */
export type ModeOf<A extends Accept, Keys, Given> = A extends unknown
  ?
      | A
      | Extract<Keys, "normalize" | "fallback">
      | IfMayBe<Given, "accept", undefined, "any">
      | IfMayBe<Given, "castLabels", true, "castLabels">
  : never;
