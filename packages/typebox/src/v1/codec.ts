import type { JsonSchema } from "@polyenum/core";
import { HIDDEN_HOOKS, type Hooks } from "../shared/hooks.ts";

/** Adds properties that TypeBox reads and copies, and that Ajv's strict mode and JSON never list. */
export function hide(schema: JsonSchema, hidden: JsonSchema): JsonSchema {
  for (const [key, value] of Object.entries(hidden)) {
    Object.defineProperty(schema, key, { value });
  }
  return schema;
}

/** `Type.Codec` over `Type.Unsafe`. Over `Type.Enum`, `Decode` would convert `null` to member 0. */
export function codec(
  schema: JsonSchema,
  hooks: Hooks,
  decode: (input: unknown) => unknown,
  encode: (output: unknown) => unknown,
): never {
  // The exports state the precise type.
  return hide(schema, {
    "~unsafe": null,
    "~codec": { decode, encode },
    [HIDDEN_HOOKS]: hooks,
  }) as never;
}
