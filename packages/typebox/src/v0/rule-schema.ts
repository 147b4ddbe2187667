// Turns one of core's rules into a TypeBox 0.34 schema. The schema is a TypeBox union, whose
// structure is explained in internals/branches.ts.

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

/**
 * Converts a fault into the error that a plain TypeBox schema would report for the same problem.
 * `base` is the JSON Pointer of the value that the rule checked.
 */
function nativeError(fault: Fault, base: string): ValueError {
  const path = base + pointerOf(fault.path);
  const value = fault.received;
  const raise = (type: Errors.ValueErrorType, keywords: object, text?: string): ValueError => {
    // This stub schema holds just the keywords that an error function reads, such as `maxItems`.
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
      // Only `nativeRule` creates "native" faults, and it stores a `ValueError` in `issue`.
      return { ...(fault.issue as ValueError), path };
  }
}

/**
 * Runs the rule on a value that TypeBox rejected, and replaces the contents of `errors` with one
 * error per fault. Returns the first of their messages, which TypeBox uses for the outer error.
 *
 * TypeBox reports only a single error for a custom schema. Nesting the details in `errors` matches
 * what TypeBox does for a failed `Type.Union`.
 */
function fillErrors(
  rule: Rule,
  { value, path, errors }: ErrorFunctionParameter,
): string | undefined {
  const precise = runRule(rule, value).faults.map((fault) => nativeError(fault, path));
  // If the rule found no fault, the problem is behind a `Type.Ref`, which only TypeBox can resolve.
  // In that case, keep TypeBox's errors.
  if (precise.length === 0) return undefined;
  errors.splice(0, errors.length, new Errors.ValueErrorIterator(precise.values()));
  return precise[0]?.message;
}

/** The settings that `ruleSchema` needs, besides the rule, to build a TypeBox schema. */
export interface Extras {
  /**
   * TypeBox schemas that become branches of the TypeBox union that `ruleSchema` builds, so that
   * tools can see the input's structure. They need not accept all valid input, but must never
   * accept input that the rule rejects.
   */
  readonly branches: TSchema[];
  /**
   * Whether an enum in the schema has `describeAs`, so that the serialized JSON lists one spelling
   * per member instead of every spelling.
   */
  readonly isDescribed: boolean;
  /**
   * Whether to put off computing the JSON Schema keywords until they are read. `unionOf` needs this
   * delay, because a field such as `lazy(() => Tree)` may refer to a union that is not defined yet
   * when the schema is created.
   */
  readonly isLate?: boolean;
  /**
   * The keywords from `coercionOf`, which make Ajv turn a spelling such as "1" into a number.
   * `recordOf` and `unionOf` do not pass them.
   */
  readonly coercion?: JsonSchema;
  readonly shape?: Shape | undefined;
  /**
   * Decides whether to accept input that none of `branches` accepts. By default it runs the rule.
   */
  readonly check?: (input: unknown) => boolean;
}

/** Creates a TypeBox 0.34 schema that validates, decodes and encodes with one of core's rules. */
export function ruleSchema(rule: Rule, extras: Extras): TSchema {
  const { branches, isDescribed, isLate, check = (input) => accepts(rule, input) } = extras;
  function decode(input: unknown): unknown {
    const { output, faults } = runRule(rule, input);
    // TypeBox checks input before decoding it, so there is normally no fault. But a tool may have
    // replaced one of `branches` with a more lenient schema, which lets invalid input get this far.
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
