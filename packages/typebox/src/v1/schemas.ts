import type { JsonSchema, Value } from "@polyenum/core";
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
import { coercing, coercionOf } from "../shared/coercion.ts";
import type { Shape } from "../shared/hooks.ts";
import { subjectFor } from "../shared/native.ts";
import { plainList } from "../shared/plain-list.ts";
import { ajvKeywords } from "../shared/run-rule.ts";
import type { ListOf } from "../shared/types.ts";
import { OPAQUE, standingFor } from "./internals/kinds.ts";
import { ruleSchema, type Translation } from "./rule-schema.ts";
import type { Api, Kinds } from "./types.ts";

const translationOf = (
  subject: Subject,
  rule: Rule,
  sample: () => unknown,
  shape?: Shape,
): Translation => ({
  kind: standingFor(OPAQUE, sample),
  isDescribed: !!subject.options.describeAs,
  keywords: coercing(ajvKeywords(rule), coercionOf(subject)),
  shape: { ...shape, members: subject },
});

/**
 * Returns a schema that accepts anything, but tells the Superforms library that a field is a list.
 *
 * Superforms keeps all values of a repeated form field only if it finds `type: "array"`. Requiring
 * that type would reject a single spelling, so the type sits in an `anyOf` next to `{}`. The
 * `const: null` makes Superforms skip the array branch when it parses the items, and use `{}`
 * instead.
 */
const arrayHint = (): JsonSchema => ({ anyOf: [{}, { type: "array", const: null }] });

/** Creates the schema for `listOf` or `flagsOf`, whose input may be an array of spellings. */
const arraySchema = (
  subject: Subject,
  rule: Rule,
  sample: () => unknown,
  shape?: Shape,
): JsonSchema =>
  ruleSchema(rule, { ...translationOf(subject, rule, sample, shape), children: [arrayHint()] });

/**
 * Creates the schema for `optionalOf`, `nullableOf` or `openOf`. Their rules accept every spelling
 * of the enum, plus some other input such as blanks.
 */
const scalarSchema = (subject: Subject, rule: Rule): JsonSchema =>
  ruleSchema(
    rule,
    translationOf(subject, rule, () => subject.described[0]),
  );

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
 * `optional: true`.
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
  const shape = { list: plainList(subject, rule, options) };
  return typed(arraySchema(subject, rule, () => subject.described.slice(0, 1), shape));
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
  return typed(arraySchema(subject, flagsRule(subject, options), () => []));
};
