// TypeBox writes JSON Schema draft 7 or later, but OpenAPI 3.0 uses a different dialect. This file
// converts a schema to that dialect.
import type { JsonSchema } from "@polyenum/core";
import { mapNamed } from "./schema-tree.ts";
import { isContainer } from "./values.ts";

const UNSUPPORTED = [
  "contains",
  "dependentRequired",
  "dependentSchemas",
  "if",
  "patternProperties",
  "prefixItems",
  "propertyNames",
  "unevaluatedItems",
  "unevaluatedProperties",
];
const TYPES: unknown[] = ["array", "boolean", "integer", "number", "object", "string", undefined];
const ANY_KEY_PATTERNS = ["^(.*)$", "^.*$"];
const BOUNDS = [
  ["exclusiveMinimum", "minimum", 1],
  ["exclusiveMaximum", "maximum", -1],
] as const;

function refuse(what: string): never {
  throw new TypeError(`OpenAPI 3.0 cannot describe ${what}: use the target "openapi-3.1"`);
}

/** Rewrites a schema's top-level keywords in place for OpenAPI 3.0, such as `const` to `enum`. */
function rewrite(json: JsonSchema): void {
  if ("const" in json) json.enum = [json.const];
  if (json.type === "null") Object.assign(json, { type: "string", nullable: true, enum: [null] });
  if (Array.isArray(json.examples)) json.example ??= json.examples[0];
  for (const [exclusive, inclusive, sign] of BOUNDS) {
    const [limit, other] = [json[exclusive], json[inclusive]];
    if (typeof limit !== "number") continue;
    if (typeof other === "number" && sign * other > sign * limit) delete json[exclusive];
    else Object.assign(json, { [inclusive]: limit, [exclusive]: true });
  }
  const [pattern, ...more] = Object.entries(json.patternProperties ?? {});
  if (pattern && more.length === 0 && ANY_KEY_PATTERNS.includes(pattern[0])) {
    json.additionalProperties = pattern[1];
    delete json.patternProperties;
  }
  for (const keyword of ["const", "examples", "$id"]) delete json[keyword];
  if (Array.isArray(json.required) && json.required.length === 0) delete json.required;
}

/**
 * Converts a JSON Schema to the dialect of OpenAPI 3.0. Throws if the schema uses a feature that
 * OpenAPI 3.0 cannot express, such as a tuple.
 */
export function toOpenApi30(schema: JsonSchema): JsonSchema {
  const json = { ...schema };
  rewrite(json);
  const unsupported = UNSUPPORTED.find((keyword) => keyword in json);
  if (unsupported) refuse(`the keyword "${unsupported}"`);
  if (!TYPES.includes(json.type)) refuse(`the type ${JSON.stringify(json.type)}`);
  if (Array.isArray(json.items) || "additionalItems" in json) refuse("a tuple");
  if (typeof json.$ref === "string" && !/[#/]/.test(json.$ref)) refuse("a reference to an $id");

  for (const keyword of ["items", "additionalProperties", "not"]) {
    const child = json[keyword];
    if (isContainer(child)) json[keyword] = toOpenApi30(child);
  }
  for (const keyword of ["allOf", "anyOf", "oneOf"]) {
    const children = json[keyword];
    if (Array.isArray(children)) json[keyword] = children.map(toOpenApi30);
  }
  if (isContainer(json.properties)) {
    json.properties = mapNamed(json.properties, toOpenApi30);
  }
  return json;
}
