import type { Value } from "@polyenum/core";
import { type Subject, subsetOf } from "@polyenum/core/adapter";
import type { $ZodEnum } from "zod/v4/core";
import { documentInMeta, isDocumented } from "../documents/documented.ts";
import type { EnumBuilders } from "./builders.ts";
import { type EnumOptions, optionsOf } from "./enum-options.ts";
import { enumSchema } from "./enum-schema.ts";

/** Adds what an enum has in zod and lacks in zod/mini, whose bundles are smaller without this code. */
export function addClassicParts(
  z: EnumBuilders,
  schema: $ZodEnum,
  subject: Subject,
  options: EnumOptions,
): void {
  const subset = (keep: boolean) => (keys: readonly Value[], params?: string | EnumOptions) =>
    enumSchema(z, subsetOf(subject, keys, keep), optionsOf(params ?? options));
  Object.assign(schema, {
    // As in zod, a TypeScript enum keeps its reverse mappings.
    enum:
      subject.kind === "native" && !Array.isArray(subject.source) ? subject.source : subject.enum,
    extract: subset(true),
    exclude: subset(false),
  });
  if (isDocumented(subject)) documentInMeta(schema, subject);
}
