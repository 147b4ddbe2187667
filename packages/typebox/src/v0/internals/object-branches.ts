// A record and a union hold TypeBox's own schemas, which `Value.Parse`, `Clean`, `Create` and `Cast`
// must reach. TypeBox tells a custom schema nothing but "check this", so they get branches.

import type { JsonSchema } from "@polyenum/core";
import { isObject, type Rule } from "@polyenum/core/adapter";
import type { TSchema } from "@sinclair/typebox";
import * as Values from "@sinclair/typebox/value";
import { accepts } from "../../shared/run-rule.ts";
import { withoutCodec } from "../../shared/schema-node.ts";
import { mapChildren } from "../../shared/schema-tree.ts";
import type { Fields } from "../../shared/values.ts";
import { checkedBy, schemaOf } from "./branches.ts";

/** A copy that only checks. The rule runs the transforms, so TypeBox must not run them as well. */
export const withoutTransforms = (schema: JsonSchema): TSchema =>
  schemaOf(withoutCodec(mapChildren(schema, withoutTransforms)));

/** Does to one field what `Value.Parse` does before it checks. */
export function prepareField(fields: Fields, key: string, schema: TSchema): void {
  if (!Object.hasOwn(fields, key) || fields[key] === undefined) return;
  fields[key] = Values.Convert(schema, Values.Default(schema, Values.Clean(schema, fields[key])));
}

/**
 * The branches through which `Value.Parse` runs `prepare`. TypeBox enters a branch only if the value
 * fits it already, so one that lacked a default would never be cleaned. But `Value.Default` asks each
 * branch for its default and then has it check a copy of the value, which it keeps if that passes.
 */
function preparing(rule: Rule, prepare: (copy: Fields) => void): TSchema[] {
  let isCopy = false;
  // The union around the branch checks the copy once more.
  const prepared = new WeakSet<Fields>();
  function prepareCopy(input: unknown): boolean {
    const mayPrepare = isCopy;
    isCopy = false;
    if (!isObject(input)) return false;
    if (mayPrepare) {
      prepare(input);
      prepared.add(input);
    }
    return prepared.has(input) && accepts(rule, input);
  }
  // Each check passes here first, so a default that was asked for and never checked does not count.
  const reset = checkedBy(() => {
    isCopy = false;
    return false;
  });
  const branch = checkedBy(prepareCopy, {
    default() {
      isCopy = true;
    },
  });
  return [reset, branch];
}

/** The branches for a rule that reads objects. `shapes` take only what the rule takes. */
export function objectBranches(
  rule: Rule,
  shapes: readonly TSchema[],
  prepare: (copy: Fields) => void,
): TSchema[] {
  // `Value.Create` builds the first branch. No value fits it, or `Value.Default` would stop there.
  const template = shapes[0]
    ? schemaOf({ ...shapes[0], minProperties: 1, maxProperties: 0 })
    : checkedBy(() => false);
  return [template, ...preparing(rule, prepare), ...shapes];
}
