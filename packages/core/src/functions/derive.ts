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

// The next two types serve the last overloads of `pick`, `omit` and `extend`. When no overload fits
// a call, TypeScript 7 reports only why the last one failed. That overload therefore takes both
// enums and tagged unions, so that the error names the real mistake for either kind.
type NameIn<T extends AnyEnum | AnyUnion> = T extends AnyUnion
  ? T["tags"]["names"][number]
  : Infer<T>;
type SameKind<T> = [T] extends [AnyEnum] ? AnyEnum : T extends AnyUnion ? AnyUnion : AnyEnum;

type Extended<M, D extends Definition> = Flat<
  M & MembersOf<D, ValueOf<M[keyof M]> extends string ? undefined : number>
>;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;
type IfLiteral<Name> = true extends IsUnion<Name> ? never : string extends Name ? never : Name;

/**
 * The names that a list is certain to contain. They are known only for a tuple of literals such as
 * `["a", "b"]`. An array of type `("a" | "b")[]` might be empty, so it gives `never`.
 */
type Certain<List extends readonly string[]> =
  true extends IsUnion<List>
    ? never
    : number extends List["length"]
      ? never
      : { [Index in keyof List]-?: IfLiteral<List[Index]> }[number];

/**
 * The members of an enum after `pick` or `omit`. The names in `Sure` are certain to remain. The
 * other names in `Possible` may or may not remain, so they become optional properties.
 */
type Subset<M, Sure, Possible> = string extends keyof M
  ? M
  : Flat<Pick<M, Sure & keyof M> & Partial<Pick<M, Exclude<Possible, Sure> & keyof M>>>;

type ExtendedTags<Tags, V> =
  Tags extends Enum<infer M, infer A>
    ? Enum<Extended<M, Exclude<`${keyof V & Value}`, keyof M>[]>, A>
    : AnyEnum;

/**
 * Returns a new enum that has only the named members.
 *
 * The members keep their declared order, values and details. The new enum has the same options,
 * except that it does not inherit `id`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1, lost: 2 });
 * pick(Status, ["pending", "lost"]).values; // => [0, 2]
 */
export function pick<
  M,
  A extends Mode,
  const Name extends keyof M & string,
  const List extends readonly string[] = readonly Name[],
>(E: Enum<M, A>, names: List & readonly Name[]): Enum<Subset<M, Certain<List>, Name>, A>;
/**
 * Returns a new tagged union that has only the named variants.
 *
 * @example
 * const Shape = defineUnion({ circle: { radius: z.number() }, point: {} });
 * pick(Shape, ["circle"]).tags.names; // => ["circle"]
 */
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
/**
 * Returns a new enum or union that has only the named members.
 *
 * This overload applies when the exact members are not known at compile time.
 *
 * @example
 * const keepOnly = (E: AnyEnum, names: string[]) => pick(E, names);
 * keepOnly(defineEnum(["a", "b"]), ["b"]).names; // => ["b"]
 */
export function pick<T extends AnyEnum | AnyUnion>(
  subject: T,
  names: readonly NameIn<T>[],
): SameKind<T>;
/* @__NO_SIDE_EFFECTS__ */
export function pick(subject: AnyEnum | AnyUnion, names: readonly string[]): unknown {
  checkDefinedOrUnion(subject, "pick");
  return select(subject, names, true);
}

/**
 * Returns a new enum without the named members.
 *
 * The other members keep their declared order, values and details. The new enum has the same
 * options, except that it does not inherit `id`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1, lost: 2 });
 * omit(Status, ["shipped"]).values; // => [0, 2]
 */
export function omit<
  M,
  A extends Mode,
  const Name extends keyof M & string,
  const List extends readonly string[] = readonly Name[],
>(
  E: Enum<M, A>,
  names: List & readonly Name[],
): Enum<Subset<M, Exclude<keyof M, Name>, Exclude<keyof M, Certain<List>>>, A>;
/**
 * Returns a new tagged union without the named variants.
 *
 * @example
 * const Shape = defineUnion({ circle: { radius: z.number() }, point: {} });
 * omit(Shape, ["circle"]).tags.names; // => ["point"]
 */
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
/**
 * Returns a new enum or union without the named members.
 *
 * This overload applies when the exact members are not known at compile time.
 *
 * @example
 * const without = (E: AnyEnum, names: string[]) => omit(E, names);
 * without(defineEnum(["a", "b"]), ["b"]).names; // => ["a"]
 */
export function omit<T extends AnyEnum | AnyUnion>(
  subject: T,
  names: readonly NameIn<T>[],
): SameKind<T>;
/* @__NO_SIDE_EFFECTS__ */
export function omit(subject: AnyEnum | AnyUnion, names: readonly string[]): unknown {
  checkDefinedOrUnion(subject, "omit");
  return select(subject, names, false);
}

/**
 * Returns a new enum with more members added at the end.
 *
 * If the enum's values are integers, a new member without a value gets the integer after the
 * previous member's value.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * extend(Status, ["lost"]).dump("lost"); // => 2
 */
export function extend<M, A extends Mode, const D extends Definition>(
  E: Enum<M, A>,
  members: Checked<D, Definition>,
): Enum<Extended<M, D>, A>;
/**
 * Returns a new tagged union with more variants.
 *
 * If a variant already exists, the given fields are added to it. A field of the same name is
 * replaced, which lets you make a variant stricter. Each new variant's name is added to the union's
 * `tags` enum, unless you replace that enum with the `tags` option.
 *
 * @example
 * const Shape = defineUnion({ circle: { radius: z.number() }, point: {} });
 * const Solid = extend(Shape, { cube: { side: z.number() } });
 * Solid.of.cube({ side: 2 }); // => { type: "cube", side: 2 }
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
/**
 * Returns a new enum or union with more members.
 *
 * This overload applies when the exact members are not known at compile time.
 *
 * @example
 * const withOther = (E: AnyEnum) => extend(E, ["other"]);
 * withOther(defineEnum(["a"])).names; // => ["a", "other"]
 */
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
  // The assertions are safe, because the overloads allow only variants to be added to a union, and
  // only members to be added to an enum.
  return "tags" in subject
    ? addVariants(subject, added as Variants, options?.tags)
    : addMembers(subject, added as Definition);
}

/**
 * Returns a new enum with the same members and with some options replaced.
 *
 * Options that you do not mention are kept. Pass `undefined` to reset an option to its default.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Strict = withOptions(Status, { accept: "name" });
 * Strict.cast(1); // => undefined
 */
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
