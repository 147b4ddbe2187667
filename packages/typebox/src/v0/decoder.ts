import type { JsonSchema } from "@polyenum/core";
import type { StaticDecode, TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";
import * as Compiler from "@sinclair/typebox/compiler";
import * as Values from "@sinclair/typebox/value";
import { compileDecoder } from "../shared/decoder/compile.ts";
import type { Dialect, Scope } from "../shared/decoder/dialect.ts";
import { identity } from "../shared/own-codec.ts";
import { kindOf, schemaMapOf } from "../shared/schema-node.ts";
import { schemasIn, someSchema } from "../shared/schema-tree.ts";
import { schemaOf } from "./internals/branches.ts";
import { requireSupportedTypeBox } from "./version.ts";

const referencesOf = (scope: Scope): TSchema[] => Object.values(scope).map(schemaOf);

/**
 * Indexes schemas by their `$id`, and skips those that have none. If two schemas have the same
 * `$id`, the first wins, as it does in TypeBox.
 */
function scopeOf(schemas: readonly JsonSchema[]): Scope {
  const identified = schemas.filter((schema) => typeof schema.$id === "string");
  return Object.fromEntries(identified.reverse().map((schema) => [schema.$id, schema]));
}

/**
 * Compiles a check for a schema. Returns `undefined` where `eval` is forbidden, as on Cloudflare
 * Workers.
 */
function compile(schema: TSchema, references: TSchema[]): Compiler.TypeCheck<TSchema> | undefined {
  try {
    return Compiler.TypeCompiler.Compile(schema, references);
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}

const dialect: Dialect = {
  tidies: false,
  enter: (schema, scope) => ({
    ...scopeOf([schema, ...schemasIn(Object.values(schemaMapOf(schema.$defs)))]),
    ...scope,
  }),
  check(schema, scope) {
    // A `This` is a recursive schema's reference to itself. If its target is in `scope`, it may
    // point outside `schema`, and TypeBox's compiler could not resolve it. Such a schema is checked
    // without compiling.
    const looksOutward = (part: JsonSchema): boolean =>
      kindOf(part) === "This" && String(part.$ref) in scope;
    const references = referencesOf(scope);
    const compiled = someSchema(schema, looksOutward)
      ? undefined
      : compile(schemaOf(schema), references);
    if (compiled) return (value) => compiled.Check(value);
    return (value) => Values.Check(schemaOf(schema), references, value);
  },
  decode: (schema, scope) => (value) => Values.Decode(schemaOf(schema), referencesOf(scope), value),
  fills: () => false,
  plain: (members) => Type.Union(members.map((member) => Type.Literal(member))),
  list: ({ names, min, max }) =>
    Type.Array(schemaOf(dialect.plain(names)), { minItems: min, maxItems: max }),
  dense: (array) => array,
  copy: identity,
};

/**
 * Compiles a fast decoding function for a schema. The function returns the same results and throws
 * the same errors as `Value.Decode`, at about the speed of a compiled check.
 *
 * The function never mutates its input, but its result may share objects with the input. If the
 * schema uses `Type.Ref`, pass the schemas that it refers to as `references`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const decodeOrder = decoderOf(Type.Object({ status: enumOf(Status) }));
 * decodeOrder({ status: "1" }); // => { status: "shipped" }
 */
export function decoderOf<S extends TSchema>(
  schema: S,
  references: readonly TSchema[] = [],
): (input: unknown) => StaticDecode<S> {
  requireSupportedTypeBox();
  return compileDecoder(schema, scopeOf(references), dialect);
}
