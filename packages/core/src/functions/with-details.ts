import { isList, isObject } from "../base/objects.ts";
import { show, type Value } from "../base/text.ts";
import { checkDefined } from "../enum/check-defined.ts";
import type { Checked, Flat, OnlyKeys } from "../enum/definition-types.ts";
import { derive } from "../enum/derive.ts";
import { nameOf } from "../enum/names.ts";
import { badDefinition } from "../enum/read-members.ts";
import type { AnyEnum, Details, Enum, Member, Mode } from "../enum/types.ts";

/** A member's details, but for its value, which stays. */
type Added = Omit<Details, "value"> & { readonly value?: "withDetails cannot change a value" };
type Source = Readonly<Record<string, Added | undefined>> | ((name: string) => Added | undefined);

// A function has none of the members' keys either, so the symbol is what keeps it out.
type Table<M> = { readonly [Name in keyof M]?: Added } & { readonly [Symbol.hasInstance]?: never };
type DetailsTable<M, D> = Checked<D, Table<M>> & OnlyKeys<D, keyof M, "is not a member">;

// The compiler does not look for unknown keys in what a function returns, so `OnlyKeys` does. The
// check is picked by an index, because a condition would refuse every `D` that is a type parameter.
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
  // What is no list is left for the definition's own check.
  const all = isList(aliases) ? [...new Set([...member.aliases, ...aliases])] : aliases;
  return { ...member, ...Object.fromEntries(given), aliases: all };
}

/**
 * Returns the enum with more details for some members, which are keyed by name.
 *
 * Aliases are added to those that a member has, and any other detail replaces the old one. The names,
 * values and options stay the same.
 */
export function withDetails<
  M,
  A extends Mode,
  const D extends { readonly [Name in keyof M]?: Added },
>(
  E: Enum<M, A>,
  details: DetailsTable<M, D>,
): Enum<Flat<{ [Name in keyof M]: Name extends keyof D ? Merged<M[Name], D[Name]> : M[Name] }>, A>;
// It takes a table too, because TypeScript 7 explains a mistake by the last overload alone.
/** Returns the enum with more details, from a function that gives them for each name. */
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
    // It may be a synonym.
    const { index } = E.member(name);
    members[index] = merged(members[index] ?? E.member(name), added);
  }
  return derive(E, members, E.options);
}
