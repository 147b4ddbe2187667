import { isList, isObject } from "../base/objects.ts";
import { show, type Value } from "../base/text.ts";
import { checkDefined } from "../enum/check-defined.ts";
import type { Checked, Flat, OnlyKeys } from "../enum/definition-types.ts";
import { derive } from "../enum/derive.ts";
import { nameOf } from "../enum/names.ts";
import { badDefinition } from "../enum/read-members.ts";
import type { AnyEnum, Details, Enum, Member, Mode } from "../enum/types.ts";

/**
 * The details that `withDetails` can set, which are all details except `value`. The text in the
 * type of `value` appears in the compiler's error if someone tries to set it.
 */
type Added = Omit<Details, "value"> & { readonly value?: "withDetails cannot change a value" };
type Source = Readonly<Record<string, Added | undefined>> | ((name: string) => Added | undefined);

// An object of details, keyed by member name. Every key is optional, so a function would also fit
// this type. Forbidding `Symbol.hasInstance`, which every function has, rules functions out.
type Table<M> = { readonly [Name in keyof M]?: Added } & { readonly [Symbol.hasInstance]?: never };
type DetailsTable<M, D> = Checked<D, Table<M>> & OnlyKeys<D, keyof M, "is not a member">;

// Checks the details `D` that a callback returns. The compiler would allow a misspelt key such as
// `lable` there, so `OnlyKeys` reports it. This type picks `known` or `unknown` by indexing,
// because a plain conditional type would reject every call in which `D` is still generic.
type KnownDetails<D> = {
  known: Added;
  unknown: OnlyKeys<D & {}, keyof Added, "is not a detail: move it into meta">;
}[D extends object ? (keyof D extends keyof Added ? "known" : "unknown") : never];
type DetailsFunction<M, D> = (name: keyof M & string) => Checked<D, KnownDetails<D> | undefined>;

type AliasesOf<T> = T extends { readonly aliases: readonly (infer Alias)[] } ? Alias : never;
type Merged<Own, More> = More extends object
  ? Flat<
      Omit<Own extends Value ? { value: Own } : Own, keyof More | "aliases"> & {
        -readonly [Key in keyof More as Exclude<Key, "aliases">]: More[Key];
      } & { aliases: (AliasesOf<Own> | AliasesOf<More>)[] }
    >
  : Own;

const KEYS = ["label", "description", "aliases", "meta", "deprecated"];

function merged(member: Member, added: Added = {}): Member {
  if (!isObject(added) || Object.keys(added).some((key) => !KEYS.includes(key))) {
    badDefinition(`the details of ${show(member.name)} may hold only ${KEYS.join(", ")}`);
  }
  const { aliases = [], ...others } = added;
  const given = Object.entries(others).filter(([, detail]) => detail !== undefined);
  // If `aliases` is not a list, it is passed on unchanged, and `readMembers` reports the error.
  const all = isList(aliases) ? [...new Set([...member.aliases, ...aliases])] : aliases;
  return { ...member, ...Object.fromEntries(given), aliases: all };
}

/**
 * Returns a new enum in which some members have more details, such as labels or aliases.
 *
 * `details` is keyed by name. Aliases are added to a member's existing aliases, and any other
 * detail replaces the old one. The names, values and options stay the same.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Labeled = withDetails(Status, { shipped: { label: "On its way" } });
 * labelOf(Labeled, "shipped"); // => "On its way"
 */
export function withDetails<
  M,
  A extends Mode,
  const D extends { readonly [Name in keyof M]?: Added },
>(
  E: Enum<M, A>,
  details: DetailsTable<M, D>,
): Enum<Flat<{ [Name in keyof M]: Name extends keyof D ? Merged<M[Name], D[Name]> : M[Name] }>, A>;
// The next overload is meant for a function, but also accepts an object of details. TypeScript 7
// reports only why the last overload failed, so a mistake in an object would otherwise get an error
// that only asks for a function.
/**
 * Returns a new enum whose members have more details, such as labels or aliases.
 *
 * The `details` function is called with each name, and returns that member's details or
 * `undefined`. Aliases are added to a member's existing aliases, and any other detail replaces the
 * old one.
 *
 * @example
 * const Currency = withDetails(defineEnum(["usd"]), (name) => ({ label: name.toUpperCase() }));
 * labelOf(Currency, "usd"); // => "USD"
 */
export function withDetails<
  M,
  A extends Mode,
  const D extends Added | undefined,
  const Given = unknown,
>(
  E: Enum<M, A>,
  details: DetailsFunction<M, D> | DetailsTable<M, Given>,
): Enum<Flat<{ [Name in keyof M]: Merged<M[Name], D> }>, A>;
/* @__NO_SIDE_EFFECTS__ */
export function withDetails(E: AnyEnum, details: Source): unknown {
  checkDefined(E, "withDetails");
  const entries =
    typeof details === "function"
      ? E.names.map((name) => [name, details(name)] as const)
      : Object.entries(details);
  const members = [...E.members];
  for (const [name, added] of entries) {
    if (!nameOf(E, name)) badDefinition(`withDetails: ${show(name)} is no member`);
    // `name` may be a native enum's second key for a member, such as `Root` in
    // `{ Admin: 5, Root: 5 }`, so the member is looked up to find its position.
    const { index } = E.member(name);
    members[index] = merged(members[index] ?? E.member(name), added);
  }
  return derive(E, members, E.options);
}
