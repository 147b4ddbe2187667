import type { Value } from "../base/text.ts";
import { listedBlankTest } from "../enum/blanks.ts";
import { createEnum } from "../enum/create-enum.ts";
import { withoutId } from "../enum/derive.ts";
import { isShouted } from "../enum/label.ts";
import { synonymsOf } from "../enum/names.ts";
import type { AnyEnum } from "../enum/types.ts";
import { indexOf, type Source, type Subject } from "./subject.ts";
import { isOurs, type OutputOptions, subjectOf } from "./subject-of.ts";

/**
 * Creates an enum that has only the named member of `E`. It accepts exactly the inputs that `E`
 * casts to that member.
 */
export function oneMember(E: AnyEnum, name: string): AnyEnum {
  const { normalize, fallback } = E.options;
  // If `E` has `normalize` or `fallback`, the new enum passes unknown input to `E.cast`. It must
  // not run the user's `fallback` directly, because a fallback such as `() => "other"` would then
  // also catch the spellings of the members that were left out.
  const options = {
    ...withoutId(E.options),
    normalize: undefined,
    fallback: (normalize || fallback) && E.cast,
  };
  const member = E.member(name);
  const synonyms = new Map(synonymsOf(E, member.name).map((synonym) => [synonym, member.name]));
  const one = createEnum([[member.name, member]], options, { synonyms, shouted: isShouted(E) });
  // The new enum has no `normalize`, so it would report `"N/A"` as invalid even if `E` normalizes
  // it to the blank `"n/a"`. `issueOf` therefore asks whether `E` counts the input as blank, and if
  // so reports it as `required`.
  const isBlank = listedBlankTest(E.options);
  const issueOf: AnyEnum["~issue"] = (received, message) =>
    isBlank(received)
      ? { ...one["~issue"]("", message), received }
      : one["~issue"](received, message);
  return { ...one, "~issue": issueOf };
}

/**
 * Returns a `Subject` that has just one member of an enum. An adapter's `tagOf` is built on it.
 *
 * Identify the member by its name for a defined enum, and by its value for a native enum. Throws an
 * `EnumError` if there is no such member.
 *
 * @example
 * const tag = tagEnum(defineEnum({ pending: 0, shipped: 1 }), "shipped");
 * tag.cast("1"); // => "shipped"
 * tag.cast("pending"); // => undefined
 */
export function tagEnum(source: Source, member: Value, options?: OutputOptions): Subject {
  if (isOurs(source)) return subjectOf(oneMember(source, `${member}`), options);
  const whole = subjectOf(source);
  const output = whole.outputs[indexOf(whole, member)];
  const entries = Object.entries(whole.enum).filter(([, value]) => value === output);
  return subjectOf(Object.fromEntries(entries));
}
