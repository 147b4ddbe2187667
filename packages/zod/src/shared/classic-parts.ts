import type { Value } from "@polyenum/core";
import { type Subject, subsetOf } from "@polyenum/core/adapter";
import type { EnumBuilders } from "./builders.ts";
import { type EnumOptions, optionsOf } from "./enum-options.ts";
import { enumSchema } from "./enum-schema.ts";

/** What an enum has in zod and lacks in zod/mini, whose bundles are smaller without this code. */
export function classicParts(z: EnumBuilders, E: Subject, options: EnumOptions): object {
  const subset = (keep: boolean) => (keys: readonly Value[], params?: string | EnumOptions) =>
    enumSchema(z, subsetOf(E, keys, keep), optionsOf(params ?? options));
  return {
    // As in zod, a TypeScript enum keeps its reverse mappings.
    enum: E.kind === "native" && !Array.isArray(E.source) ? E.source : E.enum,
    extract: subset(true),
    exclude: subset(false),
  };
}
