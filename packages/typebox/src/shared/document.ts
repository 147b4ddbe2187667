// Turns TypeBox schemas into plain JSON for documents such as OpenAPI. A polyenum schema describes
// itself through its hooks, which are the functions that polyenum attaches to it (see hooks.ts).

import type { JsonSchema } from "@polyenum/core";
import type { JsonContext } from "@polyenum/core/adapter";
import { toOpenApi30 } from "./open-api-3-0.ts";
import { hooksOf, nodeOf } from "./schema-node.ts";
import { ANNOTATION } from "./schema-tree.ts";

/**
 * Returns `json`, the JSON Schema generated for a polyenum schema, plus the annotations that the
 * user put on `schema`, such as `title`. If `json` already has a `default`, that default is kept.
 */
function withAnnotations(json: JsonSchema, schema: unknown): JsonSchema {
  const added = Object.entries(nodeOf(schema)).filter(
    ([keyword]) => ANNOTATION.test(keyword) && !(keyword === "default" && keyword in json),
  );
  return { ...json, ...Object.fromEntries(added) };
}

// This flag is true while `documentOf` runs, and stops `describeNative` from converting keywords
// such as `const` to OpenAPI 3.0. The result of `documentOf` must suit every OpenAPI version, so a
// tool such as @fastify/swagger does the converting later. The flag cannot be part of
// `JsonContext`, because a `unionOf` does not pass its context on to the schemas of its fields.
let keepsKeywords = false;

function toJson(schema: unknown, context: JsonContext): JsonSchema {
  function describe(this: JsonSchema, key: string, value: unknown): unknown {
    // `JSON.stringify` has already called `toJSON` on `value`, so read the schema from its parent.
    const original = this[key];
    const hooks = hooksOf(original);
    if (!hooks) return value;
    // The "uncoerced" style asks for the keywords that Ajv validates with. `value` normally has
    // those keywords already. Where it may not, as with the `describeAs` option, `hooks.uncoerced`
    // supplies them.
    const isUncoerced = context.style === "uncoerced";
    const json = isUncoerced ? hooks.uncoerced?.() : hooks.jsonSchema(context);
    return json ? withAnnotations(json, original) : value;
  }
  return JSON.parse(JSON.stringify(schema ?? {}, describe));
}

/**
 * Converts a TypeBox schema to plain JSON. `context` says how to describe each polyenum schema
 * inside, such as by its input or by its output. For the target "openapi-3.0", the whole result is
 * converted to that dialect, unless `documentOf` is running.
 */
export function describeNative(schema: unknown, context: JsonContext): JsonSchema {
  const json = toJson(schema, context);
  return context.target === "openapi-3.0" && !keepsKeywords ? toOpenApi30(json) : json;
}

/**
 * Converts a TypeBox schema to plain JSON for an OpenAPI document. Pass the style `"encoded"` for a
 * reply. Each enum then lists what the client receives, which is its stored values, or its names if
 * the enum has `encodeAs: "name"`.
 */
export function documentOf(schema: unknown, style?: "encoded"): JsonSchema {
  const outer = keepsKeywords;
  keepsKeywords = true;
  try {
    return toJson(schema, { io: "input", target: "openapi-3.0", style });
  } finally {
    keepsKeywords = outer;
  }
}

/**
 * Returns a copy of a schema for use in an OpenAPI document, in which each enum is a flat `type`
 * and `enum`. It also accepts the object that holds a Fastify route's schemas.
 *
 * Do not validate with the copy, because Ajv would coerce `null` to that `type`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "name" });
 * const json = openApiOf(enumOf(Status));
 * json.type; // => "string"
 * json.enum; // => ["pending", "shipped"]
 */
export function openApiOf(schema: unknown): JsonSchema {
  return documentOf(schema);
}
