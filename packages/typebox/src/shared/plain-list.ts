import { casterOf, type ListOptions, type ListRule, type Subject } from "@polyenum/core/adapter";
import type { PlainList } from "./hooks.ts";

/**
 * Describes the arrays that a `listOf` schema returns unchanged, so that `decoderOf` can skip
 * decoding them. Returns `undefined` if `unique` is set, because the description cannot rule out
 * repeated items, which that option drops.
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
