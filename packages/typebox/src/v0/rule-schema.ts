import type { JsonSchema } from "@polyenum/core";
import type { Fault, Rule } from "@polyenum/core/adapter";
import { Kind, Optional, type TSchema } from "@sinclair/typebox";
import {
  type ErrorFunctionParameter,
  GetErrorFunction,
  type ValueError,
  ValueErrorIterator,
  ValueErrorType,
} from "@sinclair/typebox/errors";
import { pointerOf } from "../shared/pointer.ts";
import { ajvKeywords, ruleHooks, runRule } from "../shared/run-rule.ts";
import { checked } from "./checked.ts";

/** The error that TypeBox's own schemas give for a fault. */
function nativeError(fault: Fault, base: string): ValueError {
  const path = base + pointerOf(fault.path);
  const value = fault.received;
  const raise = (type: ValueErrorType, keywords: object, text?: string): ValueError => {
    // Enough of a schema for an error function to read its limit from.
    const schema = { [Kind]: "Unsafe", ...keywords } as TSchema;
    const message =
      text ?? GetErrorFunction()({ errorType: type, path, schema, value, errors: [] });
    return { type, schema, path, value, message, errors: [] };
  };
  switch (fault.kind) {
    case "member":
      return raise(
        ValueErrorType.Union,
        { enum: fault.refusal.choices },
        fault.refusal.message?.(value),
      );
    case "too_big":
      return raise(ValueErrorType.ArrayMaxItems, { maxItems: fault.limit });
    case "too_small":
      return raise(ValueErrorType.ArrayMinItems, { minItems: fault.limit });
    case "not_object":
      return raise(ValueErrorType.Object, {});
    case "other":
      return raise(ValueErrorType.Kind, {}, fault.message);
    case "native":
      // Only `nativeRule` raises this kind.
      return { ...(fault.issue as ValueError), path };
  }
}

/**
 * TypeBox lets a custom schema fail only as a whole. As with its own unions, that one error holds
 * the precise ones in `errors`. Its message is that of the first.
 */
function detail(rule: Rule, { value, path, errors }: ErrorFunctionParameter): string | undefined {
  const precise = runRule(rule, value).faults.map((fault) => nativeError(fault, path));
  errors.splice(0, errors.length, new ValueErrorIterator(precise.values()));
  return precise[0]?.message;
}

/** Translates one of core's rules. */
export function ruleSchema(rule: Rule, json: JsonSchema = ajvKeywords(rule)): never {
  // The wrapper's own `anyOf` is taken.
  const { anyOf, ...keywords } = json;
  const schema = checked(
    {
      ...keywords,
      ...(anyOf ? { allOf: [{ anyOf }] } : {}),
      ...(rule.default && { default: rule.default() }),
    },
    {
      ...ruleHooks(rule),
      check: (input) => runRule(rule, input).faults.length === 0,
      message: (_input, error) => detail(rule, error),
    },
    (input) => runRule(rule, input).output,
    rule.encode,
  );
  // The exports state the precise type.
  return (rule.optional ? Optional<TSchema>(schema) : schema) as never;
}
