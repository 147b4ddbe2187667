// Fastify's `addSchema` stores a copy of a schema. The copy keeps the keywords, but loses the
// hidden functions that cast (`Hooks`), so it would silently stop casting. This file lets the
// Fastify plugin recognize such a copy and reject it.
import type { JsonSchema } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import { omittedFromJson } from "./coercion.ts";
import { HIDDEN_HOOKS, type Hooks } from "./hooks.ts";
import { hooksOf } from "./schema-node.ts";
import { schemasIn, someSchema } from "./schema-tree.ts";

/**
 * Returns a `definitions` keyword that lets `hasLostHooks` recognize a copy of a polyenum schema.
 * In TypeBox 1.x, the copy might otherwise have no keyword but `enum`. This `definitions` validates
 * nothing, and `JSON.stringify` leaves it out. `hooks`, the schema's functions, can be stored
 * inside it so that `{ ...schema }` keeps them.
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
