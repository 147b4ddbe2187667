// Reads the schemas of either TypeBox, and imports neither.

import type { JsonSchema } from "@polyenum/core";
import { hooksOf } from "./hooks.ts";
import type { Codec, Step } from "./own-codec.ts";

const KIND = /* @__PURE__ */ Symbol.for("TypeBox.Kind");
const TRANSFORM = /* @__PURE__ */ Symbol.for("TypeBox.Transform");

export type { Step };

export type Fields = Record<string, unknown>;

export const isObject = (input: unknown): input is object =>
  typeof input === "object" && input !== null;

export const isFields = (input: unknown): input is Fields =>
  typeof input === "object" && input !== null && !Array.isArray(input);

export const isPlain = (input: unknown): input is Fields =>
  typeof input === "object" && input !== null && Object.getPrototypeOf(input) === Object.prototype;

/** Whether it is an array with a hole, or with `undefined`, which reads the same. */
export const hasHoles = (input: unknown): boolean =>
  Array.isArray(input) && input.includes(undefined);

export const kindOf = (schema: unknown): string | undefined =>
  Object(schema)[KIND] ?? Object(schema)["~kind"];

export function codecOf(schema: unknown): Codec | undefined {
  const transform = Object(schema)[TRANSFORM];
  if (!transform) return Object(schema)["~codec"];
  return { decode: transform.Decode, encode: transform.Encode };
}

/** Whether a schema has a user's transform, alone or around one of ours. */
export function hasUserCodec(schema: unknown): boolean {
  const codec = codecOf(schema);
  return codec !== undefined && codec.decode !== hooksOf(schema)?.codec?.decode;
}

/** That transform, without any of ours inside it. */
export function userCodecOf(schema: unknown): Codec | undefined {
  const codec = hasUserCodec(schema) ? codecOf(schema) : undefined;
  const own = hooksOf(schema)?.codec;
  return codec && own
    ? { decode: own.leftOutOf(codec.decode), encode: own.leftOutOf(codec.encode) }
    : codec;
}

/** A copy that only checks. */
export function withoutCodec(schema: JsonSchema): JsonSchema {
  const kept = Object.getOwnPropertyDescriptors(schema);
  for (const key of [TRANSFORM, "~codec"]) Reflect.deleteProperty(kept, key);
  return Object.defineProperties({}, kept);
}

/** A schema of one kind, to either TypeBox. */
export const ofKind = (kind: string, keywords?: JsonSchema): JsonSchema =>
  Object.defineProperty({ ...keywords, [KIND]: kind }, "~kind", { value: kind });

/** A copy with some keywords replaced. It keeps the hidden keys of 1.x. */
export const withKeywords = (schema: JsonSchema, keywords: JsonSchema): JsonSchema =>
  Object.defineProperties(
    {},
    { ...Object.getOwnPropertyDescriptors(schema), ...Object.getOwnPropertyDescriptors(keywords) },
  );

/** The schemas of a keyword that holds them by name, such as `properties`. */
export const named = (schemas: unknown): [string, JsonSchema][] => Object.entries(Object(schemas));

/** The schemas of a keyword that holds one or several, such as `items`. */
export const listed = (schemas: unknown): JsonSchema[] => [schemas].flat().filter(isFields);

/** A keyword that holds schemas by name, with each of them changed. */
export const mapNamed = <T>(
  schemas: unknown,
  change: (schema: JsonSchema) => T,
): Record<string, T> =>
  Object.fromEntries(named(schemas).map(([key, schema]) => [key, change(schema)]));

// The keywords that hold one schema or a list of them, and those that hold them by name.
const LISTS = [
  ...["items", "additionalItems", "unevaluatedItems", "contains"],
  ...["additionalProperties", "unevaluatedProperties", "propertyNames"],
  ...["allOf", "anyOf", "oneOf", "not", "if", "then", "else"],
];
const MAPS = ["properties", "patternProperties", "dependencies", "$defs", "definitions"];

/** A copy with each schema right below it changed. One of ours stays as it is. */
export function mapChildren(
  schema: JsonSchema,
  change: (child: JsonSchema) => JsonSchema,
): JsonSchema {
  if (hooksOf(schema)) return schema;
  const changeAny = (part: unknown): unknown => (isFields(part) ? change(part) : part);
  const changed: JsonSchema = {};
  for (const keyword of LISTS.filter((key) => key in schema)) {
    const parts = schema[keyword];
    changed[keyword] = Array.isArray(parts) ? parts.map(changeAny) : changeAny(parts);
  }
  for (const keyword of MAPS.filter((key) => key in schema)) {
    changed[keyword] = mapNamed(schema[keyword], changeAny);
  }
  return withKeywords(schema, changed);
}

/** The schemas right below one. Of ours, only a record has any. */
export function childrenOf(schema: JsonSchema): JsonSchema[] {
  const hooks = hooksOf(schema);
  if (hooks) return listed(hooks.record?.values);
  return [
    ...LISTS.flatMap((keyword) => listed(schema[keyword])),
    ...MAPS.flatMap((keyword) => listed(Object.values(Object(schema[keyword])))),
  ];
}

/** Whether a schema, or any below it, passes a test. References are not followed. */
export const holds = (schema: JsonSchema, test: (schema: JsonSchema) => unknown): boolean =>
  !!test(schema) || childrenOf(schema).some((child) => holds(child, test));

export const isReference = (schema: JsonSchema): boolean => typeof schema.$ref === "string";
