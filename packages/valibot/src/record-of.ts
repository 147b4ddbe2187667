import {
  casterOf,
  type Options,
  type RecordOptions,
  type Rule,
  recordRule,
  type Source,
  type Subject,
  subjectOf,
  typed,
} from "@polyenum/core/adapter";
import * as v from "valibot";
import { nativeRule } from "./native-rule.ts";
import { runRule, withRun } from "./rule-schema.ts";
import type { Api } from "./types.ts";
import { requireSupportedValibot } from "./version.ts";

/**
 * Creates the rule for `recordOf`. The rule treats a missing member as `v.object` treats a missing
 * key. Unless `partial` is set, `schema` decides whether the member is required, optional or given
 * a default.
 */
function ruleOf(subject: Subject, schema: v.GenericSchema, options?: RecordOptions): Rule {
  const values = nativeRule(schema);
  if (schema.type !== "exact_optional") {
    const optional =
      schema.type === "optional" || schema.type === "nullish" || "fallback" in schema;
    return recordRule(subject, { ...values, optional }, options);
  }
  // Here `schema` is a `v.exactOptional`, which refuses `undefined` and relies on the surrounding
  // object to skip a missing key or fill in the default. So the record has to do that work here.
  if (!("default" in schema) || schema.default === undefined)
    return recordRule(subject, values, { ...options, partial: true });
  const defaulted = v.optional(schema, () => v.getDefault(schema));
  return recordRule(subject, { ...nativeRule(defaulted), optional: true }, options);
}

/**
 * Renames the keys of `entries` to the spellings that the input uses. For example, if the input has
 * the key `"1"` for the member `shipped`, the entry for `shipped` moves to the key `"1"`.
 */
function asSpelled(subject: Subject, entries: v.ObjectEntries, input: unknown): v.ObjectEntries {
  const cast = casterOf(subject);
  const keys = typeof input === "object" && input ? Object.keys(input) : [];
  const sent = new Map(keys.map((key) => [cast(key) ?? key, key]));
  return Object.fromEntries(
    Object.entries(entries).map(([key, entry]) => [sent.get(cast(key) ?? key) ?? key, entry]),
  );
}

/**
 * Creates a schema for an object that has a key for each member.
 *
 * The input may use any spelling as a key, and the output is keyed by names (or values, for a
 * native enum or with `output: "value"`). The second argument is the schema for the data under each
 * key. Every member is required, unless you set `partial: true`. A key may also be missing if the
 * second argument is optional or has a default.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Counts = recordOf(Status, v.number());
 * v.parse(Counts, { 0: 5, shipped: 6 }); // => { pending: 5, shipped: 6 }
 */
export const recordOf: Api["recordOf"] = (
  source: Source,
  schema: v.GenericSchema,
  options?: Options<RecordOptions>,
) => {
  requireSupportedValibot();
  const subject = subjectOf(source, options);
  const rule = ruleOf(subject, schema, options);
  const entry = options?.partial ? v.exactOptional(schema) : schema;
  const entries = Object.fromEntries(subject.described.map((key) => [key, entry]));
  const keysRule = recordRule(subject, nativeRule(v.unknown()), { ...options, partial: true });

  const record = withRun(v.strictObject(entries), function (dataset, config) {
    if (this.entries === entries) return runRule(rule, dataset, config);
    // Different `entries` mean that a tool has copied this schema and replaced the schema of each
    // key, for example to coerce form text. The new schemas parse the properties, and `keysRule`
    // then casts the keys.
    const object = v.strictObject(asSpelled(subject, this.entries, dataset.value));
    const result = object["~run"]({ value: dataset.value }, config);
    const named = runRule(keysRule, { value: result.value }, config);
    return result.issues ? { ...result, value: named.value } : named;
  });
  return typed(record);
};
