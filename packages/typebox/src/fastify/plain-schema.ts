// Builds the "plain form" of a schema, which is what Ajv and Fastify's serializer get. It is the
// user's schema without transforms, in which each polyenum schema is replaced by ordinary keywords.
// An enum's keywords accept only its outputs, which are usually the members' names. A `Hooks`
// object holds the functions of one polyenum schema.

import type { JsonSchema, Value } from "@polyenum/core";
import { isCoercedTo } from "../shared/coercion.ts";
import type { Hooks } from "../shared/hooks.ts";
import { listing } from "../shared/listing.ts";
import { codecOf, hooksOf, ofKind, withoutCodec } from "../shared/schema-node.ts";
import { mapChildren, schemasIn, someSchema, withKeywords } from "../shared/schema-tree.ts";
import { caster } from "./cast.ts";
import { placesOf } from "./places.ts";
import { referencesOf } from "./references.ts";
import { userKeywordsOf } from "./user-keywords.ts";

/**
 * Returns the keywords that check a TypeBox 0.34 enum after casting.
 *
 * While Ajv tries an earlier branch of a union, it may coerce the input, say from 1 to "1".
 * TypeBox's own enum has a `type`, which makes Ajv coerce the input back. These keywords do the
 * same where they can, but never turn `null` or `false` into a member. A double `not` changes
 * nothing for Ajv, but hides the keywords from Fastify's serializer.
 */
function coercedBack(outputs: readonly Value[]): JsonSchema {
  const decimals = outputs.filter((output) => typeof output === "number").map(String);
  if (decimals.length === 0 && !isCoercedTo(outputs)) {
    return { not: { not: { type: "string", ...listing(outputs) } } };
  }
  if (decimals.length < outputs.length) return { enum: outputs };
  return { not: { not: { enum: [...outputs, ...decimals], allOf: [{ type: "number" }] } } };
}

/** Returns the JSON Schema keywords that check the input of a polyenum schema after casting. */
function outputKeywords({ members, rule, record, is, checkedBy }: Hooks): JsonSchema {
  if (record) {
    const patternProperties = { "^": plainSchemaOf(record.values) };
    return ofKind("Record", { type: "object", patternProperties });
  }
  // If there are no `members`, the schema is a `unionOf`, because a `recordOf` has returned above.
  // Ajv then lets any input pass, and the `unionOf`'s Rule checks the input afterwards.
  if (!members) return ofKind("Unknown");
  const member = listing([...members.outputs, null].filter(is));
  if (!rule && checkedBy) return coercedBack(members.outputs);
  const outputs = rule?.jsonSchema?.({ io: "output", target: "draft-07" });
  if (!outputs || outputs.enum || outputs.not) return member;
  const shape = outputs.items
    ? { ...outputs, items: listing(members.outputs) }
    : { anyOf: [member, { type: "object", required: ["unknown"] }] };
  // A double `not` changes nothing for Ajv, but hides `shape` from the serializer. The serializer
  // can then write data of another shape, such as the number to which `flagsOf` encodes an array.
  return { not: { not: shape } };
}

/**
 * Checks a list against `minItems`, `maxItems` and `uniqueItems`. TypeBox 0.34's compiler checks
 * these keywords only on a `Type.Array`, so the plugin has to check them for a polyenum list.
 */
function fitsArrayKeywords(
  list: unknown,
  { minItems, maxItems, uniqueItems }: JsonSchema,
): boolean {
  if (!Array.isArray(list)) return true;
  if (list.length < Number(minItems) || list.length > Number(maxItems)) return false;
  return !uniqueItems || new Set(list).size === list.length;
}

/**
 * Converts one polyenum schema to ordinary keywords, and keeps the keywords that the user added.
 */
function plainOfOurs(schema: JsonSchema, hooks: Hooks): JsonSchema {
  if (hooks.isPlain) return withoutCodec(schema);
  const outputs = outputKeywords(hooks);
  const added = mapChildren(userKeywordsOf(schema, hooks), plainSchemaOf);
  const keywords = withKeywords(added, outputs);
  // If the user and the plugin both use a keyword, such as `not`, both checks must hold. So the
  // user's keyword moves into `allOf`.
  const displaced = Object.entries(added).filter(([keyword]) => keyword in outputs);
  if (displaced.length > 0)
    keywords.allOf = [...schemasIn(added.allOf), Object.fromEntries(displaced)];
  const check = (output: unknown): boolean => hooks.is(output) && fitsArrayKeywords(output, added);
  return (hooks.members && hooks.checkedBy?.(check, keywords)) || keywords;
}

/**
 * Returns the schema's `default` with its spellings cast, because Ajv and the serializer fill in a
 * default exactly as it is written. Returns `{}` if there is nothing to cast.
 */
function castDefault(schema: JsonSchema): JsonSchema {
  const [place] =
    schema.default === undefined
      ? []
      : placesOf(
          schema,
          referencesOf(schema, () => [], "request"),
        );
  return place ? { default: caster(place, false)(schema.default).value } : {};
}

/**
 * Returns the schema to give to Ajv or the serializer. It has no transforms, and each enum in it
 * accepts only values that are already cast. A `unionOf` and the keys of a `recordOf` are left
 * unchecked, because their rules run after Ajv.
 */
export function plainSchemaOf(schema: JsonSchema): JsonSchema {
  if (!someSchema(schema, (part) => hooksOf(part) || codecOf(part))) return schema;
  const hooks = hooksOf(schema);
  const plain = hooks
    ? plainOfOurs(schema, hooks)
    : withoutCodec(mapChildren(schema, plainSchemaOf));
  // If `allOf` holds a schema that casts, a `type` beside it describes the input before casting.
  // That `type` is dropped because it could refuse the result, as "integer" would refuse a name.
  if (schemasIn(schema.allOf).some((part) => hooksOf(part)?.members) && !hooks) delete plain.type;
  return withKeywords(plain, castDefault(schema));
}
