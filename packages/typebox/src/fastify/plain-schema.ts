// The schemas that Ajv and the serializer get: the user's own, with plain enums in place of ours.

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
 * The plain enum of 0.34 has a `type`, by which Ajv turns back what it coerced for an earlier branch.
 * This does the same, but never turns `null` or `false` into a member. The serializer skips a `not`.
 */
function coercedBack(outputs: readonly Value[]): JsonSchema {
  const decimals = outputs.filter((output) => typeof output === "number").map(String);
  if (decimals.length === 0 && !isCoercedTo(outputs)) {
    return { not: { not: { type: "string", ...listing(outputs) } } };
  }
  if (decimals.length < outputs.length) return { enum: outputs };
  return { not: { not: { enum: [...outputs, ...decimals], allOf: [{ type: "number" }] } } };
}

/** The keywords for the outputs of one of our schemas. */
function outputKeywords({ members, rule, record, is, checkedBy }: Hooks): JsonSchema {
  if (record) {
    const patternProperties = { "^": plainSchemaOf(record.values) };
    return ofKind("Record", { type: "object", patternProperties });
  }
  // The rule of `unionOf` checks it afterwards.
  if (!members) return ofKind("Unknown");
  const member = listing([...members.outputs, null].filter(is));
  if (!rule && checkedBy) return coercedBack(members.outputs);
  const outputs = rule?.jsonSchema?.({ io: "output", target: "draft-07" });
  if (!outputs || outputs.enum || outputs.not) return member;
  const shape = outputs.items
    ? { ...outputs, items: listing(members.outputs) }
    : { anyOf: [member, { type: "object", required: ["unknown"] }] };
  // The serializer skips a `not`, so it also writes what a list or `{ unknown }` is encoded to.
  return { not: { not: shape } };
}

/** TypeBox 0.34's compiler reads these keywords only on its own arrays, so the plugin checks them. */
function fitsArrayKeywords(
  list: unknown,
  { minItems, maxItems, uniqueItems }: JsonSchema,
): boolean {
  if (!Array.isArray(list)) return true;
  if (list.length < Number(minItems) || list.length > Number(maxItems)) return false;
  return !uniqueItems || new Set(list).size === list.length;
}

function plainOfOurs(schema: JsonSchema, hooks: Hooks): JsonSchema {
  if (hooks.isPlain) return withoutCodec(schema);
  const outputs = outputKeywords(hooks);
  const added = mapChildren(userKeywordsOf(schema, hooks), plainSchemaOf);
  const keywords = withKeywords(added, outputs);
  // Where both use one keyword, such as `not`, both must hold.
  const displaced = Object.entries(added).filter(([keyword]) => keyword in outputs);
  if (displaced.length > 0)
    keywords.allOf = [...schemasIn(added.allOf), Object.fromEntries(displaced)];
  const check = (output: unknown): boolean => hooks.is(output) && fitsArrayKeywords(output, added);
  return (hooks.members && hooks.checkedBy?.(check, keywords)) || keywords;
}

/** Ajv and the serializer use a default as it stands, so it must hold outputs. */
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

/** A schema without transforms, in which each of ours takes only its outputs. */
export function plainSchemaOf(schema: JsonSchema): JsonSchema {
  if (!someSchema(schema, (part) => hooksOf(part) || codecOf(part))) return schema;
  const hooks = hooksOf(schema);
  const plain = hooks
    ? plainOfOurs(schema, hooks)
    : withoutCodec(mapChildren(schema, plainSchemaOf));
  // A `type` beside one of ours describes its spellings.
  if (schemasIn(schema.allOf).some((part) => hooksOf(part)?.members) && !hooks) delete plain.type;
  return withKeywords(plain, castDefault(schema));
}
