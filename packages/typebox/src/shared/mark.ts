// Fastify's `addSchema` stores a copy of a schema's keywords, without its hooks. The plugin must still be
// able to tell that such a copy was one of ours.
import type { JsonSchema } from "@polyenum/core";
import { unshown } from "./coercion.ts";
import { HIDDEN_HOOKS, type Hooks, hooksOf } from "./hooks.ts";
import { holds, isFields, listed } from "./nodes.ts";

/**
 * For 1.x, where an enum may be a bare `enum`: a keyword that checks nothing, and that JSON leaves out.
 * Any hooks on it outlive a spread of the schema.
 */
export const markKeyword = (hooks?: Hooks): JsonSchema => ({
  definitions: Object.defineProperty(unshown({ polyenum: true }), HIDDEN_HOOKS, { value: hooks }),
});

/** Whether a schema has that keyword, or the branch that each of ours has in 0.34, but no hooks. */
export function hasLostHooks(schema: JsonSchema): boolean {
  const { definitions, anyOf } = schema;
  const isMarked =
    (isFields(definitions) && definitions.polyenum === true) ||
    listed(anyOf)[1]?.title === "spelling";
  return isMarked && !holds(schema, hooksOf);
}
