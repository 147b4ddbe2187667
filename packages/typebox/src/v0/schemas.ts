import type { Value } from "@polyenum/core";
import {
  flagsRule,
  type ListOptions,
  listRule,
  nullableRule,
  type OptionalOptions,
  type Options,
  openRule,
  optionalRule,
  type Rule,
  type Source,
  type Subject,
  typed,
} from "@polyenum/core/adapter";
import type { ArrayOptions, TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";
import { coercionOf } from "../shared/coercion.ts";
import type { Shape } from "../shared/hooks.ts";
import { subjectFor } from "../shared/native.ts";
import { plainList } from "../shared/plain-list.ts";
import { accepts } from "../shared/run-rule.ts";
import type { ListOf } from "../shared/types.ts";
import { checkedBy } from "./internals/branches.ts";
import { firstMember, keysOf, sample } from "./internals/enum-branches.ts";
import { ruleSchema } from "./rule-schema.ts";
import type { Api, Kinds } from "./types.ts";
import { requireSupportedTypeBox } from "./version.ts";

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
  subject: Subject,
  rule: Rule,
  keys: readonly string[],
  bounds: ArrayOptions,
  shape?: Shape,
): TSchema {
  requireSupportedTypeBox();
  const known = new Set<unknown>(keys);
  // Frameworks keep a repeated query key only where they find an array.
  const array = Type.Array(
    checkedBy((item) => known.has(item)),
    bounds,
  );
  // The rule comes first: it is quicker on a long list, and a framework may rewrite the array.
  const branches = [checkedBy((input) => accepts(rule, input)), array];
  return ruleSchema(rule, {
    branches: rule.default ? branches : [sample([]), ...branches],
    // The rule is a branch already, so the last branch has nothing left to take.
    check: () => false,
    shape: { ...shape, members: subject },
    coercion: coercionOf(subject),
    isDescribed: !!subject.options.describeAs,
  });
}

/** The schema for a rule that takes every spelling of an enum, and more. */
function scalarSchema(subject: Subject, rule: Rule): TSchema {
  requireSupportedTypeBox();
  return ruleSchema(rule, {
    branches: [firstMember(subject)],
    coercion: coercionOf(subject),
    shape: { members: subject },
    isDescribed: !!subject.options.describeAs,
  });
}

/** As `enumOf`, but blank input gives `undefined`, or the default. The key may be missing. */
export const optionalOf: Api["optionalOf"] = (
  source: Source,
  options?: Options<OptionalOptions<Value | undefined>>,
) => {
  const subject = subjectFor(source, options);
  return typed(scalarSchema(subject, optionalRule(subject, options)));
};

/** As `enumOf`, but blank input gives `null`. A missing key stays missing. */
export const nullableOf: Api["nullableOf"] = (source: Source, options?: Options) => {
  const subject = subjectFor(source, options);
  return typed(scalarSchema(subject, nullableRule(subject, options)));
};

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export const openOf: Api["openOf"] = (source: Source, options?: Options) => {
  const subject = subjectFor(source, options);
  return typed(scalarSchema(subject, openRule(subject, options)));
};

/**
 * An array, or one bare spelling, to names. Blank input or `false` gives `[]`, and so does a missing
 * key unless the list is `optional`.
 */
export const listOf: ListOf<Kinds> = (source: Source, options?: Options<ListOptions>) => {
  const subject = subjectFor(source, options);
  const rule = listRule(subject, options);
  const bounds = {
    minItems: Math.max(rule.min, 1),
    maxItems: rule.max,
    ...(options?.unique && { uniqueItems: true }),
  };
  const shape = { list: plainList(subject, rule, options) };
  return typed(
    arraySchema(
      subject,
      { ...rule, default: rule.default && emptyList },
      keysOf(subject),
      bounds,
      shape,
    ),
  );
};

/** A bit mask, or a list of spellings, to names in declared order. It encodes to the mask. */
export const flagsOf: Api["flagsOf"] = (source, options) => {
  const subject = subjectFor(source, options);
  const rule = flagsRule(subject, options);
  const keys = keysOf(subject).filter((key) => accepts(rule, [key]));
  return typed(arraySchema(subject, rule, keys, { minItems: 1 }));
};
