import type { JsonSchema } from "@polyenum/core";
import { Kind, TransformKind, TypeRegistry } from "@sinclair/typebox";
import {
  type ErrorFunction,
  type ErrorFunctionParameter,
  GetErrorFunction,
  SetErrorFunction,
} from "@sinclair/typebox/errors";
import { HOOKS, type Hooks } from "../shared/hooks.ts";

interface Checks extends Hooks {
  readonly check: (input: unknown) => boolean;
  /** The text that replaces TypeBox's own, if any. */
  readonly message?:
    | ((input: unknown, error: ErrorFunctionParameter) => string | undefined)
    | undefined;
}

const KIND = "Polyenum";
let installed: ErrorFunction | undefined;

const checksOf = (schema: object): Checks | undefined => Reflect.get(schema, HOOKS);

/**
 * A transform that `check` alone checks. It is a registered kind, which `Value.Convert` leaves
 * alone, inside a union, whose error is the one that TypeBox's own enum gives.
 */
export function checked(
  json: JsonSchema,
  checks: Checks,
  Decode: (input: unknown) => unknown,
  Encode: (output: unknown) => unknown,
): never {
  TypeRegistry.Set<object>(KIND, (schema, input) => !!checksOf(schema)?.check(input));

  // TypeBox's only way to a custom message is its global error function, so ours wraps it.
  const previous = GetErrorFunction();
  if (checks.message && previous !== installed) {
    installed = (error) => checksOf(error.schema)?.message?.(error.value, error) ?? previous(error);
    SetErrorFunction(installed);
  }

  // In JSON the kind would say nothing (`[{}]`), and spoil the flat enum.
  const anyOf = Object.defineProperty(
    [{ [Kind]: KIND, [HOOKS]: { check: checks.check } }],
    "toJSON",
    { value() {} },
  );
  const schema = {
    ...json,
    anyOf,
    [HOOKS]: checks,
    [Kind]: "Union",
    [TransformKind]: { Decode, Encode },
  };
  // The exports state the precise type.
  return schema as never;
}
