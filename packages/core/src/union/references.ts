// Helpers that find, rewrite and inline the `$ref`s in a union's JSON Schema.
import { isList, isObject, valueAt } from "../base/objects.ts";
import type { JsonSchema } from "../base/standard.ts";

const DEFINITIONS = ["$defs", "definitions"];
// These keywords hold the user's data rather than schemas, so a "$ref" key inside them is not a
// reference.
const DATA = ["const", "default", "enum", "example", "examples"];

/** Returns a copy of a JSON Schema, with the prefix `from` replaced by `to` in its `$ref`s. */
export const rebase = (json: JsonSchema, from: string, to: string): JsonSchema =>
  JSON.parse(JSON.stringify(json), (key, value) =>
    key === "$ref" && typeof value === "string" && value.startsWith(from)
      ? to + value.slice(from.length)
      : value,
  );

/** Checks whether a schema has a `$ref` that points into its own document. */
export const hasLocalRef = (json: JsonSchema): boolean =>
  JSON.stringify(json).includes('"$ref":"#');

const keysOf = (ref: string): string[] =>
  ref
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));

/**
 * Returns a copy of the schema in which each local `$ref` is replaced by its target. Returns
 * `undefined` if the schema is recursive or a target is missing.
 */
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
