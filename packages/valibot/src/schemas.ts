import type { Value } from "@polyenum/core";
import {
  flagsRule,
  type ListOptions,
  listRule,
  nullableRule,
  type OptionalOptions,
  type Options,
  type Output,
  type OutputOf,
  type OutputOptions,
  openRule,
  optionalRule,
  outputsOf,
  type Source,
  subjectOf,
  tagEnum,
  typed,
} from "@polyenum/core/adapter";
import * as v from "valibot";
import { described, describedMembers } from "./described.ts";
import { castingPicklist, enumSchema } from "./enum-of.ts";
import { ruleSchema } from "./rule-schema.ts";
import type { Api } from "./types.ts";
import { requireSupportedValibot } from "./version.ts";

/**
 * Creates a schema for a member that may be left out, such as a `<select>` that may be empty.
 *
 * The schema casts as `enumOf` does. For a missing key or blank input, such as `""` or `null`, it
 * returns `undefined`, or the `default` if you set that option.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * v.parse(optionalOf(Status), ""); // => undefined
 * v.parse(optionalOf(Status, { default: "pending" }), ""); // => "pending"
 */
export const optionalOf: Api["optionalOf"] = (
  source: Source,
  options?: Options<OptionalOptions<Value | undefined>>,
) => {
  const subject = subjectOf(source, options);
  const rule = optionalRule(subject, options);
  const picklist = describedMembers(ruleSchema(castingPicklist(subject, options), rule), rule);
  return typed(v.optional<v.GenericSchema, unknown>(picklist, rule.default));
};

/**
 * Creates a schema for a member that may be cleared, such as a field in a PATCH request.
 *
 * The schema casts as `enumOf` does, but returns `null` for blank input, such as `""` or `null`. A
 * missing key stays missing.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Patch = v.object({ status: nullableOf(Status) });
 * v.parse(Patch, { status: "" }); // => { status: null }
 * v.parse(Patch, {}); // => {}
 */
export const nullableOf: Api["nullableOf"] = (source: Source, options?: Options) => {
  const subject = subjectOf(source, options);
  const rule = nullableRule(subject, options);
  const nullable = ruleSchema(v.nullable(enumSchema(subject, options)), rule);
  // OpenAPI 3.0 needs `nullable: true`, and only valibot's JSON Schema exporter knows which format
  // it is writing. So the exporter writes this JSON Schema itself, unless the enum has `annotate`,
  // which needs core's JSON Schema for the members' labels.
  return typed(v.optional(subject.options.annotate ? describedMembers(nullable, rule) : nullable));
};

/**
 * Creates a schema that accepts an array of spellings, or a single spelling, and returns an array
 * of names (or values, for a native enum or with `output: "value"`).
 *
 * Blank input and `false` (an unticked checkbox) give `[]`. A missing key also gives `[]`, unless
 * you set `optional: true`, in which case the key stays missing.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * v.parse(listOf(Status), ["pending", 1]); // => ["pending", "shipped"]
 * v.parse(listOf(Status), "1"); // => ["shipped"]
 */
export const listOf: Api["listOf"] = (source: Source, options?: Options<ListOptions>) => {
  const subject = subjectOf(source, options);
  const rule = listRule(subject, options);
  const bounds = [...(rule.min > 0 ? [v.minLength(rule.min)] : []), v.maxLength(rule.max)];
  const array = described(
    ruleSchema(v.array(castingPicklist(subject, options)), rule),
    rule,
    bounds,
  );
  // The list is wrapped in `v.optional` even if it has a `min`. Unless `optional` is set, a missing
  // key then becomes `[]`, and gets the same "too short" issue as an empty list.
  return typed(v.optional<v.GenericSchema, unknown>(array, rule.default));
};

/**
 * Creates a schema that accepts a bit mask or a list of spellings, and returns the names of the
 * flags that are set.
 *
 * The flags come in declared order, and are values for a native enum or with `output: "value"`. A
 * mask with an undeclared bit is refused.
 *
 * @example
 * const Access = defineEnum({ read: 1, write: 2, admin: 4 });
 * v.parse(flagsOf(Access), 3); // => ["read", "write"]
 */
export const flagsOf: Api["flagsOf"] = (source: Source, options?: Options) => {
  const subject = subjectOf(source, options);
  const rule = flagsRule(subject, options);
  const member = castingPicklist(subject, options);
  // The `v.union` has no `v.number()` option for masks. With one, a tool that rebuilt the union
  // from its options, without `rule`, would accept masks with undeclared bits.
  return typed(
    described(ruleSchema(v.union([member, v.array(member)]), rule), {
      // valibot would export the `v.union` as an `anyOf` that lacks the bit masks, so core's JSON
      // Schema replaces that `anyOf`.
      jsonSchema: (context) => ({ anyOf: undefined, ...rule.jsonSchema?.(context) }),
    }),
  );
};

/**
 * Creates a schema for an enum that may gain members which your code does not know yet.
 *
 * The schema casts as `enumOf` does, but returns any other non-blank string or safe integer as
 * `{ unknown: input }`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * v.parse(openOf(Status), 1); // => "shipped"
 * v.parse(openOf(Status), 7); // => { unknown: 7 }
 */
export const openOf: Api["openOf"] = (source: Source, options?: Options) => {
  const subject = subjectOf(source, options);
  const rule = openRule(subject, options);
  const union = v.union([
    castingPicklist(subject, options),
    v.pipe(v.string(), v.regex(/\S/)),
    v.pipe(v.number(), v.safeInteger()),
  ]);
  return typed(described(ruleSchema(union, rule), rule));
};

/**
 * Creates a schema that accepts the spellings of a single member and returns that member's name.
 *
 * Use it as the discriminator in `v.variant`. For a native enum or with `output: "value"`, it
 * returns the value instead.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Shipped = v.object({ type: tagOf(Status, "shipped") });
 * const Update = v.variant("type", [Shipped]);
 * v.parse(Update, { type: 1 }); // => { type: "shipped" }
 */
export const tagOf: Api["tagOf"] = (source: Source, member: Value, options?: Options) =>
  typed(enumSchema(tagEnum(source, member, options), options));

/**
 * Creates a plain `v.picklist` of the members' names, or of their values if you pass a native enum
 * or `output: "value"`.
 *
 * The schema does not cast, so it accepts no other spelling. Use it with a tool that needs
 * valibot's plain enum.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * v.parse(plainOf(Status), "shipped"); // => "shipped"
 * v.safeParse(plainOf(Status), 1).success; // => false
 */
export function plainOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: OutputOptions<O>,
): v.PicklistSchema<readonly OutputOf<X, NoInfer<O>>[], undefined> {
  requireSupportedValibot();
  return typed(v.picklist(outputsOf(source, options)));
}
