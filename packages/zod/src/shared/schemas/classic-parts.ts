import type { Value } from "@polyenum/core";
import { type Subject, subsetOf } from "@polyenum/core/adapter";
import type { $ZodEnum } from "zod/v4/core";
import { documentInMeta, isDocumented } from "../documents/documented.ts";
import type { EnumBuilders } from "./builders.ts";
import { type EnumOptions, optionsOf } from "./enum-options.ts";
import { enumSchema } from "./enum-schema.ts";

/**
 * Gives an enum schema `.enum`, `.extract()` and `.exclude()`. If the enum has `annotate` or `id`,
 * this function also extends `.meta()` for zod-to-openapi. Only full ("classic") zod has these
 * properties, so the function is separate to keep it out of zod/mini bundles.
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
