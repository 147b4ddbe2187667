import type { JsonSchema } from "../base/standard.ts";
import { enumRule } from "../rules/enum-rule.ts";
import type { Rule } from "../rules/rule.ts";
import { checkUnion } from "./check-definition.ts";
import { unionJsonSchema } from "./json-schema.ts";
import { type Reading, readUnion } from "./read-union.ts";
import { hasLocalRef } from "./references.ts";
import type { AnyUnion } from "./types.ts";

/**
 * Adds an `$id` to a JSON Schema if it has a `$ref` that starts with "#". Without the id, embedding
 * the schema in another document would make "#" refer to that outer document. The id is a hash of
 * the content, so that different schemas get different ids.
 */
function embeddable(json: JsonSchema): JsonSchema {
  if (!hasLocalRef(json)) return json;
  let hash = 0n;
  for (const char of JSON.stringify(json))
    hash = BigInt.asUintN(64, hash * 1099511628211n + BigInt(char.charCodeAt(0)));
  return { $id: `urn:polyenum:${hash.toString(36)}`, ...json };
}

/**
 * Creates the `Rule` behind an adapter's `unionOf`.
 *
 * `nativeRule(field, label)` is called for each field that is a validator's schema or a type guard,
 * and `label` names that field in error messages. For a schema of your own validator, return a rule
 * that runs it. For any other field, return `undefined`, and core will run the field itself.
 *
 * @example
 * const Shape = defineUnion({ circle: { radius: z.number() }, point: {} });
 * const rule = unionRule(Shape, () => undefined);
 * outcomeOf(rule, "point").output; // => { type: "point" }
 * outcomeOf(rule, { type: "circle" }).faults[0]?.path; // => ["radius"]
 */
export function unionRule(U: AnyUnion, nativeRule: NonNullable<Reading["fieldRule"]>): Rule {
  checkUnion(U);
  return {
    ...readUnion(U, { enumRule, fieldRule: nativeRule, made: new WeakMap() }),
    jsonSchema: (context) => embeddable(unionJsonSchema(U, context)),
  };
}
