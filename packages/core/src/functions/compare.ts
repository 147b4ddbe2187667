import type { Value } from "../base/text.ts";
import type { Infer } from "../enum/infer.ts";
import type { AnyEnum } from "../enum/types.ts";
import type { OutputOf } from "../rules/schema-types.ts";
import type { Source } from "../rules/subject.ts";
import { rosterOf } from "./roster.ts";

/**
 * Compares two members by their declared order, as `Array.prototype.sort` expects.
 *
 * The result is negative if `a` comes first, zero if they are the same member, and positive if `b`
 * comes first. Anything that is not a member throws an `EnumError`.
 *
 * @example
 * const Priority = defineEnum(["low", "mid", "high"]);
 * const priorities: Infer<typeof Priority>[] = ["high", "low", "mid"];
 * priorities.sort((a, b) => compare(Priority, a, b)); // => ["low", "mid", "high"]
 */
export function compare<E extends AnyEnum>(E: E, a: Infer<E>, b: Infer<E>): number;
/**
 * Compares two members of a native enum by their declared order, as `Array.prototype.sort` expects.
 *
 * @example
 * const Priority = { Low: "l", High: "h" } as const;
 * compare(Priority, Priority.Low, Priority.High) < 0; // => true
 */
export function compare<const X extends Readonly<Record<string, Value>>>(
  X: X,
  a: X[keyof X],
  b: X[keyof X],
): number;
/**
 * Compares two members of a list, or of any other enum, by their declared order.
 *
 * The result is negative if `a` comes first, zero for the same member, and positive otherwise.
 *
 * @example
 * compare(["low", "mid", "high"], "low", "high") < 0; // => true
 */
export function compare<const X extends Source>(X: X, a: OutputOf<X>, b: OutputOf<X>): number;
export function compare(source: Source, a: Value, b: Value): number {
  const { member } = rosterOf(source);
  return member(a).index - member(b).index;
}
