// Lets zod's "exporter" (`z.toJSONSchema`) describe a schema that is nested in a polyenum schema.
// This is needed because only the exporter can write a `$ref` to a shared definition.

import type { JsonSchema } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import type { $ZodType, JSONSchema } from "zod/v4/core";
import type { ZodJsonContext } from "../internals/adapted.ts";
import type { HolderBuilders } from "../schemas/builders.ts";

/**
 * Returns the JSON Schema that `z.toJSONSchema` writes for a nested schema, or `{}` if the caller
 * is not inside a `z.toJSONSchema` call. Do not copy the result, because zod fills that object in
 * later.
 *
 * The schema is wrapped in an array, and the result is read from `items`. zod has a function that
 * would do this directly, but its name differs between versions, and bundlers fail on an import
 * that does not exist.
 */
export function exported(z: HolderBuilders, schema: $ZodType, { zod }: ZodJsonContext): JsonSchema {
  if (!zod) return {};
  const [exporter, params] = zod;
  const list = z.array(schema);
  const json: JSONSchema.BaseSchema = {};
  if (list._zod.processJSONSchema) list._zod.processJSONSchema(exporter, json, params);
  else exporter.processors.array?.(list, exporter, json, params);
  return isObject(json.items) ? json.items : {};
}

/**
 * Checks whether `z.toJSONSchema` is running and agrees with the context's `io` on whether to
 * describe input or output. Only then does `exported` give the right JSON Schema.
 */
export const canExport = ({ zod, io }: ZodJsonContext): boolean => zod?.[0].io === io;

/**
 * Makes the schema that is being exported inherit the whole JSON Schema of `inner`, in the way that
 * `z.optional(inner)` does.
 */
export function inherit(inner: $ZodType, { zod }: ZodJsonContext): void {
  const current = zod?.[1].schemaPath.at(-1);
  const seen = current && zod?.[0].seen.get(current);
  if (seen) seen.ref = inner;
}
