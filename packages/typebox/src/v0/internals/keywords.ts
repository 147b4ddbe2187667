// The keywords by which Ajv checks a rule's input. They stand beside the branches that TypeBox checks.
import type { JsonSchema } from "@polyenum/core";
import type { Rule } from "@polyenum/core/adapter";
import { ajvKeywords, lateKeywords } from "../../shared/run-rule.ts";
import { mapNamed } from "../../shared/schema-tree.ts";
import { isContainer } from "../../shared/values.ts";
import { checkedBy, shownAs } from "./branches.ts";

const COMBINATORS = ["allOf", "anyOf", "oneOf"];
const DATA = ["const", "default", "enum", "examples"];

/**
 * A copy in which each property and each part of a combinator has a kind, as tools have TypeBox
 * check them. They refuse everything, which leaves the value to the branches.
 */
function withKinds(json: JsonSchema): JsonSchema {
  const entries = Object.entries(json).map(([key, value]) => {
    if (DATA.includes(key) || !isContainer(value)) return [key, value];
    if (Array.isArray(value)) return [key, COMBINATORS.includes(key) ? value.map(partOf) : value];
    return [key, key === "properties" ? mapNamed(value, partOf) : withKinds(value)];
  });
  return Object.fromEntries(entries);
}

// The spread drops the label, which Ajv would take for a `format` to check.
const partOf = (json: JsonSchema): JsonSchema =>
  typeof json === "boolean" ? json : { ...checkedBy(() => false, withKinds(json)) };

export function keywordsOf(rule: Rule): JsonSchema {
  // The schema's own `anyOf` is taken.
  const { anyOf, ...keywords } = ajvKeywords(rule);
  return withKinds(anyOf ? { ...keywords, allOf: [{ anyOf }] } : keywords);
}

/** The same, worked out when they are read: a union's `lazy` fields may not exist yet. */
export const lateKeywordsOf = (rule: Rule): JsonSchema =>
  lateKeywords(() => partOf(ajvKeywords(rule)));

/** The same keywords, whose lists of every spelling JSON leaves out. */
export function unlisted(keywords: JsonSchema): JsonSchema {
  const unshownList = Object.getPrototypeOf(shownAs(() => undefined, []));
  // They are not copied, which would read late keywords too soon.
  for (const list of [keywords.enum, keywords.allOf])
    if (list) Object.setPrototypeOf(list, unshownList);
  return keywords;
}
