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
  // TypeBox reorders the branches of a `Type.Union` before decoding, unless it reached the union
  // through a reference. So if `schema` was reached through a reference (`isReferred`), decode it
  // through a new `Ref` to keep the same order.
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
 * Compiles a fast decoding function for a schema. The function returns the same results and throws
 * the same errors as `Value.Decode`, at about the speed of a compiled check.
 *
 * The function never mutates its input, but its result may share objects with the input. If the
 * schema uses `Type.Ref`, pass the schemas that it refers to as `context`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const decodeOrder = decoderOf(Type.Object({ status: enumOf(Status) }));
 * decodeOrder({ status: "1" }); // => { status: "shipped" }
 */
export function decoderOf<S extends TSchema, Context extends TProperties = Record<never, never>>(
  schema: S,
  context?: Context,
): (input: unknown) => StaticDecode<S, Context> {
  requireSupportedTypeBox();
  // `compileDecoder` works with `unknown`. The assertion holds because its function returns the
  // same value as `Decode`.
  return compileDecoder(nodeOf(schema), schemaMapOf(context), dialect) as never;
}
