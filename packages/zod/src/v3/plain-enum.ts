import type { Value } from "@polyenum/core";
import type { Subject } from "@polyenum/core/adapter";
import {
  type EnumLike,
  type RawCreateParams,
  util,
  ZodEnum,
  ZodNativeEnum,
  type ZodType,
} from "zod/v3";

const isTexts = (items: readonly Value[]): items is [string, ...string[]] =>
  items.every((item) => typeof item === "string");

/**
 * Checks whether `z.nativeEnum(native)` would list exactly these members. It would not if the
 * object has two keys with the same value, or holds a function.
 */
function holdsExactly(native: object, members: readonly Value[]): native is EnumLike {
  const read: unknown[] = util.getValidEnumValues(native);
  return read.length === members.length && read.every((item, index) => item === members[index]);
}

/** Creates a plain `z.nativeEnum` in which `items[i]` is stored under the key `keys[i]`. */
export function keyedEnum(
  items: readonly Value[],
  keys: readonly unknown[],
  params?: RawCreateParams,
): ZodType {
  // If a key equals one of the items, zod can mistake the pair for a TypeScript reverse mapping and
  // drop an item. Such a key gets underscores in front until it is unique.
  const taken = new Set(items.map(String));
  const entries = items.map((item, index) => {
    let key = String(keys[index]);
    while (taken.has(key)) key = `_${key}`;
    taken.add(key);
    return [key, item];
  });
  return ZodNativeEnum.create(Object.fromEntries(entries), params);
}

/** Checks whether a subject was made from a TypeScript `enum` or a constant object. */
export const isNativeObject = (subject: Subject): boolean =>
  subject.kind === "native" && !Array.isArray(subject.source);

/**
 * Creates a plain zod enum from `spellings`, which holds one spelling per member. The result is a
 * `z.nativeEnum` if a spelling is a number or the source is a TypeScript `enum` or a constant
 * object. Otherwise it is a `z.enum`.
 */
export function plainEnum(
  subject: Subject,
  spellings: readonly Value[],
  params?: RawCreateParams,
): ZodType {
  if (isNativeObject(subject)) {
    if (holdsExactly(subject.source, spellings))
      return ZodNativeEnum.create(subject.source, params);
  } else if (isTexts(spellings)) {
    return ZodEnum.create([...spellings], params);
  }
  // Later entries win in a `Map`, so reversing them gives a member with several keys its first key.
  const entries = Object.entries(subject.enum).reverse();
  const keyOf = new Map(entries.map(([key, output]) => [output, key]));
  const keys = subject.outputs.map((output) => keyOf.get(output));
  return keyedEnum(spellings, keys, params);
}
