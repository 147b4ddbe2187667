import { isList, isPlainObject } from "../base/objects.ts";

const isIterable = (input: object): input is Iterable<unknown> => Symbol.iterator in input;

/** What shows the state of a `Date`, a `URL` and their kin, which have no keys. */
const jsonOf = (instance: object): unknown =>
  "toJSON" in instance && typeof instance.toJSON === "function" ? instance.toJSON() : undefined;

function haveSameItems(output: Iterable<unknown>, input: Iterable<unknown>): boolean {
  const [made, given] = [[...output], [...input]];
  return made.length === given.length && made.every((item, at) => isUnchanged(item, given[at]));
}

/** Whether a schema left its input as it was, apart from dropping keys. */
export function isUnchanged(output: unknown, input: unknown): boolean {
  if (Object.is(output, input)) return true;
  // A transform that adds a method makes a new function each time.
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
 * Chooses, part by part, between stored data and what a schema made of it `once`. A part that the
 * schema leaves alone the second time was revived, as a date is from its text, and that is kept. A
 * part that it changes `twice`, as in multiplying by 100, was its output already.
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
