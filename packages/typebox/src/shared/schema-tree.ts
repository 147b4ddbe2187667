// Helpers that find and replace the schemas nested inside a schema.
import type { JsonSchema } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import { hooksOf, schemaMapOf } from "./schema-node.ts";

/**
 * Returns a copy of a schema with some keywords replaced. Unlike a spread, it keeps the
 * non-enumerable keys that TypeBox 1.x relies on.
 */
export const withKeywords = (schema: JsonSchema, keywords: JsonSchema): JsonSchema =>
  Object.defineProperties(
    {},
    { ...Object.getOwnPropertyDescriptors(schema), ...Object.getOwnPropertyDescriptors(keywords) },
  );

/** Returns the `[name, schema]` pairs in the value of a keyword such as `properties`. */
export const namedSchemas = (schemas: unknown): [string, JsonSchema][] =>
  Object.entries(schemaMapOf(schemas));

/**
 * Returns the schemas in the value of a keyword such as `items`, which may be a single schema or an
 * array. Boolean schemas are left out.
 */
export const schemasIn = (schemas: unknown): JsonSchema[] =>
  (Array.isArray(schemas) ? schemas : [schemas]).filter(isObject);

/** Applies `change` to each schema in the value of a keyword such as `properties`. */
export const mapNamed = <T>(
  schemas: unknown,
  change: (schema: JsonSchema) => T,
): Record<string, T> =>
  Object.fromEntries(namedSchemas(schemas).map(([key, schema]) => [key, change(schema)]));

// The keywords in `LISTS` hold a schema or an array of schemas. The keywords in `MAPS` hold an
// object that maps names to schemas.
const LISTS = [
  ...["items", "additionalItems", "unevaluatedItems", "contains"],
  ...["additionalProperties", "unevaluatedProperties", "propertyNames"],
  ...["allOf", "anyOf", "oneOf", "not", "if", "then", "else"],
];
const MAPS = ["properties", "patternProperties", "dependencies", "$defs", "definitions"];

/**
 * Returns a copy of a schema in which `change` has been applied to each direct child schema. A
 * polyenum schema is returned unchanged.
 */
export function mapChildren(
  schema: JsonSchema,
  change: (child: JsonSchema) => JsonSchema,
): JsonSchema {
  if (hooksOf(schema)) return schema;
  const changeAny = (part: unknown): unknown => (isObject(part) ? change(part) : part);
  const changed: JsonSchema = {};
  for (const keyword of LISTS.filter((key) => key in schema)) {
    const parts = schema[keyword];
    changed[keyword] = Array.isArray(parts) ? parts.map(changeAny) : changeAny(parts);
  }
  for (const keyword of MAPS.filter((key) => key in schema)) {
    changed[keyword] = mapNamed(schema[keyword], changeAny);
  }
  return withKeywords(schema, changed);
}

/**
 * Returns the direct child schemas of a schema. A `recordOf` has one child, the schema of the
 * record's values. Any other polyenum schema counts as having no children, even a `unionOf`.
 */
export function childrenOf(schema: JsonSchema): JsonSchema[] {
  const hooks = hooksOf(schema);
  if (hooks) return schemasIn(hooks.record?.values);
  const isPresent = (keyword: string): boolean => keyword in schema;
  return [
    ...LISTS.filter(isPresent).flatMap((keyword) => schemasIn(schema[keyword])),
    ...MAPS.filter(isPresent).flatMap((keyword) =>
      Object.values(schemaMapOf(schema[keyword])).filter(isObject),
    ),
  ];
}

/**
 * Checks whether a schema, or any schema nested in it, passes `test`. It does not follow `$ref`.
 */
export const someSchema = (schema: JsonSchema, test: (schema: JsonSchema) => unknown): boolean =>
  !!test(schema) || childrenOf(schema).some((child) => someSchema(child, test));

export const isReference = (schema: JsonSchema): boolean => typeof schema.$ref === "string";

/** Matches the keywords that only describe a schema and do not affect validation. */
export const ANNOTATION: RegExp =
  /^(\$id|title|description|examples?|default|deprecated|readOnly|writeOnly|x-.*)$/;
