import type { JsonSchema } from "../base/standard.ts";
import { enumRule } from "../rules/enum-rule.ts";
import type { Rule } from "../rules/rule.ts";
import { checkUnion } from "./check-definition.ts";
import { unionJsonSchema } from "./json-schema.ts";
import { type Reading, readUnion } from "./read-union.ts";
import { hasLocalRef } from "./references.ts";
import type { AnyUnion } from "./types.ts";

/**
 * Makes a schema safe to put inside another document, where its "#" would mean that document. The
 * id comes from the content, so that equal ids are equal schemas.
 */
function embeddable(json: JsonSchema): JsonSchema {
  if (!hasLocalRef(json)) return json;
  let hash = 0n;
  for (const char of JSON.stringify(json))
    hash = BigInt.asUintN(64, hash * 1099511628211n + BigInt(char.charCodeAt(0)));
  return { $id: `urn:polyenum:${hash.toString(36)}`, ...json };
}

/**
 * The rule of `unionOf`. `nativeRule` gives the adapter's rule for a field of its own validator,
 * and nothing for any other field.
 */
export function unionRule(U: AnyUnion, nativeRule: NonNullable<Reading["fieldRule"]>): Rule {
  checkUnion(U);
  return {
    ...readUnion(U, { enumRule, fieldRule: nativeRule, made: new WeakMap() }),
    jsonSchema: (context) => embeddable(unionJsonSchema(U, context)),
  };
}
