import type { JsonSchema } from "@polyenum/core";
import type { Fault, Rule } from "@polyenum/core/adapter";
import { IsOptional, type TSchema } from "typebox";
import type { TLocalizedValidationError } from "typebox/error";
import * as Values from "typebox/value";
import { describeNative } from "../shared/document.ts";
import { asField } from "../shared/run-rule.ts";
import { copyFor } from "./internals/copy.ts";
import { findingsOf } from "./issues-of.ts";
import type { NativeIssue } from "./rule-schema.ts";

/**
 * Rebuilds a one-keyword schema, such as `{ minLength: 3 }`, that would report the given error
 * again. Returns `undefined` if the error's parameters do not include the keyword's value.
 */
function keywordOf(error: TLocalizedValidationError): JsonSchema | undefined {
  const { keyword, params } = error;
  if (keyword === "enum") return { enum: params.allowedValues };
  if (keyword === "const") return { const: params.allowedValue };
  const argument: unknown = Reflect.get(params, keyword) ?? Reflect.get(params, "limit");
  return argument === undefined ? undefined : { [keyword]: argument };
}

/** Returns TypeBox's errors for an input, converted to core's faults. */
export function nativeFaults(schema: TSchema, input: unknown): Fault[] {
  return Values.Errors(schema, input).flatMap((error) => {
    const issue: NativeIssue = { keyword: keywordOf(error) };
    return findingsOf(error, input, schema).map(
      (finding): Fault => ({ ...finding, kind: "native", path: finding.path.map(String), issue }),
    );
  });
}

/**
 * Wraps a rule so that it handles `undefined` like a missing key in a `Type.Object`. The new rule
 * fills in the default of `schema`. If there is none, it accepts `undefined` when `schema` is
 * optional.
 */
export const withAbsence = (rule: Rule, schema: TSchema): Rule =>
  asField(rule, () => Values.Default(schema, undefined), IsOptional(schema));

/**
 * Wraps a TypeBox schema as a rule, so that core can use it to validate a record's values in
 * `recordOf`, or a field in `defineUnion`. The rule reports TypeBox's errors as faults of the kind
 * "native", without rewording them.
 */
export function nativeRule(schema: TSchema): Rule {
  const hasCodec = Values.HasCodec(schema);
  const encode = (output: unknown): unknown =>
    hasCodec ? Values.EncodeUnsafe({}, schema, copyFor(schema, output)) : output;
  const rule: Rule = {
    decode(input, faults) {
      if (Values.Check(schema, input))
        return hasCodec ? Values.DecodeUnsafe({}, schema, copyFor(schema, input)) : input;
      faults.push(...nativeFaults(schema, input));
    },
    encode,
    is: (output) => Values.Check(schema, encode(output)),
    jsonSchema: (context) => describeNative(schema, context),
  };
  return withAbsence(rule, schema);
}
