import { casterOf, type ListOptions, type ListRule, type Subject } from "@polyenum/core/adapter";
import type { PlainList } from "./hooks.ts";

/**
 * Describes the arrays that a `listOf` schema returns unchanged, so that `decoderOf` can skip
 * decoding them. Returns `undefined` with the `unique` option, because only the list's rule can
 * tell whether an array has repeats to drop.
 */
export function plainList(
  subject: Subject,
  rule: ListRule,
  options?: ListOptions,
): PlainList | undefined {
  if (options?.unique) return undefined;
  const cast = casterOf(subject);
  return {
    names: subject.outputs.filter((name) => cast(name) === name),
    min: rule.min,
    max: rule.max,
  };
}
