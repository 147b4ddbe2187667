import type { JsonSchema } from "@polyenum/core";

/**
 * Adds non-enumerable properties to a schema, and returns the schema. TypeBox reads and copies such
 * properties, but `JSON.stringify` and `{ ...schema }` leave them out.
 */
export function addHiddenKeys(schema: JsonSchema, hidden: JsonSchema): JsonSchema {
  for (const [key, value] of Object.entries(hidden)) {
    Object.defineProperty(schema, key, { value });
  }
  return schema;
}

/**
 * Returns an object with a `toJSON` method, to add to a schema. In the serialized JSON, the method
 * replaces `keyword` with the keywords from `json()`, and keeps all other keywords, such as a
 * `description` that the user added.
 */
export const exportedAs = (keyword: string, json: () => JsonSchema): JsonSchema => ({
  toJSON(this: JsonSchema): JsonSchema {
    const { [keyword]: _, ...added } = this;
    return { ...json(), ...added };
  },
});
