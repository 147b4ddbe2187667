// Controls the JSON Schema that `@valibot/to-json-schema` (the "exporter") writes for a polyenum
// schema.
import type { JsonSchema } from "@polyenum/core";
import { isObject, type JsonContext, type Rule } from "@polyenum/core/adapter";
import * as v from "valibot";

/**
 * The settings with which this adapter asks core for JSON Schema. They are fixed, because
 * `@valibot/to-json-schema` does not tell a schema whether to describe input or output, or which
 * draft to use.
 */
export const EXPORTED: JsonContext = { io: "input", target: "draft-07", style: "choices" };

/**
 * Stops the form library Superforms from preselecting the first member of an enum with `annotate`.
 *
 * Superforms fills a blank field with the `default` of the first branch in a `oneOf`, or with that
 * branch's `const` if it has no `default` key. So the branch gets `default: undefined`. The key is
 * not enumerable, which keeps it out of JSON and out of copies.
 */
function denyDefault(oneOf: readonly unknown[]): void {
  const [first] = oneOf;
  if (isObject(first) && "const" in first) Reflect.defineProperty(first, "default", {});
}

/** Applies `denyDefault` to every `oneOf` in a JSON Schema, and returns the same schema. */
function withDefaultsDenied<Json>(json: Json): Json {
  if (isObject(json) && Array.isArray(json.oneOf)) denyDefault(json.oneOf);
  if (isObject(json) || Array.isArray(json)) Object.values(json).forEach(withDefaultsDenied);
  return json;
}

/**
 * Returns a copy of the schema with a `pipe` that carries a JSON Schema as metadata.
 * `@valibot/to-json-schema` copies that metadata into the document.
 *
 * Parsing ignores the pipe. The pipe still starts with the original schema, so that a tool which
 * rebuilds the schema from the pipe gets a schema that validates.
 */
function withMetadata(
  schema: v.GenericSchema,
  describe: () => JsonSchema,
  checks: readonly object[] = [],
): v.GenericSchema {
  const metadata = {
    ...v.metadata({}),
    get metadata() {
      return describe();
    },
  };
  return { ...schema, ...{ pipe: [schema, ...checks, metadata] } };
}

/**
 * Returns a copy of the schema that `@valibot/to-json-schema` exports as the rule's JSON Schema.
 */
export const described = (
  schema: v.GenericSchema,
  rule: Pick<Rule, "jsonSchema">,
  checks?: readonly object[],
): v.GenericSchema =>
  withMetadata(schema, () => withDefaultsDenied(rule.jsonSchema?.(EXPORTED) ?? {}), checks);

/**
 * Returns a copy of a picklist, or of a nullable picklist, that `@valibot/to-json-schema` exports
 * as the rule's JSON Schema. That tool also lists the members itself, in an `enum` or `anyOf`. If
 * the rule has a `oneOf`, the tool's list is removed, so that the members appear only once.
 */
export const describedMembers = (
  schema: v.GenericSchema,
  rule: Pick<Rule, "jsonSchema">,
): v.GenericSchema =>
  withMetadata(schema, () => {
    const json = rule.jsonSchema?.(EXPORTED) ?? {};
    if (!Array.isArray(json.oneOf)) return json;
    denyDefault(json.oneOf);
    return { [schema.type === "nullable" ? "anyOf" : "enum"]: undefined, ...json };
  });
