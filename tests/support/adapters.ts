// Wraps each validator in the same interface, so that one test suite can cover all of them. The
// less obvious members of that interface are:
// - `api` holds the exports of polyenum's adapter for the validator.
// - `plain` creates the validator's own enum from a list of names and an optional custom message.
// - `run` parses an input, and returns `{ value }` or `{ failure }`.
// - `errors` returns a failure's native errors, without the parts that refer to the schema.
// - `localize` calls a function while the validator uses another language.
import * as forIoTs from "@polyenum/io-ts";
import * as forTypeBox from "@polyenum/typebox";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import * as forZodMini from "@polyenum/zod/mini";
import { CloneType, Type } from "@sinclair/typebox";
import { TypeCompiler } from "@sinclair/typebox/compiler";
import { GetErrorFunction, SetErrorFunction } from "@sinclair/typebox/errors";
import { Value } from "@sinclair/typebox/value";
import "@valibot/i18n/de";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import { toJsonSchema } from "@valibot/to-json-schema";
import * as t from "io-ts";
import * as Type1 from "typebox";
import { Compile } from "typebox/compile";
import { Locale } from "typebox/system";
import * as Value1 from "typebox/value";
import * as v from "valibot";
import * as z from "zod";
import * as zm from "zod/mini";
import { zod3 } from "./zod3.ts";

const attempt = (during, restore) => {
  try {
    return during();
  } finally {
    restore();
  }
};

/**
 * Whether the installed zod implements Standard JSON Schema, as it does from 4.2 on. Core needs
 * that to describe a union's zod fields.
 */
export const zodHasStandardJsonSchema = "jsonSchema" in z.string()["~standard"];

const zod = (name, z, api, prepare = (schema) => schema) => ({
  name,
  family: "zod",
  api,
  plain: (names, message) => z.enum(names, message),
  object: z.object,
  array: z.array,
  union: z.union,
  tagged: (tag, options) => z.discriminatedUnion(tag, options),
  optional: z.optional,
  nullable: z.nullable,
  withDefault: z._default,
  describe: (schema, description) =>
    schema.describe?.(description) ?? z.clone(schema).register(z.globalRegistry, { description }),
  string: z.string(),
  number: z.number(),
  positive: z.number().check(z.positive()),
  byte: z.int().check(z.gte(0), z.lte(255)),
  matching: (pattern) => z.string().check(z.regex(pattern)),
  run(schema, input) {
    const result = z.safeParse(prepare(schema), input);
    return result.success ? { value: result.data } : { failure: result.error };
  },
  errors: (failure) => failure.issues,
  // `z.encode` exists only in zod 4.1 and later.
  encode: z.encode && ((schema, value) => z.encode(prepare(schema), value)),
  jsonSchema: (schema, io = "input") => z.toJSONSchema(schema, { io }),
  localize(during) {
    z.config(z.locales.de());
    return attempt(during, () => z.config(z.locales.en()));
  },
});

const valibot = {
  name: "valibot",
  family: "valibot",
  api: forValibot,
  plain: v.picklist,
  object: v.object,
  array: v.array,
  union: v.union,
  tagged: v.variant,
  optional: v.optional,
  nullable: v.nullable,
  withDefault: v.optional,
  describe: (schema, text) => v.pipe(schema, v.description(text)),
  string: v.string(),
  number: v.number(),
  positive: v.pipe(v.number(), v.gtValue(0)),
  byte: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(255)),
  matching: (pattern) => v.pipe(v.string(), v.regex(pattern)),
  run(schema, input) {
    const result = v.safeParse(schema, input);
    return result.success ? { value: result.output } : { failure: result.issues };
  },
  errors: (failure) => failure,
  jsonSchema: (schema) => toJsonSchema(schema),
  localize(during) {
    v.setGlobalConfig({ lang: "de" });
    return attempt(during, v.deleteGlobalConfig);
  },
};

const ioTs = {
  name: "io-ts",
  family: "io-ts",
  api: forIoTs,
  plain(names, message) {
    const keyof = t.keyof(Object.fromEntries(names.map((name) => [name, null])));
    const validate = (input, context) =>
      keyof.is(input) ? t.success(input) : t.failure(input, context, message);
    return message ? new t.Type(keyof.name, keyof.is, validate, t.identity) : keyof;
  },
  object: t.type,
  array: t.array,
  union: t.union,
  tagged: (_tag, options) => t.union(options),
  optional: (codec) => t.union([codec, t.undefined]),
  nullable: (codec) => t.union([codec, t.null]),
  string: t.string,
  number: t.number,
  positive: t.refinement(t.number, (n) => n > 0, "Positive"),
  byte: t.refinement(t.Int, (n) => n >= 0 && n <= 255, "Byte"),
  matching: (pattern) => t.refinement(t.string, (text) => pattern.test(text), `${pattern}`),
  run(codec, input) {
    const result = codec.decode(input);
    return result._tag === "Right" ? { value: result.right } : { failure: result.left };
  },
  errors: (failure) =>
    failure.map((error) => ({
      ...error,
      context: error.context.map((entry) => ({ ...entry, type: entry.type.name })),
    })),
  encode: (codec, value) => codec.encode(value),
};

const typeBox = (name, decode, errorsOf) => ({
  name,
  family: "typebox",
  api: forTypeBox,
  plain: (names, errorMessage) =>
    // `Type.Enum` returns a literal if it has only one member. The extra member "\0" keeps the
    // schema an enum.
    Type.Enum(Object.fromEntries([...names, "\0"].map((name) => [`_${name}`, name])), {
      errorMessage,
    }),
  object: Type.Object,
  array: Type.Array,
  union: Type.Union,
  tagged: (_tag, options) => Type.Union(options),
  optional: Type.Optional,
  nullable: (schema) => Type.Union([schema, Type.Null()]),
  withDefault: name.includes("Parse") && ((schema, value) => ({ ...schema, default: value })),
  describe: (schema, description) => CloneType(schema, { description }),
  string: Type.String(),
  number: Type.Number(),
  positive: Type.Number({ exclusiveMinimum: 0 }),
  byte: Type.Integer({ minimum: 0, maximum: 255 }),
  matching: (pattern) => Type.String({ pattern: pattern.source }),
  run(schema, input) {
    try {
      return { value: decode(schema, input) };
    } catch (error) {
      if (!error.error?.schema) throw error;
      return { failure: [...errorsOf(schema, input)] };
    }
  },
  errors: (failure) =>
    failure.map(({ type, path, value, message, schema }) => ({
      type,
      path,
      value,
      // TypeBox users commonly install an error function that reads `errorMessage` from the schema,
      // and this line does the same.
      message: schema.errorMessage ?? message,
    })),
  encode: (schema, value) => Value.Encode(schema, value),
  jsonSchema: (schema) => JSON.parse(JSON.stringify(schema)),
  localize(during) {
    const previous = GetErrorFunction();
    SetErrorFunction(({ errorType }) => `Fehler ${errorType}`);
    return attempt(during, () => SetErrorFunction(previous));
  },
});

const typeBox1 = (name, validatorFor) => ({
  name,
  family: "typebox/v1",
  api: forTypeBox1,
  plain(names, message) {
    const schema = Type1.Enum([...names]);
    plainMessages.set(schema.enum, message);
    return schema;
  },
  object: Type1.Object,
  array: Type1.Array,
  union: Type1.Union,
  tagged: (_tag, options) => Type1.Union(options),
  optional: Type1.Optional,
  nullable: (schema) => Type1.Union([schema, Type1.Null()]),
  withDefault: (schema, value) => Type1.With(schema, { default: value }),
  describe: (schema, description) => Type1.With(schema, { description }),
  string: Type1.String(),
  number: Type1.Number(),
  positive: Type1.Number({ exclusiveMinimum: 0 }),
  byte: Type1.Integer({ minimum: 0, maximum: 255 }),
  matching: (pattern) => Type1.String({ pattern: pattern.source }),
  run(schema, input) {
    const validator = validatorFor(schema);
    // The input is checked before it is decoded, because `Decode` would first convert the values of
    // TypeBox's own schemas, such as "1" to 1, and so hide errors.
    const filled = Value1.Default(schema, input?.constructor === Object ? { ...input } : input);
    return validator.Check(filled)
      ? { value: validator.Decode(input) }
      : { failure: validator.Errors(filled) };
  },
  // Two details are left out because they differ from the plain enum's: `allowedValues` may list
  // every spelling, and `schemaPath` points inside polyenum's schema.
  errors: (failure) =>
    failure.map(({ keyword, instancePath, message, params }) => ({
      keyword,
      instancePath,
      message: plainMessages.get(params.allowedValues) ?? message,
    })),
  encode: Value1.Encode,
  jsonSchema: (schema) => JSON.parse(JSON.stringify(schema)),
  localize(during) {
    const previous = Locale.Get();
    Locale.Set(Locale.de_DE);
    return attempt(during, () => Locale.Set(previous));
  },
});
const plainMessages = new WeakMap();

// `strict` is on only for objects. zod can compile a polyenum schema that is an object's field, but
// it interprets one that stands alone, as it does with `z.coerce`.
const compiled = (schema) => z.compile(schema, { strict: schema.def.type === "object" });

z.config(z.locales.en());

export const adapters = [
  zod("zod", z, forZod),
  // Older versions of zod do not have `z.compile`.
  ...(z.compile ? [zod("zod, compiled", z, forZod, compiled)] : []),
  zod("zod/mini", zm, forZodMini),
  zod3,
  valibot,
  ioTs,
  typeBox("TypeBox 0.34, Value.Decode", Value.Decode, Value.Errors),
  typeBox("TypeBox 0.34, Value.Parse", Value.Parse, Value.Errors),
  typeBox(
    "TypeBox 0.34, compiled",
    (schema, input) => TypeCompiler.Compile(schema).Decode(input),
    (schema, input) => TypeCompiler.Compile(schema).Errors(input),
  ),
  typeBox1("TypeBox 1.x", (schema) => ({
    Check: (input) => Value1.Check(schema, input),
    Decode: (input) => Value1.Decode(schema, input),
    Errors: (input) => Value1.Errors(schema, input),
  })),
  typeBox1("TypeBox 1.x, compiled", (schema) => Compile(schema)),
];

/**
 * Parses an input with an adapter's validator. Returns `{ value }`, or `{ issues }` in the shape
 * that `issuesOf` gives.
 */
export function outcome(adapter, schema, input) {
  const { failure, value } = adapter.run(schema, input);
  return failure ? { issues: adapter.api.issuesOf(failure, input) } : { value };
}
