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

/** Whether zod reads exactly these members from an object. It would list a repeat or a function. */
function holdsExactly(native: object, members: readonly Value[]): native is EnumLike {
  const read: unknown[] = util.getValidEnumValues(native);
  return read.length === members.length && read.every((item, index) => item === members[index]);
}

/** zod's own enum of some items, each under the key at its place. */
export function keyedEnum(
  items: readonly Value[],
  keys: readonly unknown[],
  params?: RawCreateParams,
): ZodType {
  // zod takes a key that is also an item for a reverse mapping, and would leave that item out.
  const taken = new Set(items.map(String));
  const entries = items.map((item, index) => {
    let key = String(keys[index]);
    while (taken.has(key)) key = `_${key}`;
    taken.add(key);
    return [key, item];
  });
  return ZodNativeEnum.create(Object.fromEntries(entries), params);
}

/** Whether a subject stands for a TypeScript `enum` or a constant object. */
export const isNativeObject = (subject: Subject): boolean =>
  subject.kind === "native" && !Array.isArray(subject.source);

/** `z.enum` of one spelling a member, or `z.nativeEnum` for numbers and for a native object. */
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
  // In reverse, so that a member with several keys gets its first.
  const entries = Object.entries(subject.enum).reverse();
  const keyOf = new Map(entries.map(([key, output]) => [output, key]));
  const keys = subject.outputs.map((output) => keyOf.get(output));
  return keyedEnum(spellings, keys, params);
}
