// TypeBox mutates a value when it fills in defaults, cleans or decodes it, but a rule must not
// mutate its input. This file makes the copies that are handed to TypeBox.
import type { JsonSchema } from "@polyenum/core";
import { IsCodec, IsCyclic } from "typebox";
import { hooksOf, schemaMapOf } from "../../shared/schema-node.ts";
import { isContainer } from "../../shared/values.ts";
import { recordBehind } from "./kinds.ts";

const DEEPEST = 1000;

/**
 * Returns a deep copy of plain objects and arrays. Unlike TypeBox's `Clone`, it does not overflow
 * the stack, because it handles cycles and does not copy anything nested more than `DEEPEST` levels
 * deep.
 */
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

/**
 * Returns the schemas that TypeBox may use to mutate a value: the schema itself and its `anyOf` and
 * `allOf` branches. A polyenum schema never mutates a value, so it is left out, except that a
 * `recordOf` contributes its inner TypeBox record.
 */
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
 * Copies those parts of a value that TypeBox may mutate when it applies `schema`, which may also be
 * an array of schemas. Data for a nested `unionOf` is not copied, because a recursive `unionOf`
 * would then copy its whole input again at each level. But under a user's codec or a `Type.Cyclic`,
 * everything is copied.
 */
export function copyFor(schema: unknown, value: unknown): unknown {
  if (!isContainer(value)) return value;
  const applied = [schema].flat().flatMap(appliedBy);
  // A recursive schema or a user's codec may mutate the value at any depth. If either applies here,
  // copy the whole value.
  const isOpenEnded = applied.some((part) => IsCyclic(part) || IsCodec(part));
  if (isOpenEnded) return copyAll(value, new Map(), 0);

  if (Array.isArray(value)) {
    const items = applied.flatMap((part) => part.items ?? []);
    return items.length > 0 ? value.map((item) => copyFor(items, item)) : value;
  }
  const objects = applied.filter((part) => part.properties || part.patternProperties);
  const isBuiltIn = Object.prototype.toString.call(value) !== "[object Object]";
  if (objects.length === 0 || isBuiltIn) return value;
  // A class instance may provide a declared key through a getter, which `Object.keys` does not
  // list.
  const declared = objects.flatMap((part) => Object.keys(schemaMapOf(part.properties)));
  const inherited = declared.filter((key) => key in value && !(key in Object.prototype));
  const entries = [...new Set([...Object.keys(value), ...inherited])].map((key) => {
    const inner = objects.flatMap((part) => schemasAt(part, key));
    return [key, copyFor(inner, value[key])];
  });
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(value));
}
