import type { JsonSchema } from "@polyenum/core";
import type { JsonContext } from "@polyenum/core/adapter";
import { hooksOf } from "./hooks.ts";

const ANNOTATION =
  /^(\$id|title|description|examples?|default|deprecated|readOnly|writeOnly|x-.*)$/;

/** A schema as plain JSON, with each of ours described as the context asks. */
export function describeNative(schema: unknown, context: JsonContext): JsonSchema {
  function describe(this: JsonSchema, key: string, value: unknown): unknown {
    // `value` has been through `toJSON` already.
    const original = this[key];
    // Their own keywords are the uncoerced ones.
    const json = context.style !== "uncoerced" && hooksOf(original)?.jsonSchema(context);
    if (!json) return value;
    const added = Object.entries(Object(original)).filter(
      ([keyword]) => ANNOTATION.test(keyword) && !(keyword === "default" && keyword in json),
    );
    return { ...json, ...Object.fromEntries(added) };
  }
  return JSON.parse(JSON.stringify(schema ?? {}, describe));
}

/**
 * A copy of a schema, or of a Fastify route's schemas, for an OpenAPI document: each enum becomes a
 * flat `type` and `enum`. Do not validate with it, as Ajv would coerce `null` to that `type`.
 */
export function openApiOf(schema: unknown): JsonSchema {
  return describeNative(schema, { io: "input", target: "openapi-3.0" });
}
