// Reads the schemas of either TypeBox, and imports neither.
import type { JsonSchema } from "@polyenum/core";
import { hooksOf } from "./hooks.ts";

const KIND = /* @__PURE__ */ Symbol.for("TypeBox.Kind");
const TRANSFORM = /* @__PURE__ */ Symbol.for("TypeBox.Transform");

/** Turns one value into another, and leaves the first as it was. */
export type Step = (value: unknown) => unknown;

/** A transform of 0.34, or a codec of 1.x. */
export interface Codec {
  readonly decode: Step;
  readonly encode: Step;
}

export type Fields = Record<string, unknown>;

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

/** Whether a schema has a transform or is our plain enum, whose replies the plugin checks too. */
export const isForPlugin = (schema: JsonSchema): boolean =>
  !!(codecOf(schema) ?? hooksOf(schema)?.isPlain);

/** Whether a schema has a user's transform, alone or around one of ours. */
export function hasUserCodec(schema: unknown): boolean {
  const codec = codecOf(schema);
  return codec !== undefined && codec.decode !== hooksOf(schema)?.decode;
}

/** A schema that takes anything, to either TypeBox, to Ajv and to a serializer. */
export const anything = (): JsonSchema =>
  Object.defineProperty({ [KIND]: "Unknown" }, "~kind", { value: "Unknown" });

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
export const mapNamed = (schemas: unknown, change: (schema: JsonSchema) => unknown): JsonSchema =>
  Object.fromEntries(named(schemas).map(([key, schema]) => [key, change(schema)]));

const LISTS = ["items", "additionalProperties", "unevaluatedProperties", "not", "anyOf", "allOf"];
const MAPS = ["properties", "patternProperties", "$defs"];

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
