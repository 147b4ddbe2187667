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
 * Returns the empty array that serves as a list's default. Its own `map` method stops
 * `Value.Default` from turning an invalid object, such as `{ foo: 1 }`, into a valid `[]`.
 *
 * `Value.Default` copies the default with `map`, merges the object's keys into the copy, and then
 * copies the result again. An ordinary `map` would drop those keys. This `map` keeps them as an
 * item, giving `[{ foo: 1 }]`, which the list rejects.
 */
function emptyList(): unknown[] {
  function map(this: unknown[], copy: (item: unknown) => unknown, self?: unknown): unknown[] {
    if (this.length === 0 && Object.keys(this).length > 0) this.push({ ...this });
    return this.length === 0 ? emptyList() : Array.prototype.map.call(this, copy, self);
  }
  return Object.defineProperty([], "map", { value: map, writable: true, configurable: true });
}

/**
 * Creates the schema for `listOf` or `flagsOf`. It is a TypeBox union with one branch that runs the
 * rule, and a real `Type.Array` branch that tells frameworks that the input may be an array. `keys`
 * are the spellings that the array branch allows as items, and `bounds` are its limits, such as
 * `maxItems`. The rule must accept every array that this branch accepts.
 */
function arraySchema(
  subject: Subject,
  rule: Rule,
  keys: readonly string[],
  bounds: ArrayOptions,
  shape?: Shape,
): TSchema {
  requireSupportedTypeBox();
  const known = new Set<unknown>(keys);
  // Some frameworks keep both values of `?tag=a&tag=b` only if they find an array in the schema.
  const array = Type.Array(
    checkedBy((item) => known.has(item)),
    bounds,
  );
  // The branch that runs the rule comes before `array`, because it is faster on a long list. Also,
  // a framework may replace `array` with a different schema.
  const branches = [checkedBy((input) => accepts(rule, input)), array];
  return ruleSchema(rule, {
    branches: rule.default ? branches : [sample([]), ...branches],
    // `check` decides on input that no branch accepts, and by default it runs the rule. The
    // branches above already run the rule, so there is no valid input left for `check` to accept.
    check: () => false,
    shape: { ...shape, members: subject },
    coercion: coercionOf(subject),
    isDescribed: !!subject.options.describeAs,
  });
}

/**
 * Creates the schema for `optionalOf`, `nullableOf` or `openOf`. Their rules accept every spelling
 * of the enum, plus some other input such as blanks.
 */
function scalarSchema(subject: Subject, rule: Rule): TSchema {
  requireSupportedTypeBox();
  return ruleSchema(rule, {
    branches: [firstMember(subject)],
    coercion: coercionOf(subject),
    shape: { members: subject },
    isDescribed: !!subject.options.describeAs,
  });
}

/**
 * Creates a schema like `enumOf` for a member that may be left out. Blank input, such as `""` or
 * `null`, decodes to the `default` option, or to `undefined` if there is no default. In an object,
 * the key may be missing.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * Value.Decode(optionalOf(Status), ""); // => undefined
 * Value.Decode(optionalOf(Status, { default: "pending" }), ""); // => "pending"
 */
export const optionalOf: Api["optionalOf"] = (
  source: Source,
  options?: Options<OptionalOptions<Value | undefined>>,
) => {
  const subject = subjectFor(source, options);
  return typed(scalarSchema(subject, optionalRule(subject, options)));
};

/**
 * Creates a schema like `enumOf` that decodes blank input, such as `""`, to `null`.
 *
 * A missing key stays missing, so an update can tell "clear this field" from "leave it alone".
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Patch = Type.Object({ status: nullableOf(Status) });
 * Value.Decode(Patch, { status: "" }); // => { status: null }
 * Value.Decode(Patch, {}); // => {}
 */
export const nullableOf: Api["nullableOf"] = (source: Source, options?: Options) => {
  const subject = subjectFor(source, options);
  return typed(scalarSchema(subject, nullableRule(subject, options)));
};

/**
 * Creates a schema like `enumOf` that also accepts strings and integers that are not members. Such
 * input decodes to `{ unknown: input }`, and encodes back to the original input.
 *
 * Use it for data from a system that may add members before your code knows about them.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * Value.Decode(openOf(Status), 1); // => "shipped"
 * Value.Decode(openOf(Status), "lost"); // => { unknown: "lost" }
 */
export const openOf: Api["openOf"] = (source: Source, options?: Options) => {
  const subject = subjectFor(source, options);
  return typed(scalarSchema(subject, openRule(subject, options)));
};

/**
 * Creates a TypeBox schema that accepts an array of spellings, or a single spelling, and decodes it
 * to an array of names, or of values with `output: "value"`.
 *
 * Blank input and `false` decode to `[]`. A missing key defaults to `[]` too, unless you pass
 * `optional: true`. As with any default, `Value.Parse` fills in that `[]`, but `Value.Decode` does
 * not.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * Value.Decode(listOf(Status), ["pending", 1]); // => ["pending", "shipped"]
 * Value.Decode(listOf(Status), "shipped"); // => ["shipped"]
 * Value.Decode(listOf(Status, { separator: "," }), "0,1"); // => ["pending", "shipped"]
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

/**
 * Creates a TypeBox schema for an enum whose values are bit flags. By default, it accepts a bit
 * mask or an array of spellings, and decodes either to an array of names in declared order.
 * `Value.Encode` turns the names back into the mask.
 *
 * @example
 * const Access = defineEnum({ read: 1, write: 2, admin: 4 });
 * Value.Decode(flagsOf(Access), 3); // => ["read", "write"]
 * Value.Encode(flagsOf(Access), ["read", "admin"]); // => 5
 */
export const flagsOf: Api["flagsOf"] = (source, options) => {
  const subject = subjectFor(source, options);
  const rule = flagsRule(subject, options);
  const keys = keysOf(subject).filter((key) => accepts(rule, [key]));
  return typed(arraySchema(subject, rule, keys, { minItems: 1 }));
};
