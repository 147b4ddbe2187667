// TypeBox defaults, cleans and decodes in place, and a rule must leave its input as it was.
import type { JsonSchema } from "@polyenum/core";
import { IsCodec, IsCyclic } from "typebox";
import { hooksOf, schemaMapOf } from "../../shared/schema-node.ts";
import { isContainer } from "../../shared/values.ts";
import { recordBehind } from "./kinds.ts";

const DEEPEST = 1000;

/** A full copy. Unlike TypeBox's `Clone`, it survives cycles and very deep input. */
function copyAll(value: unknown, copies: Map<unknown, unknown>, depth: number): unknown {
  if (!isContainer(value) || depth > DEEPEST) return value;
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value));
  if (!isPlain && !Array.isArray(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const result = Array.isArray(value) ? [...value] : { ...value };
  copies.set(value, result);
  for (const [key, inner] of Object.entries(result)) {
    Reflect.set(result, key, copyAll(inner, copies, depth + 1));
  }
  return result;
}

/** The schemas that TypeBox may apply in place to one value. Ours change nothing themselves. */
function appliedBy(schema: unknown): JsonSchema[] {
  if (!isContainer(schema)) return [];
  if (hooksOf(schema)) return appliedBy(recordBehind(schema));
  return [schema, ...[schema.anyOf, schema.allOf].flat().flatMap(appliedBy)];
}

const schemasAt = (schema: JsonSchema, key: string): unknown[] => [
  schemaMapOf(schema.properties)[key],
  schema.additionalProperties,
  ...Object.values(schemaMapOf(schema.patternProperties)),
];

/**
 * A copy of what TypeBox may change under a schema, or under any of a list. It stops at a nested
 * `unionOf`, so that a recursion does not copy its whole input at each level.
 */
export function copyFor(schema: unknown, value: unknown): unknown {
  if (!isContainer(value)) return value;
  const applied = [schema].flat().flatMap(appliedBy);
  // Nothing tells how far these reach.
  const isOpenEnded = applied.some((part) => IsCyclic(part) || IsCodec(part));
  if (isOpenEnded) return copyAll(value, new Map(), 0);

  if (Array.isArray(value)) {
    const items = applied.flatMap((part) => part.items ?? []);
    return items.length > 0 ? value.map((item) => copyFor(items, item)) : value;
  }
  const objects = applied.filter((part) => part.properties || part.patternProperties);
  const isBuiltIn = Object.prototype.toString.call(value) !== "[object Object]";
  if (objects.length === 0 || isBuiltIn) return value;
  // An instance may have a declared key as a getter.
  const declared = objects.flatMap((part) => Object.keys(schemaMapOf(part.properties)));
  const inherited = declared.filter((key) => key in value && !(key in Object.prototype));
  const entries = [...new Set([...Object.keys(value), ...inherited])].map((key) => {
    const inner = objects.flatMap((part) => schemasAt(part, key));
    return [key, copyFor(inner, value[key])];
  });
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(value));
}
