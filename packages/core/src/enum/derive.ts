// Builds a derived enum, which is a changed copy of a parent enum. `pick`, `omit`, `extend`,
// `withOptions` and `withDetails` all end up here. A synonym is a native enum's second key for a
// value, such as `Root` in `{ Admin: 5, Root: 5 }`.
import { isSchema } from "../base/objects.ts";
import { createEnum } from "./create-enum.ts";
import { isShouted } from "./label.ts";
import { badDefinition, entriesOf, readMembers } from "./read-members.ts";
import { buildCasts } from "./tables.ts";
import type { AnyEnum, Definition, Entry, EnumOptions, Lineage, Member } from "./types.ts";
import { describeAsOf } from "./wire.ts";

const asEntries = (members: readonly Member[]): Entry[] =>
  members.map((member) => [member.name, member]);

/**
 * Returns the options without `id`, for a copy of an enum that has different members. With the same
 * `id`, a JSON Schema document would treat the two enums as one. Having an `id` makes `describeAs`
 * default to `"name"`, so the result sets `describeAs` explicitly.
 */
export function withoutId(options: EnumOptions): EnumOptions {
  const { id, ...others } = options;
  return id ? { ...others, describeAs: describeAsOf(options) } : others;
}

/**
 * Creates a changed copy of `parent` that has the given members and options. Unless `changes`
 * replaces them, the new enum inherits the parent's `synonyms` (a native enum's extra keys for one
 * value) and `omitted` (the members that `pick` or `omit` left out).
 */
export function derive(
  parent: AnyEnum,
  members: readonly Member[],
  options: EnumOptions,
  changes?: Partial<Pick<Lineage, "synonyms" | "omitted">>,
): AnyEnum {
  const { synonyms, omitted = [] } = { ...parent["~lineage"], ...changes };
  const lineage = { synonyms, shouted: isShouted(parent) };
  if (omitted.length === 0) return createEnum(asEntries(members), options, lineage);
  // The `reserved` option is ignored here. Users often omit a member and then reserve its value,
  // and `buildCasts` would throw for that member.
  const family = buildCasts([...members, ...omitted], { ...options, reserved: undefined });
  return createEnum(asEntries(members), options, { ...lineage, omitted, family });
}

/**
 * Returns an enum with only the named members if `keep` is true, and with all the other members if
 * it is false. Throws an `EnumError` for an unknown name.
 */
export function selectMembers(E: AnyEnum, names: readonly string[], keep: boolean): AnyEnum {
  const named = new Set(names.map((name) => E.member(name)));
  const isKept = (member: Member): boolean => named.has(member) === keep;
  const { synonyms, omitted = [] } = E["~lineage"];
  return derive(E, E.members.filter(isKept), withoutId(E.options), {
    synonyms: new Map([...synonyms].filter(([, name]) => isKept(E.member(name)))),
    omitted: [...omitted, ...E.members.filter((member) => !isKept(member))],
  });
}

/**
 * Returns an enum with the members of `definition` added. An enum remembers the members that `pick`
 * or `omit` left out, in order to refuse their spellings. If a new member reuses such a spelling,
 * the result forgets the omitted member, so that the two cannot clash.
 */
export function addMembers(E: AnyEnum, definition: Definition): AnyEnum {
  if (isSchema(definition)) {
    badDefinition("extend takes members, not an enum: give E.members.map((m) => [m.name, m])");
  }
  const { options, "~lineage": lineage } = E;
  const members = readMembers([...asEntries(E.members), ...entriesOf(definition)], options);
  const everySpelling: EnumOptions = { castLabels: options.castLabels };
  const taken = buildCasts(members, everySpelling);
  const isIntact = (member: Member): boolean =>
    [...buildCasts([member], everySpelling).keys()].every((spelling) => !taken.has(spelling));
  const omitted = lineage.omitted?.filter(isIntact) ?? [];
  return derive(E, members, withoutId(options), { omitted });
}

export const replaceOptions = (E: AnyEnum, options: EnumOptions): AnyEnum =>
  derive(E, E.members, { ...E.options, ...options });
