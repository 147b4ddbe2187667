// Hands a part of one of our schemas back to zod's exporter, which alone can write a reference.

import type { JsonSchema } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import type { $ZodType, JSONSchema } from "zod/v4/core";
import type { ZodJsonContext } from "../internals/adapted.ts";
import type { HolderBuilders } from "../schemas/builders.ts";

/**
 * Has zod's exporter describe a schema, as the items of an array. Its own function for that changes
 * its name between versions, and a bundler refuses an import that is missing. The exporter fills the
 * result in later, so it must not be copied.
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

/** Whether an exporter is at hand, and describes the side that is asked for. */
export const canExport = ({ zod, io }: ZodJsonContext): boolean => zod?.[0].io === io;

/** Makes the schema that is being described take over all of another's, as `z.optional` does. */
export function inherit(inner: $ZodType, { zod }: ZodJsonContext): void {
  const current = zod?.[1].schemaPath.at(-1);
  const seen = current && zod?.[0].seen.get(current);
  if (seen) seen.ref = inner;
}
