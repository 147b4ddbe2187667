import { show } from "../text.ts";
import { badDefinition } from "./read-members.ts";
import type { Accept, Member, Value } from "./types.ts";

/**
 * One table an operation, so that a hit is one look-up. They are maps because an object would
 * coerce its key, and `[1]` would find member 1.
 */
export type Tables = [
  owners: Map<unknown, Member>,
  casts: Map<unknown, string>,
  dumps: Map<unknown, Value>,
  loads: Map<unknown, string>,
];

/** Builds the tables, and refuses a spelling that would mean two members under any `accept`. */
export function buildTables(members: readonly Member[], accept: Accept | undefined): Tables {
  const tables: Tables = [new Map(), new Map(), new Map(), new Map()];
  const [owners, casts, dumps, loads] = tables;

  for (const member of members) {
    const { name, value } = member;
    const claim = (given: Value, accepted: boolean): void => {
      for (const spelling of [given, `${given}`]) {
        const owner = owners.get(spelling) ?? member;
        if (owner !== member) {
          badDefinition(
            `${show(owner.name)} and ${show(name)} share ${show(spelling)}: give each member its own name, value and aliases`,
          );
        }
        owners.set(spelling, member);
        if (accepted) {
          casts.set(spelling, name);
          dumps.set(spelling, value);
        }
      }
    };
    for (const spelling of [name, ...member.aliases]) claim(spelling, accept !== "value");
    claim(value, accept !== "name");
    dumps.set(name, value);
    loads.set(value, name).set(`${value}`, name);
  }
  return tables;
}
