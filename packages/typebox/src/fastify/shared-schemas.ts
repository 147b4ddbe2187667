// `addSchema` stores a copy without transforms, so the plugin keeps what it was given.
import type { JsonSchema } from "@polyenum/core";
import { openApiOf } from "../shared/document.ts";
import { hooksOf } from "../shared/hooks.ts";
import { holds, mapNamed } from "../shared/nodes.ts";
import type { Instance } from "./types.ts";

const originals = /* @__PURE__ */ new WeakMap<object, JsonSchema>();

/** Makes an instance and its children remember shared schemas, and list them with flat enums. */
export function watchSharedSchemas(app: Instance): void {
  const { addSchema, getSchemas } = app;
  app.addSchema = function (schema) {
    const result = addSchema.call(this, schema);
    originals.set(Object(this.getSchema(String(schema.$id))), schema);
    return result;
  };
  // @fastify/swagger reads this. Ajv and the serializer read the store itself.
  app.getSchemas = function () {
    return Object(
      mapNamed(getSchemas.call(this), (stored) => {
        const original = originals.get(stored);
        return original && holds(original, hooksOf) ? openApiOf(original) : stored;
      }),
    );
  };
}

/** A shared schema as `addSchema` was given it. */
export const sharedSchema = (app: Instance, id: string): JsonSchema | undefined =>
  originals.get(Object(app.getSchema(id)));
