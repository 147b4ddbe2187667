import type { StandardSchema } from "@polyenum/core";
import { type Rule, ruleBehind, standardOf } from "@polyenum/core/adapter";
import {
  KindGuard,
  type StaticDecode,
  type StaticEncode,
  type TOptional,
  type TSchema,
} from "@sinclair/typebox";
import { Default } from "@sinclair/typebox/value";
import { asField } from "../shared/run-rule.ts";
import { nativeRule } from "./native-rule.ts";

const VENDOR = "@sinclair/typebox";

interface FieldRule extends Rule {
  readonly schema?: TSchema;
}

/** The rule for a schema under a key, which may be missing if it is optional or has a default. */
export function fieldRule(schema: TSchema): FieldRule {
  const isOptional = KindGuard.IsOptional(schema);
  const rule = asField(nativeRule(schema), () => Default(schema, undefined), isOptional);
  return { ...rule, schema, optional: isOptional || schema.default !== undefined };
}

type Absent<S> = S extends TOptional<TSchema> ? undefined : never;

/** Makes a schema a Standard Schema and a Standard JSON Schema, so that it can be a union's field. */
export function standard<S extends TSchema>(
  schema: S,
): StandardSchema<StaticEncode<S> | Absent<S>, StaticDecode<S> | Absent<S>> {
  return standardOf(VENDOR, fieldRule(schema));
}

/** The rule of a union's field, with its schema, if `standard` made that field. */
export const ownRule = (field: object): FieldRule | undefined => ruleBehind(field, VENDOR);
