// If every enum in an input is already spelled as a name, decoding often changes nothing. This file
// builds a plain TypeBox schema for such input, so that `decoderOf` can recognize it with one
// compiled check and return it as it is.
import type { JsonSchema } from "@polyenum/core";
import { codecOf, hasUserCodec, hooksOf, kindOf, nodeOf } from "../schema-node.ts";
import { mapNamed, namedSchemas, schemasIn, withKeywords } from "../schema-tree.ts";
import type { Dialect } from "./dialect.ts";
import { isPredictable, isScalar } from "./predictable.ts";

// TypeBox's compiled check of an enum compares the input with each member in turn. With more
// members than this, casting with a table lookup is faster.
const MOST_COMPARED = 32;

const isFew = ({ length }: readonly unknown[]): boolean => length > 0 && length <= MOST_COMPARED;

function unchangedObjectOf(schema: JsonSchema, dialect: Dialect): JsonSchema | undefined {
  const fields = namedSchemas(schema.properties);
  const properties = mapNamed(schema.properties, (field) => unchangedInputOf(field, dialect));
  if (fields.some(([key]) => !properties[key] || key in Object.prototype)) return undefined;
  if (!dialect.tidies) return withKeywords(schema, { properties });
  const filled = fields.filter(([, field]) => dialect.fills(field, {})).map(([key]) => key);
  const required = [...new Set([schema.required ?? [], filled].flat())];
  // TypeBox 1.x drops undeclared keys, so an input stays unchanged only if it has none. If every
  // declared key is required, `maxProperties` rules out other keys faster than
  // `additionalProperties` does.
  const closed =
    required.length === fields.length
      ? { maxProperties: fields.length }
      : { additionalProperties: false };
  return withKeywords(schema, { properties, required, ...closed });
}

/**
 * Returns a plain TypeBox schema that accepts only input which decoding with `schema` would leave
 * unchanged. Returns `undefined` if there is no simple way to write such a schema.
 */
export function unchangedInputOf(schema: JsonSchema, dialect: Dialect): JsonSchema | undefined {
  if (hasUserCodec(schema) || schema.$id !== undefined) return undefined;
  const hooks = hooksOf(schema);
  if (hooks ? hooks.isPlain : isScalar(schema)) return schema;
  if (!isPredictable(schema, dialect.tidies)) return undefined;
  if (hooks) {
    const { list, members, rule, decode } = hooks;
    if (!codecOf(schema)) return undefined;
    if (list) return isFew(list.names) ? dialect.dense(dialect.list(list)) : undefined;
    const spellings = rule ? [] : (members?.spellings ?? []);
    const names = spellings.filter((spelling) => decode(spelling) === spelling);
    return isFew(names) ? dialect.plain(names) : undefined;
  }
  const isBare = (branch: JsonSchema): boolean =>
    isScalar(branch) && !codecOf(branch) && !("default" in branch);
  if (kindOf(schema) === "Union") return schemasIn(schema.anyOf).every(isBare) ? schema : undefined;
  if (kindOf(schema) === "Object") return unchangedObjectOf(schema, dialect);
  const items = kindOf(schema) === "Array" && unchangedInputOf(nodeOf(schema.items), dialect);
  return items ? dialect.dense(withKeywords(schema, { items })) : undefined;
}
