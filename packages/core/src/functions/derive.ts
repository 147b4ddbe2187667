import type { Value } from "../base/text.ts";
import { checkDefined, checkDefinedOrUnion } from "../enum/check-defined.ts";
import type { Checked, Flat, GivenOptions, MembersOf, ModeOf } from "../enum/definition-types.ts";
import { addMembers, replaceOptions, selectMembers } from "../enum/derive.ts";
import type { Infer } from "../enum/infer.ts";
import type {
  Accept,
  AnyEnum,
  Definition,
  Enum,
  EnumOptions,
  Mode,
  ValueOf,
} from "../enum/types.ts";
import { addVariants, selectVariants } from "../union/derive.ts";
import type {
  AnyUnion,
  DataOf,
  Merged,
  Narrowed,
  TagsIn,
  Union,
  Variants,
} from "../union/types.ts";

const select = (subject: AnyEnum | AnyUnion, names: readonly string[], keep: boolean): unknown =>
  "tags" in subject ? selectVariants(subject, names, keep) : selectMembers(subject, names, keep);

// When no overload fits a call, TypeScript 7 explains only the last one. Each function therefore ends
// with an overload that takes an enum or a union, so that the message names the real mistake.
type NameIn<T extends AnyEnum | AnyUnion> = T extends AnyUnion
  ? T["tags"]["names"][number]
  : Infer<T>;
type SameKind<T> = [T] extends [AnyEnum] ? AnyEnum : T extends AnyUnion ? AnyUnion : AnyEnum;

type Extended<M, D extends Definition> = Flat<
  M & MembersOf<D, ValueOf<M[keyof M]> extends string ? undefined : number>
>;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;
type IfLiteral<Name> = true extends IsUnion<Name> ? never : string extends Name ? never : Name;

/** The names that a list is sure to hold. Only a tuple of literals says which those are. */
type Certain<List extends readonly string[]> =
  true extends IsUnion<List>
    ? never
    : number extends List["length"]
      ? never
      : { [Index in keyof List]-?: IfLiteral<List[Index]> }[number];

/** The members that a subset is sure to have, and as optional those that it may have. */
type Subset<M, Sure, Possible> = string extends keyof M
  ? M
  : Flat<Pick<M, Sure & keyof M> & Partial<Pick<M, Exclude<Possible, Sure> & keyof M>>>;

type ExtendedTags<Tags, V> =
  Tags extends Enum<infer M, infer A>
    ? Enum<Extended<M, Exclude<`${keyof V & Value}`, keyof M>[]>, A>
    : AnyEnum;

/** An enum with only these members, in their declared order. Values, details and options carry over. */
export function pick<
  M,
  A extends Mode,
  const Name extends keyof M & string,
  const List extends readonly string[] = readonly Name[],
>(E: Enum<M, A>, names: List & readonly Name[]): Enum<Subset<M, Certain<List>, Name>, A>;
/** A union with only these variants. */
export function pick<
  Data,
  Tag extends string,
  Tags extends AnyEnum,
  Given,
  Stored,
  const Name extends TagsIn<Data, Tag>,
>(
  U: Union<Data, Tag, Tags, Given, Stored>,
  names: readonly Name[],
): Narrowed<Data, Tag, Tags, Given, Stored, Name>;
/** Returns an enum or a union with only these members, when the exact type is not known. */
export function pick<T extends AnyEnum | AnyUnion>(
  subject: T,
  names: readonly NameIn<T>[],
): SameKind<T>;
/* @__NO_SIDE_EFFECTS__ */
export function pick(subject: AnyEnum | AnyUnion, names: readonly string[]): unknown {
  checkDefinedOrUnion(subject, "pick");
  return select(subject, names, true);
}

/** An enum without these members. Values, details and options carry over. */
export function omit<
  M,
  A extends Mode,
  const Name extends keyof M & string,
  const List extends readonly string[] = readonly Name[],
>(
  E: Enum<M, A>,
  names: List & readonly Name[],
): Enum<Subset<M, Exclude<keyof M, Name>, Exclude<keyof M, Certain<List>>>, A>;
/** A union without these variants. */
export function omit<
  Data,
  Tag extends string,
  Tags extends AnyEnum,
  Given,
  Stored,
  const Name extends TagsIn<Data, Tag>,
  const List extends readonly string[] = readonly Name[],
>(
  U: Union<Data, Tag, Tags, Given, Stored>,
  names: List & readonly Name[],
): Narrowed<Data, Tag, Tags, Given, Stored, Exclude<TagsIn<Data, Tag>, Certain<List>>>;
/** Returns an enum or a union with all but these members, when the exact type is not known. */
export function omit<T extends AnyEnum | AnyUnion>(
  subject: T,
  names: readonly NameIn<T>[],
): SameKind<T>;
/* @__NO_SIDE_EFFECTS__ */
export function omit(subject: AnyEnum | AnyUnion, names: readonly string[]): unknown {
  checkDefinedOrUnion(subject, "omit");
  return select(subject, names, false);
}

/** An enum with more members. In an integer-backed enum, a name without a value gets the next integer. */
export function extend<M, A extends Mode, const D extends Definition>(
  E: Enum<M, A>,
  members: Checked<D, Definition>,
): Enum<Extended<M, D>, A>;
/**
 * A union with more variants. Fields given for an existing variant replace or join its own, which
 * is how to tighten it. New tags count on as in an enum, unless `tags` gives them all.
 */
export function extend<
  Data,
  Tag extends string,
  Tags extends AnyEnum,
  Given,
  Stored,
  V extends Variants,
  NewTags extends AnyEnum | undefined = undefined,
>(
  U: Union<Data, Tag, Tags, Given, Stored>,
  variants: V,
  options?: { readonly tags?: NewTags },
): Union<
  Merged<Data, DataOf<V, Tag>, Tag>,
  Tag,
  NewTags extends AnyEnum ? NewTags : ExtendedTags<Tags, V>,
  Merged<Given, DataOf<V, Tag, "input">, Tag>,
  Merged<Stored, DataOf<V, Tag, "stored">, Tag>
>;
/** Returns an enum or a union with more members, when the exact type is not known. */
export function extend<T extends AnyEnum | AnyUnion>(
  subject: T,
  added: T extends AnyUnion ? Variants : Definition,
): SameKind<T>;
/* @__NO_SIDE_EFFECTS__ */
export function extend(
  subject: AnyEnum | AnyUnion,
  added: object,
  options?: { readonly tags?: AnyEnum },
): unknown {
  checkDefinedOrUnion(subject, "extend");
  // The overloads give a union variants, and an enum members.
  return "tags" in subject
    ? addVariants(subject, added as Variants, options?.tags)
    : addMembers(subject, added as Definition);
}

/** The same members with some options replaced. `undefined` resets an option. */
export function withOptions<
  M,
  Before extends Mode,
  A extends Accept = "any",
  Keys extends keyof EnumOptions = never,
  const Given = unknown,
>(
  E: Enum<M, Before>,
  options: GivenOptions<EnumOptions<NoInfer<keyof M & string>, A>, Keys, Given>,
): Enum<
  M,
  "accept" extends Keys
    ? Exclude<Before, Accept | Keys> | ModeOf<A, Keys, Given>
    : Exclude<Before, Keys> | Exclude<ModeOf<"any", Keys, Given>, Accept>
>;
/* @__NO_SIDE_EFFECTS__ */
export function withOptions(E: AnyEnum, options: EnumOptions): unknown {
  checkDefined(E, "withOptions");
  return replaceOptions(E, options);
}
