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

/** The rule of a record that treats a missing member as `v.object` treats a missing key. */
function ruleOf(subject: Subject, schema: v.GenericSchema, options?: RecordOptions): Rule {
  const values = nativeRule(schema);
  if (schema.type !== "exact_optional") {
    const optional =
      schema.type === "optional" || schema.type === "nullish" || "fallback" in schema;
    return recordRule(subject, { ...values, optional }, options);
  }
  // This wrapper refuses `undefined`, and leaves its default to the object around it.
  if (!("default" in schema) || schema.default === undefined)
    return recordRule(subject, values, { ...options, partial: true });
  const defaulted = v.optional(schema, () => v.getDefault(schema));
  return recordRule(subject, { ...nativeRule(defaulted), optional: true }, options);
}

/** The entries, each under the key by which the input spells its member. */
function asSpelled(subject: Subject, entries: v.ObjectEntries, input: unknown): v.ObjectEntries {
  const cast = casterOf(subject);
  const keys = typeof input === "object" && input ? Object.keys(input) : [];
  const sent = new Map(keys.map((key) => [cast(key) ?? key, key]));
  return Object.fromEntries(
    Object.entries(entries).map(([key, entry]) => [sent.get(cast(key) ?? key) ?? key, entry]),
  );
}

/**
 * An object keyed by spellings to one keyed by names. Every member is required, unless `partial` is
 * set or `schema` is optional.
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
    // A tool has copied the schema with entries of its own, such as ones that coerce form text.
    const object = v.strictObject(asSpelled(subject, this.entries, dataset.value));
    const result = object["~run"]({ value: dataset.value }, config);
    const named = runRule(keysRule, { value: result.value }, config);
    return result.issues ? { ...result, value: named.value } : named;
  });
  return typed(record);
};
