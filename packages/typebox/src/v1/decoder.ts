import {
  Array as ArrayOf,
  Enum,
  Ref,
  Refine,
  type StaticDecode,
  type TProperties,
  type TSchema,
} from "typebox";
import { Compile } from "typebox/compile";
import { Clone, Decode, Default } from "typebox/value";
import { compileDecoder } from "../shared/decoder/compile.ts";
import type { Dialect } from "../shared/decoder/dialect.ts";
import { hooksOf, kindOf, nodeOf, schemaMapOf } from "../shared/schema-node.ts";
import { hasHoles } from "../shared/values.ts";
import { requireSupportedTypeBox } from "./version.ts";

const PART = "polyenum-part";

const dialect: Dialect = {
  tidies: true,
  enter: (schema, scope) =>
    kindOf(schema) === "Cyclic" && !hooksOf(schema)
      ? { ...scope, ...schemaMapOf(schema.$defs) }
      : scope,
  check(schema, scope) {
    const compiled = Compile(scope, schema);
    return (value) => compiled.Check(value);
  },
  // TypeBox sorts a union's branches, but not behind a reference.
  decode: (schema, scope, isReferred) => (value) =>
    isReferred
      ? Decode({ ...scope, [PART]: schema }, Ref(PART), value)
      : Decode(scope, schema, value),
  fills: (schema, scope) =>
    schema.default !== undefined || Default(scope, schema, undefined) !== undefined,
  plain: (members) => nodeOf(Enum([...members])),
  list: ({ names, min, max }) =>
    nodeOf(ArrayOf(Enum([...names]), { minItems: min, maxItems: max })),
  dense: (array) => Refine(array, (value) => !hasHoles(value)),
  copy: Clone,
};

/**
 * Compiles a function that gives and throws what `Value.Decode` does, at about the speed of a
 * compiled check. It never changes its input, and its output may share parts with it.
 */
export function decoderOf<S extends TSchema, Context extends TProperties = Record<never, never>>(
  schema: S,
  context?: Context,
): (input: unknown) => StaticDecode<S, Context> {
  requireSupportedTypeBox();
  // The walk is untyped, and gives what `Decode` gives.
  return compileDecoder(nodeOf(schema), schemaMapOf(context), dialect) as never;
}
