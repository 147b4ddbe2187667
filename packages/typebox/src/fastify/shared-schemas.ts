// `addSchema` stores a copy without hooks or transforms. So it is given the plain form, to which Ajv and
// the serializer follow references, and the plugin keeps the original.

import type { JsonSchema } from "@polyenum/core";
import { mapNamed } from "../shared/schema-tree.ts";
import { plainSchemaOf } from "./plain-schema.ts";
import type { Instance } from "./types.ts";

const originals = /* @__PURE__ */ new WeakMap<object, JsonSchema>();
const stores = /* @__PURE__ */ new WeakMap<Instance, () => Record<string, JsonSchema>>();

/** The schema that `addSchema` was given, for any form of it that the plugin or Fastify has made. */
export const originalOf = (schema: JsonSchema): JsonSchema => originals.get(schema) ?? schema;

/** The shared schemas of an instance, as `addSchema` was given them. */
export const sharedSchemasOf = (app: Instance): JsonSchema[] =>
  Object.values(stores.get(app)?.() ?? app.getSchemas()).map(originalOf);

/** Gives the form in which `getSchemas` lists a schema. */
type List = (schema: JsonSchema) => JsonSchema;

/** Fastify gives each instance its own two getters. */
function watchGetters(app: Instance, list: List): void {
  const [getSchema, getSchemas] = [app.getSchema.bind(app), app.getSchemas.bind(app)];
  stores.set(app, getSchemas);
  app.getSchema = (id) => {
    const stored = getSchema(id);
    return stored && originalOf(stored);
  };
  // Fastify's own Ajv and serializer read the store itself.
  app.getSchemas = () =>
    mapNamed(getSchemas(), (stored) => {
      const listed = list(originalOf(stored));
      originals.set(listed, originalOf(stored));
      return listed;
    });
}

/** Makes an instance and its children store plain forms. */
export function watchSharedSchemas(app: Instance, list: List): void {
  watchGetters(app, list);
  app.addHook("onRegister", (child) => watchGetters(child, list));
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
