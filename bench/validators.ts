// Wraps each validator in the same interface, so that each benchmark is written only once.
import type { AnyEnum, AnyUnion, Field, NativeEnum } from "@polyenum/core";
import * as forIoTs from "@polyenum/io-ts";
import * as forTypeBox from "@polyenum/typebox";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import * as forZodMini from "@polyenum/zod/mini";
import * as forZod3 from "@polyenum/zod/v3";
import { type TSchema, Type } from "@sinclair/typebox";
import { TypeCompiler } from "@sinclair/typebox/compiler";
import * as t from "io-ts";
import * as Type1 from "typebox";
import { Compile } from "typebox/compile";
import * as v from "valibot";
import * as z from "zod";
import * as zm from "zod/mini";
import * as z3 from "zod/v3";

/** A function that parses an input, and returns whether the input was accepted. */
export type Parse = (input: unknown) => boolean;

/**
 * What the benchmarks need from a validator whose schemas have the type `S`. The functions are
 * declared as methods, because TypeScript then lets each validator use narrower parameter types.
 */
export interface Validator<S = unknown> {
  readonly api: {
    enumOf(E: AnyEnum | NativeEnum): S;
    plainOf(E: AnyEnum, options: { output: "value" }): S;
    listOf(E: AnyEnum): S;
    unionOf(U: AnyUnion): S;
  };
  readonly scalars: { readonly string: S; readonly number: S; readonly boolean: S };
  /** A schema for numbers, in the form that `defineUnion` takes as a field. */
  readonly field: Field;
  plainEnum(names: AnyEnum["names"]): S;
  literal(name: string): S;
  object(fields: Record<string, S>): S;
  array(item: S): S;
  tagged(variants: S[]): S;
  /**
   * Returns the schema that people write by hand to accept every spelling: a union of the plain
   * enum of names and a transform from values to names.
   */
  recipe?(E: AnyEnum): S;
  /** Returns the fastest function that parses with one of the validator's own schemas. */
  parser(schema: S): Parse;
  /**
   * Replaces `parser` for a schema that contains polyenum schemas, if the validator needs a
   * different function for those.
   */
  ourParser?(schema: S): Parse;
}

const storedOf = (E: AnyEnum): (string | number)[] => [...E.values, ...E.values.map(String)];

function nameFinder(E: AnyEnum): (input: string | number) => string | undefined {
  const byValue = new Map(E.members.map(({ name, value }) => [value, name]));
  return (input) => byValue.get(Number(input));
}

// Each validator's tagged union asks for a tuple of that validator's object schemas. The benchmarks
// only have an array, so this assertion bypasses the type check.
const asVariants = (variants: unknown[]): never => variants as never;

const zod: Validator<z.ZodType> = {
  api: forZod,
  scalars: { string: z.string(), number: z.number(), boolean: z.boolean() },
  field: z.number(),
  plainEnum: (names) => z.enum(names),
  literal: (name) => z.literal(name),
  object: (fields) => z.object(fields),
  array: (item) => z.array(item),
  tagged: (variants) => z.discriminatedUnion("type", asVariants(variants)),
  recipe: (E) => z.union([z.enum(E.names), z.literal(storedOf(E)).transform(nameFinder(E))]),
  parser: (schema) => (input) => schema.safeParse(input).success,
};

const mini: Validator<zm.ZodMiniType> = {
  api: forZodMini,
  scalars: { string: zm.string(), number: zm.number(), boolean: zm.boolean() },
  field: zm.number(),
  plainEnum: (names) => zm.enum(names),
  literal: (name) => zm.literal(name),
  object: (fields) => zm.object(fields),
  array: (item) => zm.array(item),
  tagged: (variants) => zm.discriminatedUnion("type", asVariants(variants)),
  parser: (schema) => (input) => zm.safeParse(schema, input).success,
};

const zod3: Validator<z3.ZodTypeAny> = {
  api: forZod3,
  scalars: { string: z3.string(), number: z3.number(), boolean: z3.boolean() },
  field: z3.number(),
  plainEnum: (names) => z3.enum(names),
  literal: (name) => z3.literal(name),
  object: (fields) => z3.object(fields),
  array: (item) => z3.array(item),
  tagged: (variants) => z3.discriminatedUnion("type", asVariants(variants)),
  parser: (schema) => (input) => schema.safeParse(input).success,
};

const valibot: Validator<v.GenericSchema> = {
  api: forValibot,
  scalars: { string: v.string(), number: v.number(), boolean: v.boolean() },
  field: v.number(),
  plainEnum: (names) => v.picklist(names),
  literal: (name) => v.literal(name),
  object: (fields) => v.object(fields),
  array: (item) => v.array(item),
  tagged: (variants) => v.variant("type", asVariants(variants)),
  recipe: (E) =>
    v.union([v.picklist(E.names), v.pipe(v.picklist(storedOf(E)), v.transform(nameFinder(E)))]),
  parser: (schema) => (input) => v.safeParse(schema, input).success,
};

const keyof = (keys: readonly string[]): t.Mixed =>
  t.keyof(Object.fromEntries(keys.map((key) => [key, null])));

const ioTs: Validator<t.Mixed> = {
  api: forIoTs,
  scalars: { string: t.string, number: t.number, boolean: t.boolean },
  field: forIoTs.standard(t.number),
  plainEnum: keyof,
  literal: (name) => t.literal(name),
  object: (fields) => t.type(fields),
  array: (item) => t.array(item),
  tagged: (variants) => t.union<[t.Mixed, t.Mixed]>(asVariants(variants)),
  recipe(E) {
    const find = nameFinder(E);
    const fromValue = new t.Type<string, string, string | number>(
      "value",
      t.string.is,
      (input, context) => {
        const name = find(input);
        return name ? t.success(name) : t.failure(input, context);
      },
      t.identity,
    );
    return t.union([keyof(E.names), t.union([t.number, t.string]).pipe(fromValue)]);
  },
  parser: (codec) => (input) => codec.decode(input)._tag === "Right",
};

const decodes =
  (decode: (input: unknown) => unknown): Parse =>
  (input) =>
    decode(input) !== undefined;

// Plain enums need no decoding, so the fastest way to parse them in TypeBox is a compiled check
// alone.
const typeBox: Validator<TSchema> = {
  api: forTypeBox,
  scalars: { string: Type.String(), number: Type.Number(), boolean: Type.Boolean() },
  field: forTypeBox.standard(Type.Number()),
  plainEnum: (names) => Type.Union(names.map((name) => Type.Literal(name))),
  literal: (name) => Type.Literal(name),
  object: (fields) => Type.Object(fields),
  array: (item) => Type.Array(item),
  tagged: (variants) => Type.Union(variants),
  parser(schema) {
    const compiled = TypeCompiler.Compile(schema);
    return (input) => compiled.Check(input);
  },
  ourParser: (schema) => decodes(forTypeBox.decoderOf(schema)),
};

const typeBox1: Validator<Type1.TSchema> = {
  api: forTypeBox1,
  scalars: { string: Type1.String(), number: Type1.Number(), boolean: Type1.Boolean() },
  field: forTypeBox1.standard(Type1.Number()),
  plainEnum: (names) => Type1.Enum([...names]),
  literal: (name) => Type1.Literal(name),
  object: (fields) => Type1.Object(fields),
  array: (item) => Type1.Array(item),
  tagged: (variants) => Type1.Union(variants),
  parser(schema) {
    const compiled = Compile(schema);
    return (input) => compiled.Check(input);
  },
  ourParser: (schema) => decodes(forTypeBox1.decoderOf(schema)),
};

const compiledZod: Validator<z.ZodType> = {
  ...zod,
  parser: (schema) => zod.parser(z.compile(schema)),
};

export const validators: Record<string, Validator> = {
  zod,
  "zod, compiled": compiledZod,
  "zod/mini": mini,
  "zod 3": zod3,
  valibot,
  "io-ts": ioTs,
  "TypeBox 0.34": typeBox,
  "TypeBox 1.x": typeBox1,
};
