// Fastify's `addSchema` stores a copy of a schema that has its keywords but not its hooks, which
// are the hidden functions that cast. Such a copy would silently stop casting. This file lets the
// Fastify plugin recognize a copy of a polyenum schema, so that the plugin can reject it.
import type { JsonSchema } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import { omittedFromJson } from "./coercion.ts";
import { HIDDEN_HOOKS, type Hooks } from "./hooks.ts";
import { hooksOf } from "./schema-node.ts";
import { schemasIn, someSchema } from "./schema-tree.ts";

/**
 * Returns a `definitions` keyword that lets `hasLostHooks` recognize a copy of a polyenum schema.
 * In TypeBox 1.x, the copy might otherwise have no keyword but `enum`. The keyword validates
 * nothing, and JSON leaves it out. If `hooks` is given, it is stored inside the keyword, where it
 * survives `{ ...schema }`.
 */
export const ownershipKeyword = (hooks?: Hooks): JsonSchema => ({
  definitions: Object.defineProperty(omittedFromJson({ polyenum: true }), HIDDEN_HOOKS, {
    value: hooks,
  }),
});

/**
 * Checks whether a schema is a copy of a polyenum schema, such as a deep copy, that lacks the
 * hidden functions for casting. Such a copy still has the keyword from `ownershipKeyword` (in 1.x),
 * or an `anyOf` branch with the title "spelling" (in 0.34).
 */
export function hasLostHooks(schema: JsonSchema): boolean {
  const { definitions, anyOf } = schema;
  const isMarked =
    (isObject(definitions) && definitions.polyenum === true) ||
    schemasIn(anyOf)[1]?.title === "spelling";
  return isMarked && !someSchema(schema, hooksOf);
}
