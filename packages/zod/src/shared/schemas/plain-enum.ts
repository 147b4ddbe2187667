import type { Value } from "@polyenum/core";
import type { Subject } from "@polyenum/core/adapter";
import type { $ZodEnum, $ZodEnumParams } from "zod/v4/core";
import type { EnumBuilders } from "./builders.ts";

type Entry = readonly [key: string, spelling: Value];

function enumFrom(z: EnumBuilders, entries: readonly Entry[], params?: $ZodEnumParams): $ZodEnum {
  const listed = new Set(entries.map(([, spelling]) => spelling));
  // zod would take a key that reads as one of the numbers for a reverse mapping, and drop it.
  const kept = entries.map(([key, spelling]) => [
    listed.has(Number(key)) ? `${typeof spelling} ${key}` : key,
    spelling,
  ]);
  return z.enum(Object.fromEntries(kept), params);
}

/** zod's own enum of one spelling a member. A number is keyed by its name, as in a native enum. */
export function plainEnum(
  z: EnumBuilders,
  subject: Subject,
  spellings: readonly Value[],
  params?: $ZodEnumParams,
): $ZodEnum {
  const listsOutputs = spellings.every((spelling, index) => spelling === subject.outputs[index]);
  if (subject.kind !== "name" && !Array.isArray(subject.source) && listsOutputs) {
    // Values keep the keys that code writes.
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

/** zod's own enum of all that code may write as an output. */
export const namesSchema = (z: EnumBuilders, subject: Subject): $ZodEnum =>
  plainEnum(z, subject, subject.kind === "name" ? Object.keys(subject.enum) : subject.outputs);
