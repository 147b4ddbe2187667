import type { JsonSchema } from "@polyenum/core";
import { Kind, TransformKind, TypeRegistry } from "@sinclair/typebox";
import { type ErrorFunction, GetErrorFunction, SetErrorFunction } from "@sinclair/typebox/errors";
import { HOOKS, type Hooked, type Hooks } from "../shared/hooks.ts";

const KIND = "Polyenum";
let installed: ErrorFunction | undefined;

/** TypeBox's only way to a custom message is its global error function, so this wraps it. */
function installMessages(): void {
  const previous = GetErrorFunction();
  if (previous === installed) return;
  installed = (error) => {
    const schema: Hooked = error.schema;
    return schema[HOOKS]?.message?.(error.value) ?? previous(error);
  };
  SetErrorFunction(installed);
}

/**
 * A transform that `hooks.check` alone checks. It is a registered kind, which `Value.Convert`
 * leaves alone, inside a union, whose error is the one that TypeBox's own enum gives.
 */
export function checked(
  json: JsonSchema,
  hooks: Hooks,
  Decode: (input: unknown) => unknown,
  Encode: (output: unknown) => unknown,
): Hooked {
  TypeRegistry.Set<Hooked>(KIND, (schema, input) => !!schema[HOOKS]?.check(input));
  if (hooks.message) installMessages();
  const anyOf = [{ [Kind]: KIND, [HOOKS]: { check: hooks.check } }];
  // In JSON it would say nothing (`[{}]`) and spoil the flat enum.
  Object.defineProperty(anyOf, "toJSON", { value() {} });
  return {
    ...json,
    anyOf,
    [HOOKS]: hooks,
    ...{ [Kind]: "Union", [TransformKind]: { Decode, Encode } },
  };
}
