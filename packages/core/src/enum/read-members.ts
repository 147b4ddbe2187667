import { isList, isObject } from "../base/objects.ts";
import { isBlank, isText, isValue, show } from "../base/text.ts";
import type { Definition, Details, Entry, Member, Settings } from "./types.ts";

type Draft = Details & { readonly name: string };

/** Throws the `TypeError` that reports an invalid enum definition. */
export function badDefinition(problem: string): never {
  throw new TypeError(`Invalid enum: ${problem}`);
}

export function entriesOf(definition: Definition): readonly Entry[] {
  if (isList(definition)) return definition;
  if (isObject(definition)) return Object.entries(definition);
  return badDefinition(`give a list or an object, not ${show(definition)}`);
}

function draftOf(entry: Entry, index: number): Draft {
  const [name, given] = isList(entry) ? entry : [entry];
  if (!isText(name) || isBlank(name)) {
    badDefinition(`member ${index} is named ${show(name)}: give text, as in ["a"] or { a: 1 }`);
  }
  return typeof given === "object" && given !== null ? { ...given, name } : { value: given, name };
}

/**
 * Converts a definition, whether a list or an object, into frozen members. Throws a `TypeError` if
 * a member has an invalid name, value or alias.
 */
export function readMembers(definition: Definition, settings: Settings): Member[] {
  const { startAt, reserved = [] } = settings;
  const drafts = entriesOf(definition).map(draftOf);
  if (drafts.length === 0) badDefinition("give at least one member");
  const counts = startAt != null || drafts.some(({ value }) => typeof value === "number");
  let next = startAt ?? 0;

  return drafts.map((draft, index) => {
    while (reserved.includes(next)) next++;
    const { name, value = counts ? next : name, aliases = [] } = draft;
    if (!isValue(value) || (counts && isText(value))) {
      // Suggest `fromNative` if the definition looks like a TypeScript `enum`. One sign is an entry
      // from a number back to a name, such as `0: "Up"`. The other is a function, which a
      // `namespace` of the same name can add to an `enum`.
      const isNative = isText(value) ? Number.isInteger(+name) : typeof value === "function";
      const fix = isNative ? "or fromNative for a TypeScript enum" : "and keep other data in meta";
      badDefinition(
        `${show(name)} has the value ${show(value)}: use only strings or only safe integers, ${fix}`,
      );
    }
    if (!isList(aliases) || aliases.some((alias) => !isValue(alias) || isBlank(alias))) {
      badDefinition(`${show(name)} has invalid aliases: give a list with no blank`);
    }
    if (!isText(value)) next = value + 1;
    return Object.freeze({
      name,
      value,
      index,
      label: draft.label,
      description: draft.description,
      aliases: Object.freeze([...aliases]),
      meta: draft.meta,
      deprecated: Boolean(draft.deprecated),
    });
  });
}
