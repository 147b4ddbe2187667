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

/** The schemas that have an `$id`, by that. Of two with the same one, TypeBox finds the first. */
function scopeOf(schemas: readonly JsonSchema[]): Scope {
  const identified = schemas.filter((schema) => typeof schema.$id === "string");
  return Object.fromEntries(identified.reverse().map((schema) => [schema.$id, schema]));
}

/** Compiles a check, or gives nothing where `eval` is forbidden, as it is on Cloudflare Workers. */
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
    // The compiler cannot follow a `This` out of the schema that it was given.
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
 * Compiles a function that gives and throws what `Value.Decode` does, at about the speed of a
 * compiled check. It never changes its input, and its output may share parts with it.
 */
export function decoderOf<S extends TSchema>(
  schema: S,
  references: readonly TSchema[] = [],
): (input: unknown) => StaticDecode<S> {
  requireSupportedTypeBox();
  return compileDecoder(schema, scopeOf(references), dialect);
}
