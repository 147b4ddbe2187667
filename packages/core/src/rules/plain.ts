// What an adapter needs to return its validator's own enum.
import { isList, isPlainObject } from "../base/objects.ts";
import { isText, type Value } from "../base/text.ts";
import type { NonEmpty } from "../enum/types.ts";
import { type Refusal, refusalOf, type SchemaOptions } from "./refusal.ts";
import { asSubject, type Source, type Subject, type SubjectLike } from "./subject.ts";
import { isOurs, type OutputOptions, subjectOf } from "./subject-of.ts";

/** What `plainOf` lists. */
export const outputsOf = (source: Source | Subject, options?: OutputOptions): NonEmpty<Value> =>
  subjectOf(source, options).outputs;

/** What a tool that reads a schema is shown: one accepted spelling a member, as `describeAs` asks. */
export const describedOf = (subject: SubjectLike): readonly Value[] => asSubject(subject).described;

const isStrings = (items: readonly unknown[]): items is NonEmpty<string> =>
  items.length > 0 && items.every(isText);

/**
 * The members of a native enum that holds only strings, with any repeats. Nothing is cast for such an
 * enum, so `enumOf` returns the validator's own. For any other source, `undefined`.
 */
export function stringsOf(source: Source | Subject): NonEmpty<string> | undefined {
  if (isList(source)) return isStrings(source) ? source : undefined;
  if (!isPlainObject(source) || isOurs(source)) return undefined;
  const members = Object.values(source).filter((value) => typeof value !== "function");
  return isStrings(members) ? members : undefined;
}

/** How the validator's own enum of these strings refuses input. It costs nothing until it does. */
export function plainRefusalOf(
  strings: readonly string[],
  options?: SchemaOptions,
): Pick<Refusal, "explain" | "message"> {
  let refusal: Refusal | undefined;
  const explain: Refusal["explain"] = (received) => {
    refusal ??= refusalOf(subjectOf(strings), options);
    return refusal.explain(received);
  };
  return {
    explain,
    message: options?.message ? (received) => explain(received).message : undefined,
  };
}
