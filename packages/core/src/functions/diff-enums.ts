import type { Value } from "../base/text.ts";
import { checkDefined } from "../enum/check-defined.ts";
import type { AnyEnum } from "../enum/types.ts";
import {
  changesEncoding,
  losesBlank,
  losesInput,
  type Successor,
  usesReserved,
} from "./breaking-changes.ts";

/** The differences between two versions of an enum, as `diffEnums` returns them. */
export interface EnumDiff {
  /** The names of the new members. Renamed members are not listed here. */
  readonly added: readonly string[];
  /** The names of the members that were removed. Renamed members are not listed here. */
  readonly removed: readonly string[];
  /**
   * The members that were renamed. A member counts as renamed if its old name is gone and its value
   * now belongs to a name that the old enum did not have.
   */
  readonly renamed: readonly { readonly from: string; readonly to: string }[];
  /** The members that kept their name but changed their value, so stored data would be misread. */
  readonly revalued: readonly { readonly name: string; readonly from: Value; readonly to: Value }[];
  /**
   * True if the change could break stored data or an old client. Each of these counts:
   * - A member was removed, or its value changed.
   * - A member was renamed without keeping its old name as an alias.
   * - A member uses a name, value or alias that the old enum reserved.
   * - Some input that used to cast, or to count as blank, no longer means the same.
   * - Schemas encode a member differently, for example as its name instead of its value.
   */
  readonly breaking: boolean;
}

/**
 * Compares two versions of an enum, and reports what changed and whether the change is breaking.
 *
 * For example, it catches a reordering that gives automatically numbered members new values, which
 * would change the meaning of stored data.
 *
 * @example
 * const before = defineEnum(["pending", "shipped"], { startAt: 0 });
 * const after = defineEnum(["pending", "packed", "shipped"], { startAt: 0 });
 * diffEnums(before, after).revalued; // => [{ name: "shipped", from: 1, to: 2 }]
 * diffEnums(before, after).breaking; // => true
 */
export function diffEnums(before: AnyEnum, after: AnyEnum): EnumDiff {
  checkDefined(before, "diffEnums");
  checkDefined(after, "diffEnums");
  const fresh = new Map(
    after.members.filter(({ name }) => !before.is(name)).map((member) => [member.value, member]),
  );
  const removed: string[] = [];
  const renamed: EnumDiff["renamed"][number][] = [];
  const revalued: EnumDiff["revalued"][number][] = [];
  let losesName = false;

  for (const { name, value } of before.members) {
    const successor = fresh.get(value);
    if (after.is(name)) {
      const to = after.member(name).value;
      if (to !== value) revalued.push({ name, from: value, to });
    } else if (successor) {
      fresh.delete(value);
      renamed.push({ from: name, to: successor.name });
      losesName ||= !successor.aliases.includes(name);
    } else {
      removed.push(name);
    }
  }
  const added = [...fresh.values()].map((member) => member.name);
  const successors = new Map(renamed.map(({ from, to }) => [from, to]));
  const successorOf: Successor = (name) => successors.get(name) ?? name;
  const breaking =
    removed.length > 0 ||
    revalued.length > 0 ||
    losesName ||
    losesInput(before, after, successorOf) ||
    losesBlank(before, after) ||
    changesEncoding(before, after, successorOf) ||
    usesReserved(before, after);
  return { added, removed, renamed, revalued, breaking };
}
