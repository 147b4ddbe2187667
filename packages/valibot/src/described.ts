// What valibot's exporter is shown.
import type { JsonSchema } from "@polyenum/core";
import { isObject, type JsonContext, type Rule } from "@polyenum/core/adapter";
import * as v from "valibot";

/** valibot's exporter tells a schema neither the side nor the target that it wants. */
export const EXPORTED: JsonContext = { io: "input", target: "draft-07", style: "choices" };

/**
 * Superforms fills a blank field with the default of a `oneOf`'s first branch, or else with its `const`.
 * So the first labelled member says that it has no default, in a key that JSON and copies leave out.
 */
function denyDefault(oneOf: readonly unknown[]): void {
  const [first] = oneOf;
  if (isObject(first) && "const" in first) Reflect.defineProperty(first, "default", {});
}

/** Does the same for every `oneOf` in a JSON Schema, and returns that schema. */
function withDefaultsDenied<Json>(json: Json): Json {
  if (isObject(json) && Array.isArray(json.oneOf)) denyDefault(json.oneOf);
  if (isObject(json) || Array.isArray(json)) Object.values(json).forEach(withDefaultsDenied);
  return json;
}

/**
 * Adds a `pipe` with a JSON Schema as metadata, which valibot's exporter copies. The pipe starts with
 * the schema itself, so a tool that rebuilds it still checks. Parsing skips the pipe.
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

/** Returns a schema that shows the exporter the rule's JSON Schema. */
export const described = (
  schema: v.GenericSchema,
  rule: Pick<Rule, "jsonSchema">,
  checks?: readonly object[],
): v.GenericSchema =>
  withMetadata(schema, () => withDefaultsDenied(rule.jsonSchema?.(EXPORTED) ?? {}), checks);

/** The same for a schema whose members the exporter lists itself. The rule's list replaces that one. */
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
