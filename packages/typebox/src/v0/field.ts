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

/** The rule for a schema under a key, which may be missing if it is optional or has a default. */
export function fieldRule(schema: TSchema): FieldRule {
  const isOptional = Type.KindGuard.IsOptional(schema);
  const rule = asField(nativeRule(schema), () => Values.Default(schema, undefined), isOptional);
  return { ...rule, schema, optional: isOptional || schema.default !== undefined };
}

type Absent<S> = S extends TOptional<TSchema> ? undefined : never;

/** Makes a schema a Standard Schema and a Standard JSON Schema, so that it can be a union's field. */
export function standard<S extends TSchema>(
  schema: S,
): StandardSchema<StaticEncode<S> | Absent<S>, StaticDecode<S> | Absent<S>> {
  requireSupportedTypeBox();
  return standardOf(VENDOR, fieldRule(schema));
}

/** The rule of a union's field, with its schema, if `standard` made that field. */
export const ownRule = (field: object): FieldRule | undefined => ruleBehind(field, VENDOR);
