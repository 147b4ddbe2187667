// `recordOf` and `unionOf` contain the user's TypeBox schemas, which `Value.Parse`, `Clean`,
// `Create` and `Cast` must be able to reach. TypeBox never looks inside a schema that is checked by
// a custom function. So this file builds `anyOf` branches that expose the inner schemas to those
// functions.

import type { JsonSchema } from "@polyenum/core";
import { isObject, type Rule } from "@polyenum/core/adapter";
import type { TSchema } from "@sinclair/typebox";
import * as Values from "@sinclair/typebox/value";
import { accepts } from "../../shared/run-rule.ts";
import { withoutCodec } from "../../shared/schema-node.ts";
import { mapChildren } from "../../shared/schema-tree.ts";
import type { Fields } from "../../shared/values.ts";
import { checkedBy, schemaOf } from "./branches.ts";

/**
 * Returns a copy of a schema with its transforms removed, including nested ones. The rule of a
 * `recordOf` or `unionOf` already runs the transforms, so TypeBox must not run them a second time.
 */
export const withoutTransforms = (schema: JsonSchema): TSchema =>
  schemaOf(withoutCodec(mapChildren(schema, withoutTransforms)));

/**
 * Cleans `fields[key]`, fills in its defaults and converts its types, as `Value.Parse` does before
 * it validates. It mutates `fields`, and skips a key that is missing or `undefined`.
 */
export function prepareField(fields: Fields, key: string, schema: TSchema): void {
  if (!Object.hasOwn(fields, key) || fields[key] === undefined) return;
  fields[key] = Values.Convert(schema, Values.Default(schema, Values.Clean(schema, fields[key])));
}

/**
 * Returns two branches for a TypeBox union that make `Value.Parse` call `prepare` on a copy of the
 * input.
 *
 * Ordinary branches are not enough. TypeBox cleans a value with a branch only if the value already
 * matches it, so an object that still lacks a default would never be cleaned.
 *
 * The two branches rely on `Value.Default`, which is a step of `Value.Parse`. That step calls a
 * branch's `default()`, checks a copy of the value against the branch, and keeps the copy if it
 * passes. So the check that directly follows `default()` receives a copy, which is safe to mutate.
 */
function preparing(rule: Rule, prepare: (copy: Fields) => void): TSchema[] {
  let isCopy = false;
  // The objects that `prepare` has already run on. TypeBox checks each of them a second time, when
  // `isCopy` is false, and that check must pass too.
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
  // An ordinary check tries `reset` before `branch`, and so clears `isCopy`. This matters if
  // `Value.Default` throws just after calling `default()` below. `isCopy` would then stay true, and
  // the next check would mutate the user's input.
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

/**
 * Returns the branches of the TypeBox union for a rule that takes objects, as in `recordOf` and
 * `unionOf`. `shapes` are `Type.Object` schemas for the input, and must not accept anything that
 * the rule rejects. `prepare` cleans and fills a copy of the input during `Value.Parse`.
 */
export function objectBranches(
  rule: Rule,
  shapes: readonly TSchema[],
  prepare: (copy: Fields) => void,
): TSchema[] {
  // `Value.Create` builds its result from the first branch, so that branch is a copy of
  // `shapes[0]`. The copy has impossible limits so that no value matches it. Otherwise
  // `Value.Default` would stop at this branch, and never reach the branches that call `prepare`.
  const template = shapes[0]
    ? schemaOf({ ...shapes[0], minProperties: 1, maxProperties: 0 })
    : checkedBy(() => false);
  return [template, ...preparing(rule, prepare), ...shapes];
}
