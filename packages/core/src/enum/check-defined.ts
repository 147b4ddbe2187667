// The guards of the functions that need a definition, and so cannot take a native enum.
import { isObject } from "../base/objects.ts";

const hasMethod = (given: unknown, key: string): boolean =>
  isObject(given) && typeof given[key] === "function";

/** Throws a `TypeError` unless this is a defined enum. `taker` names the function that needs one. */
export function checkDefined(given: unknown, taker: string): void {
  if (hasMethod(given, "~issue")) return;
  const advice = hasMethod(given, "~derive")
    ? "this is a union, so give it U.tags"
    : "give it fromNative(X) or defineEnum(…)";
  throw new TypeError(`${taker} needs a defined enum: ${advice}`);
}

/** Throws a `TypeError` unless this is a defined enum or a union. */
export function checkDefinedOrUnion(given: unknown, taker: string): void {
  if (!hasMethod(given, "~derive")) checkDefined(given, taker);
}
