// Fastify's `addSchema` stores a copy of a schema, and the copy loses its transforms and the
// functions that cast. So the plugin keeps the original, and gives `addSchema` a version with only
// ordinary keywords (see `plainSchemaOf`). Ajv and the serializer find that version when they
// follow a `$ref`.

import type { JsonSchema } from "@polyenum/core";
import { mapNamed } from "../shared/schema-tree.ts";
import { plainSchemaOf } from "./plain-schema.ts";
import type { Instance } from "./types.ts";

const originals = /* @__PURE__ */ new WeakMap<object, JsonSchema>();
const stores = /* @__PURE__ */ new WeakMap<Instance, () => Record<string, JsonSchema>>();

/**
 * Returns the schema that the user passed to `addSchema`, given any copy of it that the plugin or
 * Fastify made. Any other schema is returned as it is.
 */
export const originalOf = (schema: JsonSchema): JsonSchema => originals.get(schema) ?? schema;

/** Returns the shared schemas of a Fastify instance, as the user passed them to `addSchema`. */
export const sharedSchemasOf = (app: Instance): JsonSchema[] =>
  Object.values(stores.get(app)?.() ?? app.getSchemas()).map(originalOf);

/** Converts a shared schema to the version that `getSchemas` should return. */
type List = (schema: JsonSchema) => JsonSchema;

/**
 * Makes `getSchema` return the user's original schema, and `getSchemas` return what `list` makes of
 * each original. Fastify defines both methods on each instance, so each child needs this too.
 */
function watchGetters(app: Instance, list: List): void {
  const [getSchema, getSchemas] = [app.getSchema.bind(app), app.getSchemas.bind(app)];
  stores.set(app, getSchemas);
  app.getSchema = (id) => {
    const stored = getSchema(id);
    return stored && originalOf(stored);
  };
  // Fastify's built-in Ajv and serializer do not call this method. They read the stored schemas.
  app.getSchemas = () =>
    mapNamed(getSchemas(), (stored) => {
      const listed = list(originalOf(stored));
      originals.set(listed, originalOf(stored));
      return listed;
    });
}

/**
 * Makes `addSchema`, on an instance and its children, store a version of each schema that Ajv can
 * use, and remember the original. `getSchema` then returns the original, and `getSchemas` returns
 * what `list` makes of it.
 */
export function watchSharedSchemas(app: Instance, list: List): void {
  watchGetters(app, list);
  app.addHook("onRegister", (child) => watchGetters(child, list));
  const { addSchema } = app;
  app.addSchema = function (given) {
    // `given` may be a stored copy, because Fastify passes its stored schemas on to each child.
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
