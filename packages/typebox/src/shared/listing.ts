import type { JsonSchema } from "@polyenum/core";

/** The keywords that take only these items. Ajv refuses to compile an empty `enum`. */
export const listing = (items: readonly unknown[]): JsonSchema =>
  items.length > 0 ? { enum: [...items] } : { not: {} };
