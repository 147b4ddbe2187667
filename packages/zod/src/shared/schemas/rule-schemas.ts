// Builds the schemas behind `optionalOf`, `nullableOf`, `listOf`, `flagsOf` and `openOf`. Each is
// an ordinary zod schema around an enum, but parses with one of core's rules.

import type { JsonSchema, Value } from "@polyenum/core";
import {
  flagsRule,
  isObject,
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
  subjectOf,
} from "@polyenum/core/adapter";
import { _maxLength, _minLength, _regex, type $ZodType } from "zod/v4/core";
import {
  isDocumented,
  nameConstantsBesideNull,
  unwrapReference,
  withReferenceOrNull,
} from "../documents/documented.ts";
import { canExport, exported, inherit } from "../documents/exported.ts";
import { listDefaults } from "../documents/listed-defaults.ts";
import { type Convert, notOutputFault, parseWith } from "../errors/faults.ts";
import { adapted, type Behaviour, type ZodJsonContext } from "../internals/adapted.ts";
import { runNative } from "../internals/native-rule.ts";
import { allowMissingKey, skipAfterIssues } from "../internals/older-zod.ts";
import type { HolderBuilders, OpenBuilders, WrapperBuilders } from "./builders.ts";
import { enumSchema } from "./enum-schema.ts";
import { namesSchema } from "./plain-enum.ts";

/**
 * A function that rewrites a rule's JSON Schema so that the part for the enum comes from
 * `z.toJSONSchema`. zod can then write a `$ref` to the enum instead of listing the members.
 */
type Refer = (json: JsonSchema, context: ZodJsonContext) => JsonSchema;

/**
 * Returns the callback for `adapted` that makes a schema decode, encode and describe itself with a
 * rule.
 *
 * `out` is a plain zod schema of what the rule returns, and supplies the issues when `z.encode` is
 * given invalid data. `refer` rewrites the rule's JSON Schema, and is used only if the enum has the
 * `annotate` or `id` option.
 */
function withRule(
  subject: Subject,
  rule: Rule,
  out: $ZodType,
  refer: Refer,
): (schema: $ZodType) => Behaviour {
  const checkOutput = runNative(out, { label: "schema", direction: "forward", aborts: true });
  const encode: Convert = (output, faults) => {
    if (rule.is(output)) return rule.encode(output);
    checkOutput(output, faults);
    if (faults.length === 0) faults.push(notOutputFault(output));
    return output;
  };
  return (schema) => ({
    parse: parseWith(schema, rule.decode, encode),
    jsonSchema(context) {
      listDefaults(schema, subject, context);
      if (subject.options.id && context.zod) unwrapReference(schema, context.zod[0]);
      const json = rule.jsonSchema?.(context);
      return json && isDocumented(subject) && canExport(context) ? refer(json, context) : json;
    },
    outputs: out,
  });
}

/**
 * Creates a `Refer` function that gives a wrapper, such as `z.optional(inner)`, the JSON Schema
 * that zod writes for `inner`, plus the default if there is one.
 */
const wrapping =
  (z: HolderBuilders, inner: $ZodType): Refer =>
  (json, context) => {
    exported(z, inner, context);
    inherit(inner, context);
    return "default" in json ? { default: json.default } : {};
  };

/** Implements `optionalOf` on top of `z.optional`, or of `z._default` if there is a default. */
export function optionalSchema(
  z: WrapperBuilders,
  source: Source,
  options: Options<OptionalOptions<Value | undefined>> = {},
): $ZodType {
  const subject = subjectOf(source, options);
  const rule = optionalRule(subject, options);
  const [inner, names] = [enumSchema(z, subject, options), namesSchema(z, subject)];
  const shown = rule.default?.();
  return shown === undefined
    ? adapted(z.optional(inner), withRule(subject, rule, z.optional(names), wrapping(z, inner)))
    : adapted(z._default(inner, shown), withRule(subject, rule, names, wrapping(z, inner)));
}

/** Returns the JSON Schema for `null`. OpenAPI 3.0 has no null type, so it uses `nullable`. */
const nullFor = ({ target }: ZodJsonContext): JsonSchema =>
  target === "openapi-3.0" ? { type: "string", nullable: true, enum: [null] } : { type: "null" };

/**
 * Moves `null` out of an `enum` list into a separate `anyOf` branch, which is how zod writes it.
 * NestJS would misread `type: ["string", "null"]` as an array type.
 */
function withNullBranch(context: ZodJsonContext, json: JsonSchema = {}): JsonSchema {
  if (!Array.isArray(json.enum) || json.nullable) return json;
  const items = json.enum.filter((item) => item !== null);
  const member: JsonSchema = { ...json, enum: items };
  if (Array.isArray(json.type)) member.type = json.type[0];
  // For OpenAPI 3.0, nestjs-zod merges the two branches and adds `nullable`, which needs a `type`.
  else if (items.every((item) => typeof item === "string")) member.type = "string";
  return { anyOf: [member, nullFor(context)] };
}

/** Implements `nullableOf` on top of `z.optional(z.nullable(...))`. */
export function nullableSchema(z: WrapperBuilders, source: Source, options?: Options): $ZodType {
  const subject = subjectOf(source, options);
  const nullish = (inner: $ZodType): $ZodType => z.optional(z.nullable(inner));
  const rule = nullableRule(subject, options);
  const jsonSchema: Rule["jsonSchema"] = (context) =>
    withNullBranch(context, rule.jsonSchema?.(context));
  const inner = enumSchema(z, subject, options);
  const refer: Refer = (json, context) => {
    const { id, annotate } = subject.options;
    // An enum with an `id` becomes an `anyOf` of a `$ref` and `null`, unless it has `annotate` and
    // the target is draft 7. Form libraries read that draft, and find labels only if the members
    // and `null` are in one list, as in `json`. An enum without an `id` keeps `json`, except in
    // OpenAPI 3.0.
    const isInPlace = id
      ? annotate && context.target === "draft-07"
      : context.target !== "openapi-3.0";
    return isInPlace ? json : { anyOf: [exported(z, inner, context), nullFor(context)] };
  };
  const adapt = withRule(subject, { ...rule, jsonSchema }, nullish(namesSchema(z, subject)), refer);
  // An enum with an `id` is wrapped in a `z.union`, because zod-to-openapi writes "a `$ref` or
  // null" only for a union.
  if (subject.options.id)
    return adapted(nullish(withReferenceOrNull(z.union([inner]), subject)), adapt);
  const schema = adapted(nullish(inner), adapt);
  if (subject.options.annotate) nameConstantsBesideNull(schema, subject);
  return schema;
}

/** Implements `listOf` on top of `z.array`, inside `z.optional` if `optional` is set. */
export function listSchema(
  z: WrapperBuilders,
  source: Source,
  options: Options<ListOptions> = {},
): $ZodType {
  const subject = subjectOf(source, options);
  const rule = listRule(subject, options);
  // The rule already enforces `min` and `max`. These checks exist so that tools can read the
  // limits.
  const bounds = [
    ...(rule.min > 0 ? [_minLength(rule.min)] : []),
    ...(options.max === undefined ? [] : [_maxLength(rule.max)]),
  ].map(skipAfterIssues);
  const out = z.array(namesSchema(z, subject)).check(...bounds);
  if (options.optional) {
    const list = listSchema(z, source, { ...options, optional: false });
    return adapted(z.optional(list), withRule(subject, rule, z.optional(out), wrapping(z, list)));
  }
  const inner = enumSchema(z, subject, options);
  const refer: Refer = (json, context) => ({ ...json, items: exported(z, inner, context) });
  const adapt = withRule(subject, rule, out, refer);
  return adapted(z.array(inner).check(...bounds), (schema) => {
    const behaviour = adapt(schema);
    if (!rule.optional) return behaviour;
    return { ...behaviour, parse: allowMissingKey(schema, behaviour.parse) };
  });
}

/** Counts the members that a JSON Schema lists in its `enum` or `oneOf`. */
function countListed(json: unknown): number {
  const listed = isObject(json) && (json.enum ?? json.oneOf);
  return Array.isArray(listed) ? listed.length : 0;
}

/**
 * Implements `flagsOf`, which turns a bit mask, one spelling or a list of spellings into an array
 * of flags. It is built on `z.array`, because the output is always an array and the input may be
 * one.
 */
export function flagsSchema(z: HolderBuilders, source: Source, options?: Options): $ZodType {
  const subject = subjectOf(source, options);
  const inner = enumSchema(z, subject, options);
  // `items` can become a `$ref` to the enum only if `items` lists every member. The JSON Schema of
  // a bit mask has no `items`, and that of a list may leave out members that are not single flags.
  const refer: Refer = (json, context) =>
    countListed(json.items) === subject.outputs.length
      ? { ...json, items: exported(z, inner, context) }
      : json;
  const adapt = withRule(
    subject,
    flagsRule(subject, options),
    z.array(namesSchema(z, subject)),
    refer,
  );
  return adapted(z.array(inner), adapt);
}

/** Implements `openOf` on top of a `z.union` of the enum, non-blank strings and integers. */
export function openSchema(z: OpenBuilders, source: Source, options?: Options): $ZodType {
  const subject = subjectOf(source, options);
  const names = namesSchema(z, subject);
  const others = [z.string().check(_regex(/\S/)), z.int()];
  const out = z.union([names, z.object({ unknown: z.union(others) })]);
  const inner = enumSchema(z, subject, options);
  const refer: Refer = (json, context) => {
    const [, ...unknown] = Array.isArray(json.anyOf) ? json.anyOf : [];
    return { ...json, anyOf: [exported(z, inner, context), ...unknown] };
  };
  return adapted(
    z.union([inner, ...others]),
    withRule(subject, openRule(subject, options), out, refer),
  );
}
