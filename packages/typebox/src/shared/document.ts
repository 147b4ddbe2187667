import type { JsonSchema } from "@polyenum/core";
import type { JsonContext } from "@polyenum/core/adapter";
import { toOpenApi30 } from "./open-api-3-0.ts";
import { hooksOf, nodeOf } from "./schema-node.ts";
import { ANNOTATION } from "./schema-tree.ts";

/** The JSON for one of our schemas, with what the user has added to that schema. */
function withAnnotations(json: JsonSchema, schema: unknown): JsonSchema {
  const added = Object.entries(nodeOf(schema)).filter(
    ([keyword]) => ANNOTATION.test(keyword) && !(keyword === "default" && keyword in json),
  );
  return { ...json, ...Object.fromEntries(added) };
}

// `openApiOf` serves every version of OpenAPI, and leaves TypeBox's keywords to the generator. A
// union hands no context to its fields, so that is kept here.
let keepsKeywords = false;

function toJson(schema: unknown, context: JsonContext): JsonSchema {
  function describe(this: JsonSchema, key: string, value: unknown): unknown {
    // `value` has been through `toJSON` already.
    const original = this[key];
    const hooks = hooksOf(original);
    if (!hooks) return value;
    // Their own keywords are the uncoerced ones, whatever JSON would show for `describeAs`.
    const isUncoerced = context.style === "uncoerced";
    const json = isUncoerced ? hooks.uncoerced?.() : hooks.jsonSchema(context);
    return json ? withAnnotations(json, original) : value;
  }
  return JSON.parse(JSON.stringify(schema ?? {}, describe));
}

/** A schema as plain JSON, with each of ours described as the context asks. */
export function describeNative(schema: unknown, context: JsonContext): JsonSchema {
  const json = toJson(schema, context);
  return context.target === "openapi-3.0" && !keepsKeywords ? toOpenApi30(json) : json;
}

/** A schema for an OpenAPI document. The style `"encoded"` describes a reply that is encoded. */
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
 * A copy of a schema, or of a Fastify route's schemas, for an OpenAPI document: each enum becomes a
 * flat `type` and `enum`. Do not validate with it, as Ajv would coerce `null` to that `type`.
 */
export function openApiOf(schema: unknown): JsonSchema {
  return documentOf(schema);
}
