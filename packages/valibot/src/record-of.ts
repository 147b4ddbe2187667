import type { AnyEnum } from "@polyenum/core";
import type { DefinedTypes, Subject } from "@polyenum/core/adapter";
import {
  casterOf,
  type Output,
  type OutputOptions,
  type RecordOptions,
  type RecordOutput,
  type Rule,
  recordRule,
  type SchemaTypes,
  type Source,
  subjectOf,
} from "@polyenum/core/adapter";
import * as v from "valibot";
import { nativeRule } from "./native-rule.ts";
import { runRule, withRun } from "./rule-schema.ts";

/** The rule of a record that treats a missing member as `v.object` treats a missing key. */
function ruleOf(E: Subject, schema: v.GenericSchema, options?: RecordOptions): Rule {
  const values = nativeRule(schema);
  if (schema.type !== "exact_optional") {
    const optional =
      schema.type === "optional" || schema.type === "nullish" || "fallback" in schema;
    return recordRule(E, { ...values, optional }, options);
  }
  // This wrapper refuses `undefined`, and leaves its default to the object around it.
  if (!("default" in schema) || schema.default === undefined)
    return recordRule(E, values, { ...options, partial: true });
  const defaulted = v.optional(schema, () => v.getDefault(schema));
  return recordRule(E, { ...nativeRule(defaulted), optional: true }, options);
}

/** The entries, each under the key by which the input spells its member. */
function asSpelled(E: Subject, entries: v.ObjectEntries, input: unknown): v.ObjectEntries {
  const cast = casterOf(E);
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
export function recordOf<
  E extends AnyEnum,
  S extends v.GenericSchema,
  Partial extends boolean = false,
>(
  E: E,
  schema: S,
  options?: RecordOptions<Partial> & OutputOptions<"name">,
): v.GenericSchema<
  DefinedTypes<E, v.InferInput<S>>["recordInput"],
  RecordOutput<E, v.InferOutput<S>, NoInfer<Partial>>
>;
/** The same for a native enum, or with `output: "value"`. */
export function recordOf<
  const X extends Source,
  S extends v.GenericSchema,
  Partial extends boolean = false,
  O extends Output = "name",
>(
  source: X,
  schema: S,
  options?: RecordOptions<Partial> & OutputOptions<O>,
): v.GenericSchema<
  SchemaTypes<X, NoInfer<O>, v.InferInput<S>>["recordInput"],
  SchemaTypes<X, NoInfer<O>, v.InferOutput<S>>[[Partial] extends [false]
    ? "recordOutput"
    : "partialRecordOutput"]
>;
export function recordOf(
  source: Source,
  schema: v.GenericSchema,
  options?: RecordOptions & OutputOptions,
): unknown {
  const E = subjectOf(source, options);
  const rule = ruleOf(E, schema, options);
  const entry = options?.partial ? v.exactOptional(schema) : schema;
  const entries = Object.fromEntries(E.described.map((key) => [key, entry]));
  const keysRule = recordRule(E, nativeRule(v.unknown()), { ...options, partial: true });

  return withRun(v.strictObject(entries), function (dataset, config) {
    if (this.entries === entries) return runRule(rule, dataset, config);
    // A tool has copied the schema with entries of its own, such as ones that coerce form text.
    const object = v.strictObject(asSpelled(E, this.entries, dataset.value));
    const result = object["~run"]({ value: dataset.value }, config);
    const named = runRule(keysRule, { value: result.value }, config);
    return result.issues ? { ...result, value: named.value } : named;
  });
}
