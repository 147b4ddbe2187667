import { show, type Value } from "../base/text.ts";
import { selectMembers } from "../enum/derive.ts";
import { badDefinition } from "../enum/read-members.ts";
import { asSubject, type Subject, type SubjectLike } from "./subject.ts";
import { isOurs, subjectOf } from "./subject-of.ts";

/** A subject with only the members under these keys of its `enum`, or with all but them. */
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
