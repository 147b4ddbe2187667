import type { JsonSchema } from "@polyenum/core";

/** Adds properties that TypeBox reads and copies, and that JSON and a spread leave out. */
export function addHiddenKeys(schema: JsonSchema, hidden: JsonSchema): JsonSchema {
  for (const [key, value] of Object.entries(hidden)) {
    Object.defineProperty(schema, key, { value });
  }
  return schema;
}

/** Makes JSON show `json` in place of one keyword, beside whatever a user has added. */
export const exportedAs = (keyword: string, json: () => JsonSchema): JsonSchema => ({
  toJSON(this: JsonSchema): JsonSchema {
    const { [keyword]: _, ...added } = this;
    return { ...json(), ...added };
  },
});
