import { isBlank, isText, isValue, show } from "../text.ts";
import type { Definition, Details, Entry, Member } from "./types.ts";

/** Refuses a bad definition. */
export function badDefinition(problem: string): never {
  throw new TypeError(`Invalid enum: ${problem}`);
}

// `Array.isArray` does not narrow a readonly array.
export const isList: (input: unknown) => input is readonly unknown[] = Array.isArray;

export const entriesOf = (definition: Definition): readonly Entry[] =>
  isList(definition) ? definition : Object.entries(definition);

/** Turns any form of definition into members, and checks each of them. */
export function readMembers(definition: Definition, startAt?: number): Member[] {
  const drafts = entriesOf(definition).map((entry): Details & { name: string } => {
    const [name, given] = isList(entry) ? entry : [entry];
    return { ...(given && typeof given === "object" ? given : { value: given }), name };
  });
  const counts = startAt != null || drafts.some(({ value }) => typeof value === "number");
  let next = startAt ?? 0;

  return drafts.map((draft, index) => {
    const { name, value = counts ? next : name, aliases = [] } = draft;
    if (!isText(name) || isBlank(name)) {
      badDefinition(`member ${index} is named ${show(name)}: give a name that is not blank`);
    }
    if (!isValue(value) || isText(value) === counts) {
      badDefinition(
        `${show(name)} has the value ${show(value)}: use only strings or only safe integers`,
      );
    }
    if (!isList(aliases) || aliases.some((alias) => !isValue(alias) || isBlank(alias))) {
      badDefinition(`${show(name)} has invalid aliases: give a list with no blank`);
    }
    next = +value + 1;
    return Object.freeze({
      name,
      value,
      index,
      label: draft.label,
      aliases: Object.freeze([...aliases]),
      meta: draft.meta,
      deprecated: !!draft.deprecated,
    });
  });
}
