// A native enum of strings needs no casting, so this file gives it a real `Type.Enum`.

import type { JsonSchema } from "@polyenum/core";
import { type Options, plainRefusalOf } from "@polyenum/core/adapter";
import { Enum } from "typebox";
import { Memory } from "typebox/system";
import { stringEnumHooks } from "../shared/enum-hooks.ts";
import { HIDDEN_HOOKS } from "../shared/hooks.ts";
import { enumOptionsOf } from "../shared/native.ts";
import { withRefusal } from "./internals/enum-keyword.ts";
import { requireSupportedTypeBox } from "./version.ts";

// This `toJSON` adds `type: "string"` only to the serialized schema. If the schema itself had a
// `type`, TypeBox would report two errors for a non-string, and Ajv would coerce `null` to "".
const TYPED_JSON: PropertyDescriptor = {
  value(this: JsonSchema): object {
    return { type: "string", ...this };
  },
};

/**
 * Creates a `Type.Enum` with the hidden data that `issuesOf` needs to explain its errors. The
 * `message` option must be a string here, not a function.
 */
export function stringEnum(strings: readonly string[], options?: Options): object {
  requireSupportedTypeBox();
  const members = [...new Set(strings)];
  const refusal = plainRefusalOf(members, options);
  const plain = Enum(withRefusal(refusal, members), enumOptionsOf(options));
  // With the `immutableTypes` setting, TypeBox freezes its schemas. Adding keys then needs a copy.
  const schema = Object.isFrozen(plain) ? Memory.Clone(plain) : plain;
  Object.defineProperty(schema, "toJSON", TYPED_JSON);
  Object.defineProperty(schema, HIDDEN_HOOKS, { value: stringEnumHooks(members, refusal) });
  return schema;
}
