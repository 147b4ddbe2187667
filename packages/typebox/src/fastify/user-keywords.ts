import type { JsonSchema } from "@polyenum/core";
import type { Hooks } from "../shared/hooks.ts";
import { hooksOf, kindOf } from "../shared/schema-node.ts";
import { schemasIn } from "../shared/schema-tree.ts";

/**
 * Returns the keywords that the user added to a polyenum schema, such as `description` or
 * `minItems`. The keywords that polyenum generated to check spellings are left out. So are `type`,
 * `propertyNames`, `additionalProperties` and `definitions`, whoever added them.
 */
export function userKeywordsOf(schema: JsonSchema, hooks: Hooks): JsonSchema {
  const listsSpellings = (items: unknown): boolean =>
    Array.isArray(items) &&
    !!hooks.members?.spellings.every((spelling) => items.includes(spelling));
  // Checks whether polyenum generated a subschema. In TypeBox 1.x such a subschema has the same
  // `decode` function as its parent, and in 0.34 its TypeBox kind starts with "polyenum".
  const isOwn = (part: JsonSchema): boolean =>
    hooksOf(part)?.decode === hooks.decode ||
    !!kindOf(part)?.startsWith("polyenum") ||
    listsSpellings(part.enum) ||
    schemasIn(part.anyOf).some(isOwn);

  const entries = Object.entries(schema).flatMap(([keyword, value]) => {
    if (/^(type|propertyNames|additionalProperties|definitions)$/.test(keyword)) return [];
    if (keyword === "enum" && listsSpellings(value)) return [];
    // polyenum adds an `if` and a `then` that make Ajv coerce "1" to 1. They differ from a user's
    // `if` and `then` in that `JSON.stringify` omits them.
    if (/^(if|then)$/.test(keyword) && JSON.stringify(value) === undefined) return [];
    if (!/^(allOf|anyOf|oneOf|items)$/.test(keyword) || !schemasIn(value).some(isOwn))
      return [[keyword, value]];
    const others = keyword === "allOf" ? schemasIn(value).filter((part) => !isOwn(part)) : [];
    return others.length > 0 ? [[keyword, others]] : [];
  });
  return Object.fromEntries(entries);
}
