// Reading the enums that users already have.
import { isList, isObject, isPlainObject, isSchema } from "../base/objects.ts";
import { isText, show, type Value } from "../base/text.ts";
import { badDefinition } from "./read-members.ts";

/** A function that a namespace adds to an `enum`. */
export type Helper = (...args: never) => unknown;

export type NativeObject = { readonly [name: string]: Value | Helper };

/** An enum that you already have: a TypeScript `enum`, a constant object or a list. */
export type NativeEnum = NativeObject | readonly Value[];

/** The type of a native enum's members. */
export type NativeMember<X> = X extends readonly unknown[]
  ? X[number] & Value
  : // A numeric enum's reverse mappings show in its type as an index by `number`.
    Exclude<X[number extends keyof X ? Extract<keyof X, string> : keyof X], Helper> & Value;

/** The type of a native enum's keys. A list's items are their own keys. */
export type NativeKey<X> = X extends readonly unknown[]
  ? `${X[number] & Value}`
  : { [Key in keyof X]: X[Key] extends Helper ? never : `${Key & Value}` }[number extends keyof X
      ? Extract<keyof X, string>
      : keyof X];

/** Whether an entry is one that TypeScript adds to a numeric `enum`, from a value to its name. */
function isReverseMapping(native: NativeObject, key: string): boolean {
  const name = native[key];
  return isText(name) && typeof native[name] === "number" && `${native[name]}` === key;
}

/** Each key with its value, without reverse mappings and functions. A list's items are their own keys. */
export function nativeEntries(native: NativeEnum): [key: string, value: Value][] {
  if (isList(native)) return native.map((item) => [isText(item) ? item : show(item), item]);
  if (isObject(native) && typeof native["~derive"] === "function") {
    badDefinition("this is a union: give it to unionOf, or give its tags, as in U.tags");
  }
  // Not an instance of a class, such as a Set or a validator's schema.
  if (!isPlainObject(native) || isSchema(native)) {
    const given = isSchema(native) ? "a schema" : show(native);
    badDefinition(`give a TypeScript enum, a plain object or a list, not ${given}`);
  }
  return Object.entries(native).flatMap(([key, value]) =>
    typeof value === "function" || isReverseMapping(native, key) ? [] : [[key, value]],
  );
}
