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

/** The schema that raises this error again, for the keywords whose parameters tell. */
function keywordOf(error: TLocalizedValidationError): JsonSchema | undefined {
  const { keyword, params } = error;
  if (keyword === "enum") return { enum: params.allowedValues };
  if (keyword === "const") return { const: params.allowedValue };
  const argument: unknown = Reflect.get(params, keyword) ?? Reflect.get(params, "limit");
  return argument === undefined ? undefined : { [keyword]: argument };
}

/** TypeBox's own errors for an input, as faults. */
export function nativeFaults(schema: TSchema, input: unknown): Fault[] {
  return Values.Errors(schema, input).flatMap((error) => {
    const issue: NativeIssue = { keyword: keywordOf(error) };
    return findingsOf(error, input, schema).map(
      (finding): Fault => ({ ...finding, kind: "native", path: finding.path.map(String), issue }),
    );
  });
}

/** Lets a schema's rule take a missing key, as the object around it would. */
export const withAbsence = (rule: Rule, schema: TSchema): Rule =>
  asField(rule, () => Values.Default(schema, undefined), IsOptional(schema));

/** A TypeBox schema as a part of one of core's rules. Its errors stay TypeBox's own. */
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
