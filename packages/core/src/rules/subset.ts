import { show, type Value } from "../base/text.ts";
import { selectMembers } from "../enum/derive.ts";
import { nativeEntries } from "../enum/native.ts";
import { badDefinition } from "../enum/read-members.ts";
import type { AnyEnum } from "../enum/types.ts";
import { isDefined, subjectOf } from "./subject.ts";

/** A subject with only the members under these keys of its `enum`, or with all but them. */
export function subsetOf(E: AnyEnum, keys: readonly Value[], keep: boolean): AnyEnum {
  const { origin } = E["~lineage"];
  const named = keys.map(String);
  if (!origin) return selectMembers(E, named, keep);
  if (isDefined(origin)) return subjectOf(selectMembers(origin, named, keep), { output: "value" });

  const stray = named.find((key) => !Object.hasOwn(E.enum, key));
  if (stray !== undefined) badDefinition(`it has no member ${show(stray)}`);
  const entries = nativeEntries(origin).filter(([key]) => named.includes(key) === keep);
  return subjectOf(Object.fromEntries(entries));
}
