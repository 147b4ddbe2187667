import type { StandardSchema } from "@polyenum/core";
import { type Rule, ruleBehind, standardOf } from "@polyenum/core/adapter";
import type { StaticDecode, StaticEncode, TOptional, TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";
import * as Values from "@sinclair/typebox/value";
import { asField } from "../shared/run-rule.ts";
import { nativeRule } from "./native-rule.ts";
import { requireSupportedTypeBox } from "./version.ts";

const VENDOR = "@sinclair/typebox";

interface FieldRule extends Rule {
  readonly schema?: TSchema;
}

/**
 * Creates the rule for a TypeBox schema that is used as an object's property. The property may be
 * missing if the schema is optional or has a default.
 */
export function fieldRule(schema: TSchema): FieldRule {
  const isOptional = Type.KindGuard.IsOptional(schema);
  const rule = asField(nativeRule(schema), () => Values.Default(schema, undefined), isOptional);
  return { ...rule, schema, optional: isOptional || schema.default !== undefined };
}

type Absent<S> = S extends TOptional<TSchema> ? undefined : never;

/**
 * Wraps a TypeBox schema as a Standard Schema and a Standard JSON Schema. TypeBox schemas do not
 * implement those interfaces, so wrap a schema before you use it as a field in `defineUnion`.
 *
 * @example
 * const Payment = defineUnion({ card: { last4: standard(Type.String()) }, cash: {} });
 * Value.Check(unionOf(Payment), { type: "card", last4: "4242" }); // => true
 * Value.Check(unionOf(Payment), { type: "card" }); // => false
 */
export function standard<S extends TSchema>(
  schema: S,
): StandardSchema<StaticEncode<S> | Absent<S>, StaticDecode<S> | Absent<S>> {
  requireSupportedTypeBox();
  return standardOf(VENDOR, fieldRule(schema));
}

/**
 * Takes a field's validator from a `defineUnion`, and returns the rule that `standard` stored on
 * it. That rule also holds the TypeBox schema. Returns `undefined` if the validator did not come
 * from `standard`.
 */
export const ownRule = (field: object): FieldRule | undefined => ruleBehind(field, VENDOR);
