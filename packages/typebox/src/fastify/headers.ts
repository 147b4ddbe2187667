import type { JsonSchema } from "@polyenum/core";
import { mapChildren, namedSchemas, someSchema, withKeywords } from "../shared/schema-tree.ts";

/** Lowers a name or a list of names. Anything else, such as a schema, stays as it is. */
function lower(names: unknown): unknown {
  if (Array.isArray(names)) return names.map(lower);
  return typeof names === "string" ? names.toLowerCase() : names;
}

/** `isOfNames` says that the schema checks a header's name, as under `propertyNames`. */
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

/** Node gives headers in lower case. Fastify changes a schema to match, unless its route has a compiler. */
export function headersSchemaOf(given: JsonSchema): JsonSchema {
  const schema = lowerCased(given, false);
  // For a shared `$id`, Ajv would return the shared schema, whose names are still in capitals.
  const needsId = someSchema(schema, ({ $ref }) => typeof $ref === "string" && $ref[0] !== "#");
  if (!needsId) delete schema.$id;
  return schema;
}
