import { isSchema } from "../base/objects.ts";
import { createEnum } from "./create-enum.ts";
import { isShouted } from "./label.ts";
import { badDefinition, entriesOf, readMembers } from "./read-members.ts";
import { buildCasts } from "./tables.ts";
import type { AnyEnum, Definition, Entry, EnumOptions, Lineage, Member } from "./types.ts";
import { describeAsOf } from "./wire.ts";

const asEntries = (members: readonly Member[]): Entry[] =>
  members.map((member) => [member.name, member]);

/** The options for an enum with other members. A document must not take it for the one with the id. */
export function withoutId(options: EnumOptions): EnumOptions {
  const { id, ...others } = options;
  return id ? { ...others, describeAs: describeAsOf(options) } : others;
}

/**
 * Makes an enum from a parent and from members that have been checked. The new enum has its parent's
 * synonyms and omitted members, unless `changes` replaces them.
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
  // What was omitted may well be reserved by now.
  const family = buildCasts([...members, ...omitted], { ...options, reserved: undefined });
  return createEnum(asEntries(members), options, { ...lineage, omitted, family });
}

/** The enum with only the named members, or with all but them. An unknown name throws. */
export function selectMembers(E: AnyEnum, names: readonly string[], keep: boolean): AnyEnum {
  const named = new Set(names.map((name) => E.member(name)));
  const isKept = (member: Member): boolean => named.has(member) === keep;
  const { synonyms, omitted = [] } = E["~lineage"];
  return derive(E, E.members.filter(isKept), withoutId(E.options), {
    synonyms: new Map([...synonyms].filter(([, name]) => isKept(E.member(name)))),
    omitted: [...omitted, ...E.members.filter((member) => !isKept(member))],
  });
}

/** The enum with more members. An omitted one is forgotten once another takes a spelling of it. */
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
