import type { AnyEnum } from "@polyenum/core";
import { type ListOptions, listRule } from "@polyenum/core/adapter";
import { Array as ArrayOf } from "@sinclair/typebox";
import { checkedBy } from "./branches.ts";
import { keysOf } from "./enum-branches.ts";
import { accepts, ruleSchema } from "./rule-schema.ts";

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

export function listSchema(E: AnyEnum, options?: ListOptions): never {
  const rule = { ...listRule(E, options), default: emptyList };
  const keys = new Set<unknown>(keysOf(E));
  // Frameworks keep a repeated query key only where they find an array.
  const array = ArrayOf(
    checkedBy((item) => keys.has(item)),
    {
      minItems: Math.max(rule.min, 1),
      maxItems: rule.max,
      ...(options?.unique && { uniqueItems: true }),
    },
  );
  return ruleSchema(rule, {
    // The rule comes first: it is quicker on a long list, and a framework may rewrite the array.
    branches: [checkedBy((input) => accepts(rule, input)), array],
    check: () => false,
    isDescribed: !!E.options.describeAs,
  });
}
