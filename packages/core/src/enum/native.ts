// Reads native enums, which are the TypeScript enums, constant objects and lists that users already
// have. A "reverse mapping" is an entry from a value back to its key, such as `0: "Up"`, which
// TypeScript adds to a numeric `enum`.
import { isList, isObject, isPlainObject, isSchema } from "../base/objects.ts";
import { isText, show, type Value } from "../base/text.ts";
import { badDefinition } from "./read-members.ts";

/** A function that is attached to a TypeScript `enum` by a `namespace` of the same name. */
export type Helper = (...args: never) => unknown;

export type NativeObject = { readonly [name: string]: Value | Helper };

/** An enum that you already have: a TypeScript `enum`, a constant object or a list. */
export type NativeEnum = NativeObject | readonly Value[];

/**
 * The type of a native enum's members, which are the items of a list or the values of an object.
 */
export type NativeMember<X> = X extends readonly unknown[]
  ? X[number] & Value
  : // The type of a numeric `enum` has a `number` index for looking up a key by its value. That
    // index is not a member, so only the string keys are used.
    Exclude<X[number extends keyof X ? Extract<keyof X, string> : keyof X], Helper> & Value;

/** The type of a native enum's keys. For a list, the keys are the items written as strings. */
export type NativeKey<X> = X extends readonly unknown[]
  ? `${X[number] & Value}`
  : { [Key in keyof X]: X[Key] extends Helper ? never : `${Key & Value}` }[number extends keyof X
      ? Extract<keyof X, string>
      : keyof X];

/**
 * Checks whether an entry is a reverse mapping. TypeScript adds these to a numeric `enum`, so
 * `enum Direction { Up }` has the entry `0: "Up"` as well as `Up: 0`.
 */
function isReverseMapping(native: NativeObject, key: string): boolean {
  const name = native[key];
  return isText(name) && typeof native[name] === "number" && `${native[name]}` === key;
}

/**
 * Returns the `[key, value]` pairs of a native enum, skipping reverse mappings and functions. For a
 * list, each key is the item written as a string. Throws a `TypeError` if `native` is not a native
 * enum.
 */
export function nativeEntries(native: NativeEnum): [key: string, value: Value][] {
  if (isList(native)) return native.map((item) => [isText(item) ? item : show(item), item]);
  if (isObject(native) && typeof native["~derive"] === "function") {
    badDefinition("this is a union: give it to unionOf, or give its tags, as in U.tags");
  }
  // Refuse class instances (such as a `Set`) and schemas, whose properties are not members.
  if (!isPlainObject(native) || isSchema(native)) {
    const given = isSchema(native) ? "a schema" : show(native);
    badDefinition(`give a TypeScript enum, a plain object or a list, not ${given}`);
  }
  return Object.entries(native).flatMap(([key, value]) =>
    typeof value === "function" || isReverseMapping(native, key) ? [] : [[key, value]],
  );
}
