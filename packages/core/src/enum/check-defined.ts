// Functions such as `pick` do not work on a native enum, such as a TypeScript `enum`. They use
// these checks to reject a wrong argument with a helpful message.
import { isObject } from "../base/objects.ts";

const hasMethod = (given: unknown, key: string): boolean =>
  isObject(given) && typeof given[key] === "function";

/**
 * Throws a `TypeError` unless `given` is a defined enum. `taker` is the name of the calling
 * function, which the error message mentions.
 */
export function checkDefined(given: unknown, taker: string): void {
  if (hasMethod(given, "~issue")) return;
  const advice = hasMethod(given, "~derive")
    ? "this is a union, so give it U.tags"
    : "give it fromNative(X) or defineEnum(…)";
  throw new TypeError(`${taker} needs a defined enum: ${advice}`);
}

/** Throws a `TypeError` unless `given` is a defined enum or a union from `defineUnion`. */
export function checkDefinedOrUnion(given: unknown, taker: string): void {
  if (!hasMethod(given, "~derive")) checkDefined(given, taker);
}
