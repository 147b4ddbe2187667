// `addSchema` stores a copy without hooks or transforms. So it is given the plain form, to which Ajv and
// the serializer follow references, and the plugin keeps the original.

import type { JsonSchema } from "@polyenum/core";
import { documentOf } from "../shared/document.ts";
import { hooksOf } from "../shared/schema-node.ts";
import { mapNamed, someSchema } from "../shared/schema-tree.ts";
import { plainSchemaOf } from "./plain-schema.ts";
import type { Instance } from "./types.ts";

const originals = /* @__PURE__ */ new WeakMap<object, JsonSchema>();
const stores = /* @__PURE__ */ new WeakMap<Instance, () => Record<string, JsonSchema>>();

/** The schema that `addSchema` was given, for any form of it that the plugin or Fastify has made. */
export const originalOf = (schema: JsonSchema): JsonSchema => originals.get(schema) ?? schema;

/** The shared schemas of an instance, as `addSchema` was given them. */
export const sharedSchemasOf = (app: Instance): JsonSchema[] =>
  Object.values(stores.get(app)?.() ?? app.getSchemas()).map(originalOf);

/** Fastify gives each instance its own two getters. */
function watchGetters(app: Instance, replied: ReadonlySet<unknown>): void {
  const [getSchema, getSchemas] = [app.getSchema.bind(app), app.getSchemas.bind(app)];
  stores.set(app, getSchemas);
  app.getSchema = (id) => {
    const stored = getSchema(id);
    return stored && originalOf(stored);
  };
  // @fastify/swagger reads this. Ajv and the serializer read the store itself.
  app.getSchemas = () =>
    mapNamed(getSchemas(), (stored) => {
      const original = originalOf(stored);
      if (!someSchema(original, hooksOf)) return stored;
      // One component serves both sides, and a request may also hold what a reply does.
      const isReplied = someSchema(original, (part) => replied.has(part));
      const document = documentOf(original, isReplied ? "encoded" : undefined);
      originals.set(document, original);
      return document;
    });
}

/**
 * Makes an instance and its children store plain forms, and list schemas with flat enums. `replied`
 * will hold the schemas to which replies refer.
 */
export function watchSharedSchemas(app: Instance, replied: ReadonlySet<unknown>): void {
  watchGetters(app, replied);
  app.addHook("onRegister", (child) => watchGetters(child, replied));
  const { addSchema } = app;
  app.addSchema = function (given) {
    // Fastify hands what it stores on to each child.
    const schema = originalOf(given);
    const plain = plainSchemaOf(schema);
    if (plain === schema) return addSchema.call(this, schema);
    originals.set(plain, schema);
    const result = addSchema.call(this, plain);
    const stored = this.getSchema(String(schema.$id));
    if (stored) originals.set(stored, schema);
    return result;
  };
}
