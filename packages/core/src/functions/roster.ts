// `labelOf`, `selectOptions` and `compare` take a defined enum or a native one. A roster lists the
// members of either kind in the same way.
import type { Value } from "../base/text.ts";
import { areShouted, isShouted } from "../enum/label.ts";
import { type NativeEnum, nativeEntries } from "../enum/native.ts";
import type { AnyEnum, Member } from "../enum/types.ts";
import { choicesOf } from "../enum/wire.ts";
import { notOutputError, type Source } from "../rules/subject.ts";
import { isOurs } from "../rules/subject-of.ts";

export interface Roster {
  /** The members in declared order. A native enum's keys serve as their names. */
  readonly members: readonly Member[];
  /** The value that a select submits for each member. */
  readonly choices: readonly Value[];
  /** Whether the names are in capitals as a matter of style. */
  readonly shouted: boolean;
  /** Finds a member by its name, or for a native enum by its value. Throws `EnumError` otherwise. */
  member(written: Value): Member;
}

const definedRoster = (E: AnyEnum): Roster => ({
  members: E.members,
  choices: choicesOf(E),
  shouted: isShouted(E),
  member: E.member,
});

function nativeRoster(native: NativeEnum): Roster {
  const entries = nativeEntries(native);
  const byValue = new Map<Value, Member>();
  for (const [name, value] of entries) {
    // If two keys have the same value, the first one names the member.
    if (byValue.has(value)) continue;
    const index = byValue.size;
    byValue.set(value, { name, value, index, aliases: [], meta: undefined, deprecated: false });
  }
  const choices = [...byValue.keys()];
  return {
    members: [...byValue.values()],
    choices,
    shouted: areShouted(entries.map(([name]) => name)),
    member(written) {
      const member = byValue.get(written);
      if (!member) throw notOutputError(written, choices);
      return member;
    },
  };
}

// Rosters are kept, because a table or a sort asks for the same one thousands of times.
const rosters = /* @__PURE__ */ new WeakMap<Source, { roster: Roster; items: unknown[] }>();

const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** Returns the roster of a defined or a native enum. Throws a `TypeError` for anything else. */
export function rosterOf(source: Source): Roster {
  // A defined enum is frozen, but the app may have changed a list or an object since the last call.
  const items = isOurs(source) ? [] : Object.values(source ?? {});
  const kept = rosters.get(source);
  if (kept && areSame(kept.items, items)) return kept.roster;
  const roster = isOurs(source) ? definedRoster(source) : nativeRoster(source);
  rosters.set(source, { roster, items });
  return roster;
}
