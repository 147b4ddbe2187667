import { type Rule, ruleBehind, standardOf } from "@polyenum/core/adapter";
import { KindGuard, type TSchema } from "@sinclair/typebox";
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

export const standardSchema = (schema: TSchema): never => standardOf(VENDOR, fieldRule(schema));

/** The rule of a union's field, with its schema, if `standard` made that field. */
export const ownRule = (field: object): FieldRule | undefined => ruleBehind(field, VENDOR);
