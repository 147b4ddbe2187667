import type { Value } from "@polyenum/core";
import { type Subject, subsetOf } from "@polyenum/core/adapter";
import type { $ZodEnum } from "zod/v4/core";
import { documentInMeta, isDocumented } from "../documents/documented.ts";
import type { EnumBuilders } from "./builders.ts";
import { type EnumOptions, optionsOf } from "./enum-options.ts";
import { enumSchema } from "./enum-schema.ts";

/**
 * Adds `.enum`, `.extract()`, `.exclude()` and the `.meta()` that zod-to-openapi reads to an enum
 * schema. Only full ("classic") zod has these, so keeping them here keeps zod/mini bundles smaller.
 */
export function addClassicParts(
  z: EnumBuilders,
  schema: $ZodEnum,
  subject: Subject,
  options: EnumOptions,
): void {
  const subset = (keep: boolean) => (keys: readonly Value[], params?: string | EnumOptions) =>
    enumSchema(z, subsetOf(subject, keys, keep), optionsOf(params ?? options));
  Object.assign(schema, {
    // As in `z.enum`, the `.enum` of a TypeScript enum is the original object, including reverse
    // mappings such as `0: "Low"`.
    enum:
      subject.kind === "native" && !Array.isArray(subject.source) ? subject.source : subject.enum,
    extract: subset(true),
    exclude: subset(false),
  });
  if (isDocumented(subject)) documentInMeta(schema, subject);
}
