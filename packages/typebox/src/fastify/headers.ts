import type { JsonSchema } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import { mapChildren, namedSchemas, withKeywords } from "../shared/schema-tree.ts";

const lower = (names: unknown): unknown =>
  Array.isArray(names) ? names.map((name) => String(name).toLowerCase()) : names;

/** Node gives headers in lower case. Fastify follows it only for a route without a compiler. */
export function lowerCased(given: JsonSchema): JsonSchema {
  const schema = mapChildren(given, lowerCased);
  const changed: JsonSchema = schema.required ? { required: lower(schema.required) } : {};
  for (const keyword of ["properties", "dependencies"].filter((key) => isObject(schema[key]))) {
    const entries = namedSchemas(schema[keyword]).map(([name, part]) => [
      name.toLowerCase(),
      lower(part),
    ]);
    changed[keyword] = Object.fromEntries(entries);
  }
  return withKeywords(schema, changed);
}
