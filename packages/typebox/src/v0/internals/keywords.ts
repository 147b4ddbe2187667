// Builds the JSON Schema keywords that Ajv uses to validate a rule's input. A polyenum schema holds
// these keywords next to its `anyOf`, whose branches are what TypeBox validates with.
import type { JsonSchema } from "@polyenum/core";
import type { Rule } from "@polyenum/core/adapter";
import { ajvKeywords, lateKeywords } from "../../shared/run-rule.ts";
import { mapNamed } from "../../shared/schema-tree.ts";
import { isContainer } from "../../shared/values.ts";
import { checkedBy, shownAs } from "./branches.ts";

const COMBINATORS = ["allOf", "anyOf", "oneOf"];
const DATA = ["const", "default", "enum", "examples"];

/**
 * Returns a copy of a JSON Schema in which each property, and each item of `allOf`, `anyOf` and
 * `oneOf`, has a TypeBox kind (the `Type.Kind` key). Some tools ask TypeBox to check those nested
 * schemas, and TypeBox throws for a schema without a kind. The added kind rejects every value, so
 * TypeBox still accepts only what the polyenum schema's own `anyOf` accepts.
 */
function withKinds(json: JsonSchema): JsonSchema {
  const entries = Object.entries(json).map(([key, value]) => {
    if (DATA.includes(key) || !isContainer(value)) return [key, value];
    if (Array.isArray(value)) return [key, COMBINATORS.includes(key) ? value.map(partOf) : value];
    return [key, key === "properties" ? mapNamed(value, partOf) : withKinds(value)];
  });
  return Object.fromEntries(entries);
}

// Gives a nested schema a TypeBox kind that rejects every value. Ajv ignores the kind and still
// reads the keywords.
const partOf = (json: JsonSchema): JsonSchema =>
  typeof json === "boolean" ? json : { ...checkedBy(() => false, withKinds(json)) };

export function keywordsOf(rule: Rule): JsonSchema {
  // The polyenum schema already uses `anyOf` for its branches, so the rule's `anyOf` moves into an
  // `allOf`.
  const { anyOf, ...keywords } = ajvKeywords(rule);
  return withKinds(anyOf ? { ...keywords, allOf: [{ anyOf }] } : keywords);
}

/**
 * Returns a rule's keywords for Ajv, but computes them only when they are read. `unionOf` needs
 * this delay, because its `lazy` fields may not exist yet when its schema is created.
 */
export const lateKeywordsOf = (rule: Rule): JsonSchema =>
  lateKeywords(() => partOf(ajvKeywords(rule)));

/**
 * Hides the `enum` and `allOf` keywords from `JSON.stringify`, although Ajv still reads them. They
 * list every spelling, whereas a schema with `describeAs` must show only one per member. The arrays
 * are changed in place.
 */
export function unlisted(keywords: JsonSchema): JsonSchema {
  const unshownList = Object.getPrototypeOf(shownAs(() => undefined, []));
  // Swap each array's prototype instead of copying the array. Copying would run the getter from
  // `lateKeywordsOf` before a `unionOf`'s `lazy` fields exist.
  for (const list of [keywords.enum, keywords.allOf])
    if (list) Object.setPrototypeOf(list, unshownList);
  return keywords;
}
