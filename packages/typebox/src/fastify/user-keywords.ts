import type { JsonSchema } from "@polyenum/core";
import type { Hooks } from "../shared/hooks.ts";
import { hooksOf, kindOf } from "../shared/schema-node.ts";
import { schemasIn } from "../shared/schema-tree.ts";

/** Returns the keywords that the user has put on one of our schemas, without those that check spellings. */
export function userKeywordsOf(schema: JsonSchema, hooks: Hooks): JsonSchema {
  const listsSpellings = (items: unknown): boolean =>
    Array.isArray(items) &&
    !!hooks.members?.spellings.every((spelling) => items.includes(spelling));
  // In 1.x such a part has the schema's hooks, and in 0.34 it has our kind.
  const isOwn = (part: JsonSchema): boolean =>
    hooksOf(part)?.decode === hooks.decode ||
    !!kindOf(part)?.startsWith("polyenum") ||
    listsSpellings(part.enum) ||
    schemasIn(part.anyOf).some(isOwn);

  const entries = Object.entries(schema).flatMap(([keyword, value]) => {
    if (/^(type|propertyNames|additionalProperties|definitions)$/.test(keyword)) return [];
    if (keyword === "enum" && listsSpellings(value)) return [];
    // JSON leaves out the condition by which a decimal string is coerced.
    if (/^(if|then)$/.test(keyword) && JSON.stringify(value) === undefined) return [];
    if (!/^(allOf|anyOf|oneOf|items)$/.test(keyword) || !schemasIn(value).some(isOwn))
      return [[keyword, value]];
    const others = keyword === "allOf" ? schemasIn(value).filter((part) => !isOwn(part)) : [];
    return others.length > 0 ? [[keyword, others]] : [];
  });
  return Object.fromEntries(entries);
}
