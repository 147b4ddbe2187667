// `labelOf`, `selectOptions` and `compare` accept both defined and native enums. They first convert
// the enum to a "roster", which lists the members of either kind in the same form.
import type { Value } from "../base/text.ts";
import { areShouted, isShouted } from "../enum/label.ts";
import { type NativeEnum, nativeEntries } from "../enum/native.ts";
import type { AnyEnum, Member } from "../enum/types.ts";
import { choicesOf } from "../enum/wire.ts";
import { notOutputError, type Source } from "../rules/subject.ts";
import { isOurs } from "../rules/subject-of.ts";

/** The members of a defined or a native enum, in a form that is the same for both kinds. */
export interface Roster {
  /** The members in declared order. For a native enum, each member's name is its key. */
  readonly members: readonly Member[];
  /**
   * What a `<select>` element submits for each member, in the same order as `members`. These are
   * the names, or the values for a native enum and for an enum with `accept: "value"`.
   */
  readonly choices: readonly Value[];
  /** True if the names are in capitals as a matter of style (`NOT_FOUND`), not acronyms (`USD`). */
  readonly shouted: boolean;
  /**
   * Finds a member of a defined enum by its name, or a member of a native enum by its value. Throws
   * an `EnumError` if there is no such member.
   */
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

// Each enum's roster (its list of members) is cached, because rendering a table or sorting a list
// can ask for the same roster thousands of times.
const rosters = /* @__PURE__ */ new WeakMap<Source, { roster: Roster; items: unknown[] }>();

const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/**
 * Returns the roster (the list of members) of a defined or a native enum. Throws a `TypeError` if
 * `source` is neither.
 */
export function rosterOf(source: Source): Roster {
  // The app may have changed a native enum since the last call, so its current values are compared
  // with the cached values. A defined enum is frozen and needs no such check.
  const items = isOurs(source) ? [] : Object.values(source ?? {});
  const kept = rosters.get(source);
  if (kept && areSame(kept.items, items)) return kept.roster;
  const roster = isOurs(source) ? definedRoster(source) : nativeRoster(source);
  rosters.set(source, { roster, items });
  return roster;
}
