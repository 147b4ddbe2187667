import { createEnum } from "./create-enum.ts";
import { entriesOf } from "./read-members.ts";
import type { AnyEnum, Definition, Entry, EnumOptions, Member } from "./types.ts";

const asEntries = (members: readonly Member[]): Entry[] =>
  members.map((member) => [member.name, member]);

/** The enum with only the named members, or with all but them. An unknown name throws. */
export function selectMembers(E: AnyEnum, names: readonly string[], keep: boolean): AnyEnum {
  const named = new Set(names.map((name) => E.member(name)));
  return createEnum(asEntries(E.members.filter((member) => named.has(member) === keep)), E.options);
}

export const addMembers = (E: AnyEnum, definition: Definition): AnyEnum =>
  createEnum([...asEntries(E.members), ...entriesOf(definition)], E.options);

export const replaceOptions = (E: AnyEnum, options: EnumOptions): AnyEnum =>
  createEnum(asEntries(E.members), { ...E.options, ...options });
