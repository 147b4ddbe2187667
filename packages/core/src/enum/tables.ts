import { isBlank, isText, show, type Value } from "../base/text.ts";
import { badDefinition } from "./read-members.ts";
import type { Accept, EnumOptions, Member } from "./types.ts";

/**
 * Maps each spelling to the name of its member. This is a `Map` because a plain object converts
 * keys to strings, so the input `[1]` would wrongly find the member whose value is 1.
 */
export type Casts = ReadonlyMap<unknown, string>;

/**
 * Builds the table from spellings to names, with only the spellings that the `accept` option
 * allows. Throws a `TypeError` if a spelling belongs to two members or is listed in the `reserved`
 * option. Those checks also cover the spellings that `accept` does not allow.
 */
export function buildCasts(members: readonly Member[], options: EnumOptions): Casts {
  const { accept = "any", castLabels, reserved } = options;
  const owners = new Map<unknown, string>();
  const casts = accept === "any" ? owners : new Map<unknown, string>();

  function claim(name: string, spelling: Value, under: Accept): void {
    if (reserved?.includes(spelling)) badDefinition(`${show(spelling)} is reserved`);
    const owner = owners.get(spelling) ?? name;
    if (owner !== name) {
      badDefinition(
        `${show(owner)} and ${show(name)} share ${show(spelling)}: give each member its own name, value and aliases`,
      );
    }
    owners.set(spelling, name);
    if (under === accept) casts.set(spelling, name);
    if (!isText(spelling)) claim(name, `${spelling}`, under);
  }

  for (const { name, aliases, value, label = "" } of members) {
    if (owners.get(name) === name) badDefinition(`${show(name)} is listed twice: remove one`);
    claim(name, name, "name");
    for (const alias of aliases) claim(name, alias, "name");
    claim(name, value, "value");
    if (castLabels && !isBlank(label)) claim(name, label, accept);
  }
  if (casts.size === 0) badDefinition(`unknown accept ${show(accept)}`);
  return casts;
}
