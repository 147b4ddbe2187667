import type { JsonSchema } from "@polyenum/core";
import type { Rule } from "@polyenum/core/adapter";
import type { TSchema } from "typebox";
import type { TLocalizedValidationError } from "typebox/error";
import { Check, DecodeUnsafe, EncodeUnsafe, Errors, HasCodec } from "typebox/value";
import { describeNative } from "../shared/document.ts";
import { wasRead } from "../shared/run-rule.ts";
import { findingsOf } from "./issues-of.ts";
import type { NativeIssue } from "./rule-schema.ts";

/**
 * A copy for TypeBox to change in place. Unlike its own `Clone`, this survives cycles and very deep
 * input, and keeps the objects that a rule has read, so that their outcomes are found again.
 */
function copy(value: unknown, copies = new Map<unknown, unknown>(), depth = 0): unknown {
  const isPlain =
    Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
  if (!isPlain || depth > 1000 || (depth > 0 && wasRead(value))) return value;
  if (copies.has(value)) return copies.get(value);
  const result: JsonSchema = Array.isArray(value) ? Object([...value]) : { ...value };
  copies.set(value, result);
  for (const key of Object.keys(result)) result[key] = copy(result[key], copies, depth + 1);
  return result;
}

/** The schema that raises this error again, for the keywords whose parameters tell. */
function keywordOf(error: TLocalizedValidationError): JsonSchema | undefined {
  const { keyword, params } = error;
  if (keyword === "enum") return { enum: params.allowedValues };
  if (keyword === "const") return { const: params.allowedValue };
  const argument: unknown = Object(params)[keyword] ?? Object(params).limit;
  return argument === undefined ? undefined : { [keyword]: argument };
}

/** A TypeBox schema as a part of one of core's rules. Its errors stay TypeBox's own. */
export function nativeRule(schema: TSchema): Rule {
  const hasCodec = HasCodec(schema);
  const encode = (output: unknown): unknown =>
    hasCodec ? EncodeUnsafe({}, schema, copy(output)) : output;
  return {
    decode(input, faults) {
      if (Check(schema, input)) return hasCodec ? DecodeUnsafe({}, schema, copy(input)) : input;
      for (const error of Errors(schema, input)) {
        const issue: NativeIssue = { keyword: keywordOf(error) };
        for (const finding of findingsOf(error, input, schema)) {
          faults.push({ ...finding, kind: "native", path: finding.path.map(String), issue });
        }
      }
    },
    encode,
    is: (output) => Check(schema, encode(output)),
    jsonSchema: (context) => describeNative(schema, context),
  };
}
