import { show, type Value } from "../base/text.ts";
import { selectMembers } from "../enum/derive.ts";
import { badDefinition } from "../enum/read-members.ts";
import { asSubject, type Subject, type SubjectLike } from "./subject.ts";
import { isOurs, subjectOf } from "./subject-of.ts";

/**
 * Returns a `Subject` that has only some of the members of a `Subject` or a defined enum. Use it to
 * implement methods such as zod's `extract` and `exclude`.
 *
 * `keys` holds member names for a defined enum, or keys for a native enum. If `keep` is `true`,
 * only those members are kept, and otherwise they are removed. An unknown key throws.
 *
 * @example
 * const Status = defineEnum(["pending", "shipped", "lost"]);
 * subsetOf(Status, ["lost"], true).outputs; // => ["lost"]
 * subsetOf(Status, ["lost"], false).outputs; // => ["pending", "shipped"]
 */
export function subsetOf(subject: SubjectLike, keys: readonly Value[], keep: boolean): Subject {
  const { source, kind, enum: constants } = asSubject(subject);
  const named = keys.map(String);
  if (kind !== "native" && isOurs(source)) {
    return subjectOf(selectMembers(source, named, keep), { output: kind });
  }
  const stray = named.find((key) => !Object.hasOwn(constants, key));
  if (stray !== undefined) badDefinition(`it has no member ${show(stray)}`);
  const entries = Object.entries(constants).filter(([key]) => named.includes(key) === keep);
  return subjectOf(Object.fromEntries(entries));
}
