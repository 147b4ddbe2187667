// Compares what a union's field was given with what it returned. `load`, `dump` and `is` use this
// to avoid applying the field's transform twice.
import { isList, isPlainObject } from "../base/objects.ts";

const isIterable = (input: object): input is Iterable<unknown> => Symbol.iterator in input;

/**
 * Returns the result of an object's `toJSON` method, if it has that method. Objects such as a
 * `Date` or a `URL` have no keys, so `isUnchanged` compares these results instead.
 */
const jsonOf = (instance: object): unknown =>
  "toJSON" in instance && typeof instance.toJSON === "function" ? instance.toJSON() : undefined;

function haveSameItems(output: Iterable<unknown>, input: Iterable<unknown>): boolean {
  const [made, given] = [[...output], [...input]];
  return made.length === given.length && made.every((item, at) => isUnchanged(item, given[at]));
}

/**
 * Checks whether a schema's output deeply equals its input. Keys that the schema dropped do not
 * count as a change.
 */
export function isUnchanged(output: unknown, input: unknown): boolean {
  if (Object.is(output, input)) return true;
  // Any two functions count as equal, because a transform that adds a method to its result creates
  // a new function on every run.
  if (typeof output === "function") return typeof input === "function";
  if (typeof output !== "object" || typeof input !== "object" || !output || !input) return false;
  if (isList(output)) return isList(input) && haveSameItems(output, input);
  if (!isPlainObject(output)) {
    if (Object.getPrototypeOf(output) !== Object.getPrototypeOf(input)) return false;
    if (isIterable(output) && isIterable(input)) return haveSameItems(output, input);
    if (!isUnchanged(jsonOf(output), jsonOf(input))) return false;
  }
  return Object.entries(output).every(([key, value]) =>
    isUnchanged(value, Reflect.get(input, key)),
  );
}

/**
 * Decides what a union's `load` returns when a field's schema changes the stored data. `once` is
 * the field's result for `stored`, and `twice` is its result for `once`. Each nested value is
 * decided separately:
 *
 * - If the second run changed nothing, the first run only restored the value, as when it turns text
 *   into a `Date`. The value from `once` is kept.
 * - If the second run changed the value again, as multiplying by 100 does, the stored value was
 *   already transformed. The stored value is kept if it is a primitive of the same type as the
 *   value from `once`. Otherwise the value from `once` is used.
 */
export function settle(stored: unknown, once: unknown, twice: unknown): unknown {
  if (isUnchanged(twice, once)) return once;
  if (isList(stored) && isList(once) && isList(twice)) {
    return once.map((item, index) => settle(stored[index], item, twice[index]));
  }
  if (isPlainObject(stored) && isPlainObject(once) && isPlainObject(twice)) {
    return Object.fromEntries(
      Object.entries(once).map(([key, value]) => [key, settle(stored[key], value, twice[key])]),
    );
  }
  return typeof stored === typeof once && typeof once !== "object" ? stored : once;
}
