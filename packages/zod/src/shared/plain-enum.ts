import type { AnyEnum, Value } from "@polyenum/core";
import type { $ZodEnum } from "zod/v4/core";
import type { Builders } from "./builders.ts";
import { requireSupportedZod } from "./older-zod.ts";

type EnumBuilders = Pick<Builders, "enum">;
type Entry = readonly [key: string, spelling: Value];

function enumFrom(z: EnumBuilders, entries: readonly Entry[]): $ZodEnum {
  // Every schema starts from an enum, so this comes before any crash on what an old zod lacks.
  requireSupportedZod();
  const listed = new Set(entries.map(([, spelling]) => spelling));
  // zod would take a key that reads as one of the numbers for a reverse mapping, and drop it.
  const kept = entries.map(([key, spelling]) => [
    listed.has(Number(key)) ? `${typeof spelling} ${key}` : key,
    spelling,
  ]);
  return z.enum(Object.fromEntries(kept));
}

/** zod's own enum of one spelling a member. A number is keyed by its name, as in a native enum. */
export function plainEnum(z: EnumBuilders, E: AnyEnum, spellings: readonly Value[]): $ZodEnum {
  const { origin } = E["~lineage"];
  const listsOutputs = spellings.every((spelling, index) => spelling === E.names[index]);
  if (origin && !Array.isArray(origin) && listsOutputs) {
    // Values keep the keys that code writes, without reverse mappings and a namespace's functions.
    const members = Object.entries(E.enum).filter(([, output]) => E.is(output));
    return enumFrom(z, members);
  }
  const keyOf = (spelling: Value, index: number): string =>
    typeof spelling === "string" ? spelling : `${E.names[index]}`;
  return enumFrom(
    z,
    spellings.map((spelling, index) => [keyOf(spelling, index), spelling]),
  );
}

/** zod's own enum of all that code may write as an output. */
export const namesSchema = (z: EnumBuilders, E: AnyEnum): $ZodEnum =>
  plainEnum(z, E, E["~lineage"].origin ? E.names : Object.keys(E.enum));
