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

/** How an enum changed. */
export interface EnumDiff {
  /** New names, apart from renamed members. */
  readonly added: readonly string[];
  /** Names that are gone, apart from renamed members. */
  readonly removed: readonly string[];
  /** Values whose old name is gone and whose new name is new. */
  readonly renamed: readonly { readonly from: string; readonly to: string }[];
  /** Names whose value changed: stored data would be misread. */
  readonly revalued: readonly { readonly name: string; readonly from: Value; readonly to: Value }[];
  /**
   * Whether stored data or an old client would notice. That is so if a member was removed or revalued,
   * if a reserved value is used, if some input no longer means what it did, or if a member is now
   * encoded differently.
   */
  readonly breaking: boolean;
}

/** Compares two versions of an enum. It catches a reordering that renumbers stored data. */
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
