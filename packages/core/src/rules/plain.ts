// Helpers with which an adapter builds a plain enum, which is its validator's own enum schema, such
// as `z.enum`.
import { isList, isPlainObject } from "../base/objects.ts";
import { isText, type Value } from "../base/text.ts";
import type { NonEmpty } from "../enum/types.ts";
import { type Refusal, refusalOf, type SchemaOptions } from "./refusal.ts";
import { asSubject, type Source, type Subject, type SubjectLike } from "./subject.ts";
import { isOurs, type OutputOptions, subjectOf } from "./subject-of.ts";

/**
 * Lists the names or values that a schema for this enum can return, one per member. An adapter's
 * `plainOf` builds the validator's plain enum from this list.
 *
 * A defined enum gives its names, or its values with `output: "value"`. A native enum always gives
 * its values.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * outputsOf(Status); // => ["pending", "shipped"]
 * outputsOf(Status, { output: "value" }); // => [0, 1]
 */
export const outputsOf = (source: Source | Subject, options?: OutputOptions): NonEmpty<Value> =>
  subjectOf(source, options).outputs;

/**
 * Returns one accepted spelling per member, to show to tools that inspect a schema, such as form
 * and document generators. The enum's `describeAs` option chooses between names and values, if
 * `accept` allows both. Pass a `Subject` or a defined enum.
 *
 * @example
 * describedOf(defineEnum({ pending: 0, shipped: 1 })); // => ["pending", "shipped"]
 * describedOf(defineEnum({ pending: 0, shipped: 1 }, { describeAs: "value" })); // => [0, 1]
 */
export const describedOf = (subject: SubjectLike): readonly Value[] => asSubject(subject).described;

const isStrings = (items: readonly unknown[]): items is NonEmpty<string> =>
  items.length > 0 && items.every(isText);

/**
 * Returns the values of a native enum, including any repeats, if they are all strings. Returns
 * `undefined` for any other source, including an empty enum and a defined enum.
 *
 * A native enum of strings needs no casting, so an adapter's `enumOf` should return the validator's
 * plain enum of this list.
 *
 * @example
 * stringsOf({ Open: "open", Closed: "closed" }); // => ["open", "closed"]
 * stringsOf({ Low: 0, High: 1 }); // => undefined
 */
export function stringsOf(source: Source | Subject): NonEmpty<string> | undefined {
  if (isList(source)) return isStrings(source) ? source : undefined;
  if (!isPlainObject(source) || isOurs(source)) return undefined;
  const members = Object.values(source).filter((value) => typeof value !== "function");
  return isStrings(members) ? members : undefined;
}

/**
 * Returns the `explain` and `message` parts of a `Refusal`, for the validator's plain enum of these
 * strings. Pass the list that `stringsOf` returned.
 *
 * The work of building the refusal is put off until an input is first refused.
 *
 * @example
 * const { explain, message } = plainRefusalOf(["open", "closed"], { message: "Pick one" });
 * explain("lost").expected; // => ["open", "closed"]
 * message?.("lost"); // => "Pick one"
 */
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
