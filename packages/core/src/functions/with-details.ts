import { isList, isObject } from "../base/objects.ts";
import { show, type Value } from "../base/text.ts";
import type { Flat } from "../enum/definition-types.ts";
import { derive } from "../enum/derive.ts";
import { nameOf } from "../enum/names.ts";
import { badDefinition } from "../enum/read-members.ts";
import type { AnyEnum, Details, Enum, Member, Mode } from "../enum/types.ts";
import { checkDefined } from "./check-defined.ts";

/** A member's details, but for its value, which stays. */
type Added = Omit<Details, "value"> & { readonly value?: never };
type Source = Readonly<Record<string, Added | undefined>> | ((name: string) => Added | undefined);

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
 * The enum with details for some members, keyed by name. Aliases are added to a member's own, and
 * any other detail replaces it. Names, values and options stay.
 */
export function withDetails<
  M,
  A extends Mode,
  const D extends { readonly [Name in keyof M]?: Added },
>(
  E: Enum<M, A>,
  details: D & { readonly [Key in Exclude<keyof D, keyof M>]: never },
): Enum<Flat<{ [Name in keyof M]: Name extends keyof D ? Merged<M[Name], D[Name]> : M[Name] }>, A>;
/** The same, with a function that gives each member's details. */
export function withDetails<M, A extends Mode, const D extends Added | undefined>(
  E: Enum<M, A>,
  details: (name: keyof M & string) => D,
): Enum<Flat<{ [Name in keyof M]: Merged<M[Name], D> }>, A>;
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
