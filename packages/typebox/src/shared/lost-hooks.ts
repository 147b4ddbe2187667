// Fastify's `addSchema` stores a copy of a schema's keywords, without its hooks. Such a copy would
// cast nothing, so the plugin must be able to tell that it was one of ours, and refuse it.
import type { JsonSchema } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import { omittedFromJson } from "./coercion.ts";
import { HIDDEN_HOOKS, type Hooks } from "./hooks.ts";
import { hooksOf } from "./schema-node.ts";
import { schemasIn, someSchema } from "./schema-tree.ts";

/**
 * For 1.x, where an enum may be a bare `enum`: a keyword that checks nothing, and that JSON leaves out.
 * Any hooks on it outlive a spread of the schema.
 */
export const ownershipKeyword = (hooks?: Hooks): JsonSchema => ({
  definitions: Object.defineProperty(omittedFromJson({ polyenum: true }), HIDDEN_HOOKS, {
    value: hooks,
  }),
});

/** Whether a schema has that keyword, or the branch that each of ours has in 0.34, but no hooks. */
export function hasLostHooks(schema: JsonSchema): boolean {
  const { definitions, anyOf } = schema;
  const isMarked =
    (isObject(definitions) && definitions.polyenum === true) ||
    schemasIn(anyOf)[1]?.title === "spelling";
  return isMarked && !someSchema(schema, hooksOf);
}
