import type { JsonSchema } from "@polyenum/core";
import type { Fault, Rule } from "@polyenum/core/adapter";
import type { TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";
import type { ErrorFunctionParameter, ValueError } from "@sinclair/typebox/errors";
import * as Errors from "@sinclair/typebox/errors";
import { coercing } from "../shared/coercion.ts";
import type { Shape } from "../shared/hooks.ts";
import { pointerOf } from "../shared/pointer.ts";
import { accepts, ajvKeywords, ruleHooks, runRule } from "../shared/run-rule.ts";
import { keywordsOf, lateKeywordsOf, unlisted } from "./internals/keywords.ts";
import { transformUnion } from "./internals/transform-union.ts";

/** The error that TypeBox's own schemas give for a fault. */
function nativeError(fault: Fault, base: string): ValueError {
  const path = base + pointerOf(fault.path);
  const value = fault.received;
  const raise = (type: Errors.ValueErrorType, keywords: object, text?: string): ValueError => {
    // Enough of a schema for an error function to read its limit from.
    const schema = { [Type.Kind]: "Unsafe", ...keywords } as TSchema;
    const message =
      text ?? Errors.GetErrorFunction()({ errorType: type, path, schema, value, errors: [] });
    return { type, schema, path, value, message, errors: [] };
  };
  switch (fault.kind) {
    case "member":
      return raise(
        Errors.ValueErrorType.Union,
        { enum: fault.refusal.choices },
        fault.refusal.message?.(value),
      );
    case "too_big":
      return raise(Errors.ValueErrorType.ArrayMaxItems, { maxItems: fault.limit });
    case "too_small":
      return raise(Errors.ValueErrorType.ArrayMinItems, { minItems: fault.limit });
    case "not_object":
      return raise(Errors.ValueErrorType.Object, {});
    case "other":
      return raise(Errors.ValueErrorType.Kind, {}, fault.message);
    case "native":
      // Only `nativeRule` raises this kind.
      return { ...(fault.issue as ValueError), path };
  }
}

/**
 * TypeBox lets a custom schema fail only as a whole. As with its own unions, that one error holds
 * the precise ones in `errors`. Its message is that of the first.
 */
function fillErrors(
  rule: Rule,
  { value, path, errors }: ErrorFunctionParameter,
): string | undefined {
  const precise = runRule(rule, value).faults.map((fault) => nativeError(fault, path));
  // The rule finds nothing wrong with a value that only TypeBox can check, by its references.
  if (precise.length === 0) return undefined;
  errors.splice(0, errors.length, new Errors.ValueErrorIterator(precise.values()));
  return precise[0]?.message;
}

/** What a schema has beside its rule. */
export interface Extras {
  /** TypeBox's own schemas for some of the rule's input. They must take nothing that it refuses. */
  readonly branches: TSchema[];
  /** Whether `describeAs` has a say in its JSON. */
  readonly isDescribed: boolean;
  /** Whether its keywords must wait until Ajv reads them: a union's `lazy` fields may not exist yet. */
  readonly isLate?: boolean;
  /** What `coercionOf` gives, where the input is spellings. */
  readonly coercion?: JsonSchema;
  readonly shape?: Shape | undefined;
  /** The last branch's check, where the rule alone cannot tell. */
  readonly check?: (input: unknown) => boolean;
}

/** Translates one of core's rules. */
export function ruleSchema(rule: Rule, extras: Extras): TSchema {
  const { branches, isDescribed, isLate, check = (input) => accepts(rule, input) } = extras;
  function decode(input: unknown): unknown {
    const { output, faults } = runRule(rule, input);
    // A tool may have swapped a branch for a wider one of its own.
    if (faults[0]) throw new TypeError(nativeError(faults[0], "").message);
    return output;
  }
  const hooks = ruleHooks(rule, decode, extras.shape);
  const preset = rule.default && { default: rule.default() };
  const keywords = isLate ? lateKeywordsOf(rule) : coercing(keywordsOf(rule), extras.coercion);
  const document = (): JsonSchema => ({
    ...preset,
    ...hooks.jsonSchema({ io: "input", target: "draft-07" }),
  });
  return transformUnion({
    keywords: {
      ...(isDescribed ? unlisted(keywords) : keywords),
      ...preset,
      ...(rule.optional && { [Type.OptionalKind]: "Optional" }),
    },
    branches,
    check,
    document: isDescribed ? document : undefined,
    hooks: {
      ...hooks,
      uncoerced: isDescribed ? () => ajvKeywords(rule) : undefined,
      fillErrors: (error) => fillErrors(rule, error),
    },
  });
}
