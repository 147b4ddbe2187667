// Helpers for the data that a schema holds besides its JSON keywords: its kind, its transform and
// the functions that polyenum attaches to it (`Hooks`). TypeBox 0.34 stores such data under
// symbols, and 1.x under non-enumerable keys. This file imports neither version, so that the
// Fastify plugin works with both.
import type { JsonSchema } from "@polyenum/core";
import { HIDDEN_HOOKS, HOOKS, type Hooks } from "./hooks.ts";
import type { Codec, Converter } from "./own-codec.ts";
import { isContainer } from "./values.ts";

export const KIND: unique symbol = /* @__PURE__ */ Symbol.for("TypeBox.Kind");
const TRANSFORM: unique symbol = /* @__PURE__ */ Symbol.for("TypeBox.Transform");

/**
 * A schema from either version of TypeBox, with types for the properties that this package reads.
 */
export interface SchemaNode extends JsonSchema {
  readonly [KIND]?: string;
  readonly [TRANSFORM]?: { readonly Decode: Converter; readonly Encode: Converter };
  readonly [HOOKS]?: Hooks;
  readonly "~kind"?: string;
  readonly "~codec"?: Codec;
  readonly [HIDDEN_HOOKS]?: Hooks;
  readonly definitions?: { readonly [HIDDEN_HOOKS]?: Hooks };
  readonly anyOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
  readonly properties?: SchemaMap;
  readonly patternProperties?: SchemaMap;
  readonly $defs?: SchemaMap;
  readonly $ref?: string;
}

/** A map from names to schemas, such as the value of `properties` or `$defs`. */
export type SchemaMap = Readonly<Record<string, JsonSchema>>;

// These two guards check only for an object. They trust TypeBox to have given each keyword a value
// of the right type.
const isNode = (schema: unknown): schema is SchemaNode => isContainer(schema);
const isSchemaMap = (schemas: unknown): schemas is SchemaMap => isContainer(schemas);

/** Returns `schema` typed as a `SchemaNode`, or `{}` if `schema` is missing or a boolean. */
export const nodeOf = (schema: unknown): SchemaNode => (isNode(schema) ? schema : {});

export const schemaMapOf = (schemas: unknown): SchemaMap => (isSchemaMap(schemas) ? schemas : {});

/**
 * Returns the hidden object that holds a polyenum schema's functions, such as `decode`. Returns
 * `undefined` for any other schema.
 */
export function hooksOf(schema: unknown): Hooks | undefined {
  const node = nodeOf(schema);
  return node[HOOKS] ?? node[HIDDEN_HOOKS] ?? node.definitions?.[HIDDEN_HOOKS];
}

export const kindOf = (schema: unknown): string | undefined =>
  nodeOf(schema)[KIND] ?? nodeOf(schema)["~kind"];

export function codecOf(schema: unknown): Codec | undefined {
  const { [TRANSFORM]: transform, "~codec": codec } = nodeOf(schema);
  return transform ? { decode: transform.Decode, encode: transform.Encode } : codec;
}

/**
 * Checks whether the user added a transform to a schema. The transform that polyenum adds does not
 * count, but a user's transform that wraps it does.
 */
export function hasUserCodec(schema: unknown): boolean {
  const codec = codecOf(schema);
  return codec !== undefined && codec.decode !== hooksOf(schema)?.codec?.decode;
}

/**
 * Returns the transform that the user added to a schema, or `undefined` if there is none. On a
 * polyenum schema, the returned functions skip polyenum's casting and run only the user's code.
 */
export function userCodecOf(schema: unknown): Codec | undefined {
  const codec = hasUserCodec(schema) ? codecOf(schema) : undefined;
  const own = hooksOf(schema)?.codec;
  return codec && own
    ? { decode: own.leftOutOf(codec.decode), encode: own.leftOutOf(codec.encode) }
    : codec;
}

/** Returns a shallow copy of a schema without its transform, so that the copy only validates. */
export function withoutCodec(schema: JsonSchema): JsonSchema {
  const kept = Object.getOwnPropertyDescriptors(schema);
  for (const key of [TRANSFORM, "~codec"]) Reflect.deleteProperty(kept, key);
  return Object.defineProperties({}, kept);
}

/** Creates a schema of a given kind, such as "Unknown", that both TypeBox versions recognize. */
export const ofKind = (kind: string, keywords?: JsonSchema): JsonSchema =>
  Object.defineProperty({ ...keywords, [KIND]: kind }, "~kind", { value: kind });
