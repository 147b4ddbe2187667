// `optionalOf`, `listOf` and `openOf`: the schemas that hold nothing but an enum.
import type { AnyEnum } from "@polyenum/core";
import {
  describedOf,
  type ListOptions,
  listRule,
  type OptionalOptions,
  openRule,
  optionalRule,
  type Rule,
  type SchemaOptions,
} from "@polyenum/core/adapter";
import { _maxLength, _minLength, _regex, type $ZodType } from "zod/v4/core";
import { type Adapt, adapted } from "./adapted.ts";
import type { Builders } from "./builders.ts";
import { enumSchema, namesSchema } from "./enum-schema.ts";
import { type Convert, notOutputFault, parseWith } from "./faults.ts";
import { listDefaults } from "./listed-defaults.ts";
import { runNative } from "./native-rule.ts";

/** Gives a schema the rule's parse. `out` is zod's own schema of the outputs. */
function following(E: AnyEnum, rule: Rule, out: $ZodType): Adapt<$ZodType> {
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
  E: AnyEnum,
  options: OptionalOptions = {},
): $ZodType {
  const rule = optionalRule(E, options);
  const [inner, names] = [enumSchema(z, E, options), namesSchema(z, E)];
  const shown =
    options.default === undefined ? undefined : describedOf(E)[E.member(options.default).index];
  return shown === undefined
    ? adapted(z.optional(inner), following(E, rule, z.optional(names)))
    : adapted(z._default(inner, shown), following(E, rule, names));
}

/** `listOf`: zod's array. */
export function listSchema(
  z: Pick<Builders, "enum" | "array">,
  E: AnyEnum,
  options: ListOptions = {},
): $ZodType {
  const rule = listRule(E, options);
  // The rule enforces the bounds. Tools read them from the checks.
  const bounds = [
    ...(rule.min > 0 ? [_minLength(rule.min)] : []),
    ...(options.max === undefined ? [] : [_maxLength(rule.max)]),
  ];
  const adapt = following(E, rule, z.array(namesSchema(z, E)).check(...bounds));
  return adapted(z.array(enumSchema(z, E, options)).check(...bounds), (schema) => {
    // Not "defaulted": `.optional()` and `.partial()` would then fill in a key that was not sent.
    if (rule.optional) schema._zod.optin = "optional";
    return adapt(schema);
  });
}

/** `openOf`: zod's union of the enum and of all that could be a member. */
export function openSchema(
  z: Pick<Builders, "enum" | "union" | "object" | "string" | "int">,
  E: AnyEnum,
  options?: SchemaOptions,
): $ZodType {
  const others = [z.string().check(_regex(/\S/)), z.int()];
  const out = z.union([namesSchema(z, E), z.object({ unknown: z.union(others) })]);
  const plain = z.union([enumSchema(z, E, options), ...others]);
  return adapted(plain, following(E, openRule(E, options), out));
}
