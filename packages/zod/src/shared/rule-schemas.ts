// The schemas that hold nothing but an enum.
import type { JsonSchema, Value } from "@polyenum/core";
import {
  flagsRule,
  type ListOptions,
  listRule,
  nullableRule,
  type OptionalOptions,
  openRule,
  optionalRule,
  type Rule,
  type SchemaOptions,
  type Subject,
} from "@polyenum/core/adapter";
import { _maxLength, _minLength, _regex, type $ZodType } from "zod/v4/core";
import { adapted, type Behaviour } from "./adapted.ts";
import type { Builders } from "./builders.ts";
import { enumSchema } from "./enum-schema.ts";
import { type Convert, notOutputFault, parseWith } from "./faults.ts";
import { listDefaults } from "./listed-defaults.ts";
import { runNative } from "./native-rule.ts";
import { allowMissingKey, skipAfterIssues } from "./older-zod.ts";
import { namesSchema } from "./plain-enum.ts";

/** Gives a schema the rule's parse. `out` is zod's own schema of the outputs. */
function following(E: Subject, rule: Rule, out: $ZodType): (schema: $ZodType) => Behaviour {
  const explain = runNative(out, { label: "schema", direction: "forward", aborts: true });
  const encode: Convert = (output, faults) => {
    if (rule.is(output)) return rule.encode(output);
    explain(output, faults);
    if (faults.length === 0) faults.push(notOutputFault(output));
    return output;
  };
  return (schema) => ({
    parse: parseWith(schema, rule.decode, encode),
    jsonSchema(context) {
      listDefaults(schema, E, context);
      return rule.jsonSchema?.(context);
    },
    outputs: out,
  });
}

/** `optionalOf`: zod's optional, or its default. */
export function optionalSchema(
  z: Pick<Builders, "enum" | "optional" | "_default">,
  E: Subject,
  options: OptionalOptions<Value | undefined> = {},
): $ZodType {
  const rule = optionalRule(E, options);
  const [inner, names] = [enumSchema(z, E, options), namesSchema(z, E)];
  const forBlank = rule.decode(undefined, []);
  const shown = E.described.find((_, index) => E.outputs[index] === forBlank);
  return shown === undefined
    ? adapted(z.optional(inner), following(E, rule, z.optional(names)))
    : adapted(z._default(inner, shown), following(E, rule, names));
}

/**
 * Gives `null` a branch of its own, as zod does. NestJS reads a list of types as an array, and gives a
 * bare `enum` the type of its first item.
 */
function withNullBranch(json: JsonSchema = {}): JsonSchema {
  if (!Array.isArray(json.enum) || json.nullable) return json;
  const member = { ...json, enum: json.enum.filter((item) => item !== null) };
  return Array.isArray(json.type)
    ? { anyOf: [{ ...member, type: json.type[0] }, { type: "null" }] }
    : { anyOf: [member, { enum: [null] }] };
}

/** `nullableOf`: zod's optional of its nullable. */
export function nullableSchema(
  z: Pick<Builders, "enum" | "optional" | "nullable">,
  E: Subject,
  options?: SchemaOptions,
): $ZodType {
  const nullish = (inner: $ZodType): $ZodType => z.optional(z.nullable(inner));
  const rule = nullableRule(E, options);
  const jsonSchema: Rule["jsonSchema"] = (context) => withNullBranch(rule.jsonSchema?.(context));
  const adapt = following(E, { ...rule, jsonSchema }, nullish(namesSchema(z, E)));
  return adapted(nullish(enumSchema(z, E, options)), adapt);
}

/** `listOf`: zod's array, or its optional of that. */
export function listSchema(
  z: Pick<Builders, "enum" | "array" | "optional">,
  E: Subject,
  options: ListOptions = {},
): $ZodType {
  const rule = listRule(E, options);
  // The rule enforces the bounds. Tools read them from the checks.
  const bounds = [
    ...(rule.min > 0 ? [_minLength(rule.min)] : []),
    ...(options.max === undefined ? [] : [_maxLength(rule.max)]),
  ].map(skipAfterIssues);
  const out = z.array(namesSchema(z, E)).check(...bounds);
  if (options.optional) {
    const list = listSchema(z, E, { ...options, optional: false });
    return adapted(z.optional(list), following(E, rule, z.optional(out)));
  }
  const adapt = following(E, rule, out);
  return adapted(z.array(enumSchema(z, E, options)).check(...bounds), (schema) => {
    const behaviour = adapt(schema);
    if (!rule.optional) return behaviour;
    return { ...behaviour, parse: allowMissingKey(schema, behaviour.parse) };
  });
}

/** `flagsOf`: zod's array, as a list is both an input and the output. */
export function flagsSchema(
  z: Pick<Builders, "enum" | "array">,
  E: Subject,
  options?: SchemaOptions,
): $ZodType {
  const adapt = following(E, flagsRule(E, options), z.array(namesSchema(z, E)));
  return adapted(z.array(enumSchema(z, E, options)), adapt);
}

/** `openOf`: zod's union of the enum and of all that could be a member. */
export function openSchema(
  z: Pick<Builders, "enum" | "union" | "object" | "string" | "int">,
  E: Subject,
  options?: SchemaOptions,
): $ZodType {
  const names = namesSchema(z, E);
  const others = [z.string().check(_regex(/\S/)), z.int()];
  const out = z.union([names, z.object({ unknown: z.union(others) })]);
  const plain = z.union([enumSchema(z, E, options), ...others]);
  return adapted(plain, following(E, openRule(E, options), out));
}
