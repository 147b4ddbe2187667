// The types that turn a definition and its options into the parameters of `Enum`.
import type { Accept, Definition, Entry, EnumOptions, Value } from "./types.ts";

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
type FromList<List extends readonly Entry[], Start> =
  Counts<EntryGiven<List[number]>, Start> extends false
    ? FromEntries<List[number], false>
    : number extends List["length"]
      ? FromEntries<List[number], true>
      : "100" extends keyof List
        ? FromEntries<List[number], true>
        : FromPairs<Count<List, Start extends number ? Start : 0>>;

type FromPairs<Pairs> = {
  [Pair in Pairs & [string, unknown] as Pair[0]]: Pair[1];
};

type FromObject<D, Counted> = {
  -readonly [Key in keyof D as `${Key & Value}`]: Resolve<
    D[Key],
    Counted extends true ? number : `${Key & Value}`
  >;
};

/** Maps each name of a definition to its value or details. */
export type MembersOf<D extends Definition, Start = undefined> = Flat<
  D extends readonly Entry[] ? FromList<D, Start> : FromObject<D, Counts<D[keyof D], Start>>
>;

/** The names in a definition. */
export type NamesIn<D extends Definition> = D extends readonly Entry[]
  ? EntryName<D[number]> & string
  : `${keyof D & Value}`;

/** Options whose keys are inferred as `Keys`, while a misspelt key stays an error. */
export type GivenOptions<
  Name extends string,
  A extends Accept,
  Keys extends PropertyKey,
> = EnumOptions<NoInfer<Name>, A> & { readonly [Key in Keys]?: unknown };

/** The mode of an enum with that `accept` and those option keys. */
export type ModeOf<A extends Accept, Keys> = A extends unknown
  ? A | Extract<Keys, "normalize" | "fallback">
  : never;
