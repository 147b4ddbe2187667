import {
  flagsRule,
  type ListOptions,
  listRule,
  type Rule,
  type SchemaOptions,
  type Subject,
} from "@polyenum/core/adapter";
import { Array as ArrayOf, type ArrayOptions } from "@sinclair/typebox";
import { coercionOf } from "../shared/coercion.ts";
import type { Shape } from "../shared/hooks.ts";
import { plainList } from "../shared/plain-list.ts";
import { accepts } from "../shared/run-rule.ts";
import { checkedBy } from "./internals/branches.ts";
import { keysOf, sample } from "./internals/enum-branches.ts";
import { ruleSchema } from "./rule-schema.ts";

/**
 * A list's default. `Value.Default` copies it with `map`, merges any object that it was given into
 * the copy, and copies that again, so that `{ junk: 1 }` would pass as `[]`. Here the second copy
 * first turns what was merged into an item, which the list refuses.
 */
function emptyList(): unknown[] {
  function map(this: unknown[], copy: (item: unknown) => unknown, self?: unknown): unknown[] {
    if (this.length === 0 && Object.keys(this).length > 0) this.push({ ...this });
    return this.length === 0 ? emptyList() : Array.prototype.map.call(this, copy, self);
  }
  return Object.defineProperty([], "map", { value: map, writable: true, configurable: true });
}

/** The schema for a rule that takes, among other input, an array of these keys within these bounds. */
function arraySchema(
  E: Subject,
  rule: Rule,
  keys: readonly string[],
  bounds: ArrayOptions,
  shape?: Shape,
): never {
  const known = new Set<unknown>(keys);
  // Frameworks keep a repeated query key only where they find an array.
  const array = ArrayOf(
    checkedBy((item) => known.has(item)),
    bounds,
  );
  // The rule comes first: it is quicker on a long list, and a framework may rewrite the array.
  const branches = [checkedBy((input) => accepts(rule, input)), array];
  return ruleSchema(rule, {
    branches: rule.default ? branches : [sample([]), ...branches],
    check: () => false,
    shape: { ...shape, members: E },
    coercion: coercionOf(E),
    isDescribed: !!E.options.describeAs,
  });
}

export function listSchema(E: Subject, options?: ListOptions): never {
  const rule = listRule(E, options);
  const bounds = {
    minItems: Math.max(rule.min, 1),
    maxItems: rule.max,
    ...(options?.unique && { uniqueItems: true }),
  };
  const shape = { list: plainList(E, rule, options) };
  return arraySchema(E, { ...rule, default: rule.default && emptyList }, keysOf(E), bounds, shape);
}

export function flagsSchema(E: Subject, options?: SchemaOptions): never {
  const rule = flagsRule(E, options);
  const keys = keysOf(E).filter((key) => accepts(rule, [key]));
  return arraySchema(E, rule, keys, { minItems: 1 });
}
