// The `$ref`s inside a union's JSON Schema.
import { isList, isObject, valueAt } from "../base/objects.ts";
import type { JsonSchema } from "../base/standard.ts";

const DEFINITIONS = ["$defs", "definitions"];
// Under these keywords stands the user's data, in which "$ref" is a key like any other.
const DATA = ["const", "default", "enum", "example", "examples"];

/** A copy with `from` replaced by `to` at the start of each reference. */
export const rebase = (json: JsonSchema, from: string, to: string): JsonSchema =>
  JSON.parse(JSON.stringify(json), (key, value) =>
    key === "$ref" && typeof value === "string" && value.startsWith(from)
      ? to + value.slice(from.length)
      : value,
  );

/** Whether a schema refers to a place in its own document. */
export const hasLocalRef = (json: JsonSchema): boolean =>
  JSON.stringify(json).includes('"$ref":"#');

const keysOf = (ref: string): string[] =>
  ref
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));

/** A copy with each local reference replaced by its target, or nothing if the schema is recursive. */
export function inlined(root: JsonSchema): JsonSchema | undefined {
  let isRecursive = false;

  function inline(schema: JsonSchema, open: readonly string[]): JsonSchema {
    const { $ref, ...siblings } = schema;
    if (typeof $ref === "string" && $ref.startsWith("#")) {
      const target = valueAt(root, keysOf($ref));
      if (open.includes($ref) || !isObject(target)) isRecursive = true;
      return isRecursive
        ? {}
        : inline({ ...(isObject(target) && target), ...siblings }, [...open, $ref]);
    }
    const visit = (value: unknown): unknown => {
      if (isList(value)) return value.map(visit);
      return isObject(value) ? inline(value, open) : value;
    };
    const entries = Object.entries(schema)
      .filter(([keyword]) => !DEFINITIONS.includes(keyword))
      .map(([keyword, value]) => {
        if (DATA.includes(keyword)) return [keyword, value];
        if (keyword !== "properties" || !isObject(value)) return [keyword, visit(value)];
        const properties = Object.entries(value).map(([key, inner]) => [key, visit(inner)]);
        return [keyword, Object.fromEntries(properties)];
      });
    return Object.fromEntries(entries);
  }

  const json = inline(root, ["#"]);
  return isRecursive ? undefined : json;
}
