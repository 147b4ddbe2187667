// `addSchema` stores a copy without hooks or transforms. So it is given the plain form, to which Ajv and
// the serializer follow references, and the plugin keeps the original.
import type { JsonSchema } from "@polyenum/core";
import { openApiOf } from "../shared/document.ts";
import { hooksOf } from "../shared/hooks.ts";
import { isMarked } from "../shared/mark.ts";
import { holds, mapNamed } from "../shared/nodes.ts";
import type { Instance } from "./types.ts";

const originals = /* @__PURE__ */ new WeakMap<object, JsonSchema>();
const lost = /* @__PURE__ */ new WeakSet<object>();

/** Whether this was one of our schemas, before an `addSchema` that the plugin did not see. */
export const hasLostHooks = (schema: JsonSchema): boolean => lost.has(schema);

/** The shared schemas of an instance, as `addSchema` was given them. */
export type SharedSchemas = (app: Instance) => JsonSchema[];

/** Makes an instance and its children store `plain(schema)`, and list schemas with flat enums. */
export function watchSharedSchemas(
  app: Instance,
  plain: (schema: JsonSchema) => JsonSchema,
): SharedSchemas {
  const { addSchema, getSchema, getSchemas } = app;
  const originalOf = (stored: JsonSchema): JsonSchema => originals.get(stored) ?? stored;
  for (const early of Object.values(app.getSchemas())) {
    holds(early, (part) => void (isMarked(part) && lost.add(part)));
  }

  app.addSchema = function (schema) {
    const stored = plain(schema);
    const result = addSchema.call(this, stored);
    const copy = getSchema.call(this, String(schema.$id));
    if (copy && stored !== schema) originals.set(copy, schema);
    return result;
  };
  app.getSchema = function (id) {
    const stored = getSchema.call(this, id);
    return stored && originalOf(stored);
  };
  // @fastify/swagger reads this. Ajv and the serializer read the store itself.
  app.getSchemas = function () {
    return mapNamed(getSchemas.call(this), (stored) => {
      const original = originalOf(stored);
      if (!holds(original, hooksOf)) return stored;
      const document = openApiOf(original);
      originals.set(document, original);
      return document;
    });
  };
  return (instance) => Object.values(getSchemas.call(instance)).map(originalOf);
}

/** The original behind what `getSchemas` listed, or else the schema itself. */
export const unlisted = (schema: JsonSchema): JsonSchema => originals.get(schema) ?? schema;
