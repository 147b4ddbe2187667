import type { Value } from "@polyenum/core";
import type { Subject } from "@polyenum/core/adapter";
import type { $ZodEnum, $ZodEnumParams } from "zod/v4/core";
import type { EnumBuilders } from "./builders.ts";

type Entry = readonly [key: string, spelling: Value];

function enumFrom(z: EnumBuilders, entries: readonly Entry[], params?: $ZodEnumParams): $ZodEnum {
  const listed = new Set(entries.map(([, spelling]) => spelling));
  // If a key reads as one of the numeric members, such as the key "1" next to the member 1, zod
  // takes it for a TypeScript reverse mapping and drops it. Such a key gets a prefix.
  const kept = entries.map(([key, spelling]) => [
    listed.has(Number(key)) ? `${typeof spelling} ${key}` : key,
    spelling,
  ]);
  return z.enum(Object.fromEntries(kept), params);
}

/**
 * Creates a plain `z.enum` from `spellings`, which holds one spelling per member. A numeric
 * spelling is stored under the member's name, as in a TypeScript enum, unless the source is a
 * native list, which has no names.
 */
export function plainEnum(
  z: EnumBuilders,
  subject: Subject,
  spellings: readonly Value[],
  params?: $ZodEnumParams,
): $ZodEnum {
  const listsOutputs = spellings.every((spelling, index) => spelling === subject.outputs[index]);
  if (subject.kind !== "name" && !Array.isArray(subject.source) && listsOutputs) {
    // The spellings are the members' values, so each is stored under its name or its native enum
    // key. `.enum.shipped` then gives the value of `shipped`.
    return enumFrom(z, Object.entries(subject.enum), params);
  }
  const keyOf = (spelling: Value, index: number): string =>
    typeof spelling === "string" ? spelling : `${subject.outputs[index]}`;
  return enumFrom(
    z,
    spellings.map((spelling, index) => [keyOf(spelling, index), spelling]),
    params,
  );
}

/**
 * Creates a plain `z.enum` of what `z.encode` accepts for this enum. If the enum's schema returns
 * names, those are the names, including any second name that `fromNative` kept for a value.
 * Otherwise they are the values.
 */
export const namesSchema = (z: EnumBuilders, subject: Subject): $ZodEnum =>
  plainEnum(z, subject, subject.kind === "name" ? Object.keys(subject.enum) : subject.outputs);
