// The types that turn a definition and its options into the parameters of `Enum`.

import type { Value } from "../base/text.ts";
import type { Accept, Definition, Entry } from "./types.ts";

/** Spells an object type out, so that hovering shows members and not a chain of aliases. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type EntryName<E> = E extends string ? E : E extends readonly [infer Name, unknown] ? Name : never;
type EntryGiven<E> = E extends readonly [string, infer Given] ? Given : undefined;
type Explicit<Given> = Given extends Value
  ? Given
  : Given extends { readonly value: infer V }
    ? V
    : never;

/** The value or details of a member, with `Implied` where it gave no value. */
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

/** Numbers a list as C does, giving a union of `[name, member]` pairs. */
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

// Counting recurses once a member, so a list past 100 members gets `number` instead.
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

// Only keys that are numbers need renaming, which takes the compiler quadratic time.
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
 * Maps each name of a definition to its value or details. `Skips` is whether counting may pass over
 * reserved values. A `Start` that may be a number or not gives the values of both cases.
 */
export type MembersOf<D extends Definition, Start = undefined, Skips = false> = Flat<
  [Start] extends [number]
    ? FromDefinition<D, Start, Skips>
    : [Start] extends [undefined]
      ? FromDefinition<D, undefined, Skips>
      : Either<FromDefinition<D, Start & number, Skips>, FromDefinition<D, undefined, Skips>>
>;

/** The names in a definition. */
export type NamesIn<D extends Definition> = D extends readonly Entry[]
  ? EntryName<D[number]> & string
  : `${keyof D & Value}`;

/**
 * A parameter from which the compiler infers `Inferred`, while it checks the argument against
 * `Expected`. An argument that is checked against its own inferred type has no unknown keys, so a
 * misspelt key would pass. The condition is always true, but the compiler infers from both branches.
 */
export type Checked<Inferred, Expected> = [Inferred] extends [unknown] ? Expected : Inferred;

/**
 * The options of an enum. The compiler infers their keys as `Keys`, and those that decide the enum's
 * type as `Given`. Inferring from an optional property would lose that it may be `undefined`.
 */
export type GivenOptions<Expected, Keys extends PropertyKey, Given> = Checked<
  { readonly [Key in Keys]?: unknown } & Pick<
    Given,
    keyof Given & ("startAt" | "accept" | "castLabels")
  >,
  Expected
>;

/** Refuses the keys of `Given` that are not `Known`, with a compiler message that names them. */
export type OnlyKeys<Given, Known, Problem extends string> = {
  readonly [Key in Exclude<keyof Given, Known>]: `${Key & Value} ${Problem}`;
};

/** `T`, if an option was given that may be `Setting`. */
export type IfMayBe<Given, Key, Setting, T> = Key extends keyof Given
  ? Setting extends Given[Key]
    ? T
    : never
  : never;

/** The mode of an enum with that `accept` and those options. */
export type ModeOf<A extends Accept, Keys, Given> = A extends unknown
  ?
      | A
      | Extract<Keys, "normalize" | "fallback">
      | IfMayBe<Given, "accept", undefined, "any">
      | IfMayBe<Given, "castLabels", true, "castLabels">
  : never;
