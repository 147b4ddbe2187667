import type { JsonSchema } from "@polyenum/core";

/**
 * Returns a JSON Schema that accepts only the given items. An empty list becomes `{ not: {} }`,
 * because Ajv refuses to compile an empty `enum`.
 */
export const listing = (items: readonly unknown[]): JsonSchema =>
  items.length > 0 ? { enum: [...items] } : { not: {} };
