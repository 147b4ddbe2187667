import { casterOf, type ListOptions, type ListRule, type Subject } from "@polyenum/core/adapter";
import type { PlainList } from "./hooks.ts";

/** The arrays that a list's rule gives back unchanged. With `unique`, only the rule can tell. */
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
