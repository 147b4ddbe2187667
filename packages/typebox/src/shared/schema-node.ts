// What either TypeBox keeps on a schema beside JSON's keywords: under symbols in 0.34, and under
// non-enumerable keys in 1.x. This imports neither, so that the Fastify plugin can serve both.
import type { JsonSchema } from "@polyenum/core";
import { HIDDEN_HOOKS, HOOKS, type Hooks } from "./hooks.ts";
import type { Codec, Converter } from "./own-codec.ts";
import { isContainer } from "./values.ts";

export const KIND: unique symbol = /* @__PURE__ */ Symbol.for("TypeBox.Kind");
const TRANSFORM: unique symbol = /* @__PURE__ */ Symbol.for("TypeBox.Transform");

/** The parts of a schema that this package reads by name. */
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

/** Schemas by name, as under `properties`. */
export type SchemaMap = Readonly<Record<string, JsonSchema>>;

// These two trust TypeBox to have given each keyword a value of the right type.
const isNode = (schema: unknown): schema is SchemaNode => isContainer(schema);
const isSchemaMap = (schemas: unknown): schemas is SchemaMap => isContainer(schemas);

/** A schema to read from. A missing or boolean one has no keywords. */
export const nodeOf = (schema: unknown): SchemaNode => (isNode(schema) ? schema : {});

export const schemaMapOf = (schemas: unknown): SchemaMap => (isSchemaMap(schemas) ? schemas : {});

/** The hooks of a schema, if it is one of ours. */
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
