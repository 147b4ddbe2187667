// Finds and replaces the schemas inside a schema.
import type { JsonSchema } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import { hooksOf, schemaMapOf } from "./schema-node.ts";

/** A copy with some keywords replaced. It keeps the hidden keys of 1.x. */
export const withKeywords = (schema: JsonSchema, keywords: JsonSchema): JsonSchema =>
  Object.defineProperties(
    {},
    { ...Object.getOwnPropertyDescriptors(schema), ...Object.getOwnPropertyDescriptors(keywords) },
  );

/** The schemas of a keyword that holds them by name, such as `properties`. */
export const namedSchemas = (schemas: unknown): [string, JsonSchema][] =>
  Object.entries(schemaMapOf(schemas));

/** The schemas of a keyword that holds one or several, such as `items`. */
export const schemasIn = (schemas: unknown): JsonSchema[] =>
  (Array.isArray(schemas) ? schemas : [schemas]).filter(isObject);

/** A keyword that holds schemas by name, with each of them changed. */
export const mapNamed = <T>(
  schemas: unknown,
  change: (schema: JsonSchema) => T,
): Record<string, T> =>
  Object.fromEntries(namedSchemas(schemas).map(([key, schema]) => [key, change(schema)]));

// The keywords that hold one schema or a list of them, and those that hold them by name.
const LISTS = [
  ...["items", "additionalItems", "unevaluatedItems", "contains"],
  ...["additionalProperties", "unevaluatedProperties", "propertyNames"],
  ...["allOf", "anyOf", "oneOf", "not", "if", "then", "else"],
];
const MAPS = ["properties", "patternProperties", "dependencies", "$defs", "definitions"];

/** A copy with each schema right below it changed. One of ours stays as it is. */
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

/** The schemas right below one. Of ours, only a record has any. */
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

/** Whether a schema, or any below it, passes a test. References are not followed. */
export const someSchema = (schema: JsonSchema, test: (schema: JsonSchema) => unknown): boolean =>
  !!test(schema) || childrenOf(schema).some((child) => someSchema(child, test));

export const isReference = (schema: JsonSchema): boolean => typeof schema.$ref === "string";

/** The keywords that describe a schema, and check nothing. */
export const ANNOTATION: RegExp =
  /^(\$id|title|description|examples?|default|deprecated|readOnly|writeOnly|x-.*)$/;
