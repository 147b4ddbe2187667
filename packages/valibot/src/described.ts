// What valibot's exporter is shown.
import { isObject, type JsonContext, type Rule } from "@polyenum/core/adapter";
import * as v from "valibot";

/** valibot's exporter tells a schema neither the side nor the target that it wants. */
export const EXPORTED: JsonContext = { io: "input", target: "draft-07", style: "choices" };

/**
 * Superforms fills a blank field with the default of a `oneOf`'s first branch, or else with its `const`.
 * So the first labelled member says that it has no default, in a key that JSON and copies leave out.
 */
function denyDefaults(json: unknown): void {
  if (!Array.isArray(json) && !isObject(json)) return;
  for (const [keyword, part] of Object.entries(json)) {
    const first: unknown = keyword === "oneOf" && Array.isArray(part) && part[0];
    if (isObject(first) && "const" in first) Reflect.defineProperty(first, "default", {});
    else denyDefaults(part);
  }
}

/**
 * Adds a `pipe` with the rule's JSON Schema as metadata, which valibot's exporter copies. The pipe
 * starts with the schema itself, so a tool that rebuilds it still checks. Parsing skips the pipe.
 */
export function described(
  schema: v.GenericSchema,
  rule: Pick<Rule, "jsonSchema">,
  checks: readonly object[] = [],
): v.GenericSchema {
  const metadata = {
    ...v.metadata({}),
    get metadata() {
      const json = rule.jsonSchema?.(EXPORTED) ?? {};
      denyDefaults(json);
      return json;
    },
  };
  return { ...schema, ...{ pipe: [schema, ...checks, metadata] } };
}

/** The same for a schema whose members the exporter lists itself. The rule's list replaces that one. */
export const describedMembers = (
  schema: v.GenericSchema,
  rule: Pick<Rule, "jsonSchema">,
): v.GenericSchema =>
  described(schema, {
    jsonSchema(context) {
      const json = rule.jsonSchema?.(context) ?? {};
      if (!json.oneOf) return json;
      return { [schema.type === "nullable" ? "anyOf" : "enum"]: undefined, ...json };
    },
  });
