import { isText, show } from "../text.ts";
import { badDefinition } from "./read-members.ts";
import type { Accept, Member, Value } from "./types.ts";

/** Maps, because an object would coerce its key, and `[1]` would find member 1. */
export type Tables = [byName: Map<unknown, Member>, casts: Map<unknown, string>];

/** Builds the tables, and refuses a spelling that would mean two members under any `accept`. */
export function buildTables(members: readonly Member[], accept: Accept = "any"): Tables {
  const byName = new Map<unknown, Member>();
  const owners = new Map<unknown, string>();
  const casts = accept === "any" ? owners : new Map<unknown, string>();

  for (const member of members) {
    const { name } = member;
    const claim = (spelling: Value, as: Accept): void => {
      const owner = owners.get(spelling);
      if (owner && byName.get(owner) !== member) {
        badDefinition(
          `${show(owner)} and ${show(name)} share ${show(spelling)}: give each member its own name, value and aliases`,
        );
      }
      owners.set(spelling, name);
      if (as === accept) casts.set(spelling, name);
      if (!isText(spelling)) claim(`${spelling}`, as);
    };
    claim(name, "name");
    byName.set(name, member);
    for (const alias of member.aliases) claim(alias, "name");
    claim(member.value, "value");
  }
  if (!casts.size)
    badDefinition(members[0] ? `unknown accept ${show(accept)}` : "give at least one member");
  return [byName, casts];
}
