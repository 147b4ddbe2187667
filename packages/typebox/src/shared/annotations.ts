import type { JsonSchema } from "@polyenum/core";

const ANNOTATION =
  /^(\$id|title|description|examples?|default|deprecated|readOnly|writeOnly|x-.*)$/;

/** The JSON for one of our schemas, with what the user has added to that schema. */
export function withAnnotations(json: JsonSchema, schema: unknown): JsonSchema {
  const added = Object.entries(Object(schema)).filter(
    ([keyword]) => ANNOTATION.test(keyword) && !(keyword === "default" && keyword in json),
  );
  return { ...json, ...Object.fromEntries(added) };
}
