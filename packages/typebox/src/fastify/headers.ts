import type { JsonSchema } from "@polyenum/core";
import { mapChildren, namedSchemas, someSchema, withKeywords } from "../shared/schema-tree.ts";

/** Converts a header name, or a list of them, to lower case. Any other value stays as it is. */
function lower(names: unknown): unknown {
  if (Array.isArray(names)) return names.map(lower);
  return typeof names === "string" ? names.toLowerCase() : names;
}

/**
 * Returns a copy of a schema with its header names in lower case. `isOfNames` says that the schema
 * is inside `propertyNames`, where `enum` and `const` hold header names too.
 */
function lowerCased(given: JsonSchema, isOfNames: boolean): JsonSchema {
  const schema = mapChildren(given, (child) =>
    lowerCased(child, isOfNames || child === given.propertyNames),
  );
  const changed: JsonSchema = {};
  for (const keyword of ["required", ...(isOfNames ? ["enum", "const"] : [])]) {
    if (keyword in schema) changed[keyword] = lower(schema[keyword]);
  }
  for (const keyword of ["properties", "dependencies", "dependentRequired"]) {
    const entries = namedSchemas(schema[keyword]).map(([name, part]) => [lower(name), lower(part)]);
    if (entries.length > 0) changed[keyword] = Object.fromEntries(entries);
  }
  return withKeywords(schema, changed);
}

/**
 * Returns a headers schema with its header names in lower case, which is how Node delivers them.
 * Fastify normally does this itself, but not for a route that has a compiler, and the plugin has
 * given this route a compiler.
 */
export function headersSchemaOf(given: JsonSchema): JsonSchema {
  const schema = lowerCased(given, false);
  // If a shared schema has the same `$id`, Ajv would use that schema, whose header names still have
  // capitals. So the `$id` is removed, unless a `$ref` may need it to be resolved.
  const needsId = someSchema(schema, ({ $ref }) => typeof $ref === "string" && $ref[0] !== "#");
  if (!needsId) delete schema.$id;
  return schema;
}
